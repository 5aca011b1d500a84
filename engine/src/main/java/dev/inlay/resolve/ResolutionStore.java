package dev.inlay.resolve;

import dev.inlay.cache.CacheFiles;
import dev.inlay.cache.CacheReader;
import dev.inlay.cache.CacheWriter;
import dev.inlay.cache.Shelf;
import dev.inlay.cache.SourceDigests;
import dev.inlay.cache.TreeCodec;
import dev.inlay.concurrent.Workers;
import dev.inlay.config.Context;
import dev.inlay.config.DocRepo;
import dev.inlay.resolve.map.TopicRef;
import dev.inlay.resolve.page.StoredCopies;
import dev.inlay.source.Document;
import dev.inlay.source.Document.Synopsis;
import dev.inlay.source.QuickHash;
import dev.inlay.validate.Validator;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a run keeps of its resolutions, so that the next one parses and resolves only what an edit reaches, and what it needs
 * to write. Safe for many threads.
 */
public final class ResolutionStore {
    private static final String GRAMMARS = "grammars";

    /** @param digest of the file */
    private record Known(long digest, Synopsis synopsis) {}

    /** The stores of one context. */
    record OfContext(StoredCopies copies, StoredPages pages) {}

    private final CacheFiles cache;
    private final @Nullable Consumer<String> holder;
    private final DocRepo repo;
    private final SourceDigests digests;
    private final Shelf<Known> synopses;
    private final Map<String, OfContext> contexts = new ConcurrentHashMap<>();

    /**
     * @param holder null for a run that ends before long. A server cannot put off reading what a writer may go on to change: this
     *     hears of each file that may be parsed later, and every context is laid out when it is asked for.
     */
    public ResolutionStore(CacheFiles cache, DocRepo plain, @Nullable Consumer<String> holder) {
        this.cache = cache;
        this.holder = holder;
        this.repo = plain.with(plain.documents().knowing(this::synopsis));
        this.digests = new SourceDigests(plain.documents());
        cache.load(GRAMMARS, CacheReader::names).ifPresent(plain.documents()::addGrammarFiles);
        this.synopses = new Shelf<>(
                cache,
                "synopses",
                new Shelf.Codec<>(ResolutionStore::write, ResolutionStore::read),
                digests::ofGrammars);
    }

    /** The doc repo, with documents that are parsed when they are needed. */
    public DocRepo repo() {
        return repo;
    }

    private Optional<Synopsis> synopsis(String path) {
        return synopses.take(path, known -> {
                    if (holder != null) {
                        holder.accept(path);
                    }
                    return known.digest == digests.of(path);
                })
                .map(Known::synopsis);
    }

    /** A context's publication, which is put off if it has read no changed file. */
    Publication publication(Context context, Supplier<Publication> resolver) {
        StoredPublication stored = new StoredPublication(cache, context, digests);
        Optional<List<String>> read = stored.read();
        if (read.isPresent() && holder == null) {
            return Publication.putOff(context, repo.documents(), stored, read.get(), resolver);
        }
        Publication resolved = resolver.get();
        return resolved.layout().followsItsReads() ? resolved.keptIn(stored) : resolved;
    }

    /** What each topic of a context read, as a run saved it under a key. */
    public static Optional<TopicReads> reads(CacheFiles cache, String context, long key) {
        return StoredPublication.load(cache, TopicReads.KIND, context, key);
    }

    /**
     * Opens the stores of a context whose maps are resolved.
     *
     * @param everywhere the files that can change any topic
     */
    OfContext open(Context context, Collection<String> everywhere, List<TopicRef> references) {
        long key = QuickHash.add(QuickHash.of(TopicReads.name(context)), digests.of(everywhere));
        for (TopicRef reference : references) {
            Document document = reference.document();
            key = QuickHash.add(
                    key, reference.element().digest() + reference.name().hashCode());
            key = QuickHash.add(
                    key + reference.fragment().hashCode(),
                    document == null ? 0 : document.path().hashCode());
        }
        StoredCopies copies = new StoredCopies(cache, CacheFiles.name("copies", context.name()), digests, key);
        OfContext opened = new OfContext(
                copies, new StoredPages(cache, CacheFiles.name("links", context.name()), context, copies, digests));
        contexts.put(context.name(), opened);
        return opened;
    }

    /**
     * Keeps what the next run can use of some publications, which were resolved with this store.
     *
     * @return for each context that is kept, the key of its {@link #reads}
     */
    Map<String, Long> save(List<Publication> publications) {
        Map<String, Long> keys = new ConcurrentHashMap<>();
        // Validation may parse further files, and meet their DTDs.
        Workers.run(publications.stream()
                .<Runnable>map(publication -> () -> complete(publication))
                .toList());
        List<Runnable> work = new ArrayList<>(List.of(this::saveSynopses));
        for (Publication publication : publications) {
            String name = publication.context().name();
            publication.stored().ifPresent(stored -> work.add(() -> keys.put(name, stored.save(publication))));
            OfContext stores = contexts.get(name);
            if (stores != null && publication.stored().isPresent()) {
                work.add(() -> stores.copies.save(publication.layout(), repo.documents()));
                work.add(() -> stores.pages.save(publication.layout()));
            }
        }
        Workers.run(work);
        cache.save(GRAMMARS, out -> out.names(new TreeSet<>(repo.documents().grammarFiles())));
        return keys;
    }

    /** Makes the values that every stored publication has. */
    private static void complete(Publication publication) {
        publication.stored().filter(stored -> !stored.has(TopicReads.KIND)).ifPresent(stored -> {
            publication.messages();
            publication.derived(TopicReads.KIND, () -> TopicReads.of(publication));
        });
    }

    private void saveSynopses() {
        for (Document document : repo.documents().opened()) {
            if (document.synopsis().isEmpty() && ValidatedSources.isOn()) {
                Validator.synopsis(document)
                        .ifPresent(
                                found -> synopses.put(document.path(), new Known(digests.of(document.path()), found)));
            }
        }
        synopses.save(repo.documents().sources().files()::contains);
    }

    private static void write(Known known, CacheWriter out) {
        out.number(known.digest);
        out.list(known.synopsis.topics(), topic -> TreeCodec.write(topic, out));
        out.names(known.synopsis.conditions());
        out.names(known.synopsis.ownAttributes());
    }

    private static Known read(CacheReader in) {
        return new Known(
                in.number(), new Synopsis(in.list(() -> TreeCodec.unit(in)), in.names(), Set.copyOf(in.names())));
    }
}
