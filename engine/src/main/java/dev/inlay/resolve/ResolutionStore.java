package dev.inlay.resolve;

import dev.inlay.cache.CacheFiles;
import dev.inlay.cache.CacheReader;
import dev.inlay.cache.CacheWriter;
import dev.inlay.cache.Shelf;
import dev.inlay.cache.SourceDigests;
import dev.inlay.cache.TreeCodec;
import dev.inlay.config.Context;
import dev.inlay.config.DocRepo;
import dev.inlay.resolve.map.TopicRef;
import dev.inlay.resolve.page.StoredCopies;
import dev.inlay.source.Document;
import dev.inlay.source.Document.Synopsis;
import dev.inlay.source.Documents;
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
    private final Consumer<String> putOff;
    private final DocRepo repo;
    private final SourceDigests digests;
    private final Shelf<Known> synopses;
    private final Map<String, OfContext> contexts = new ConcurrentHashMap<>();

    /** @param putOff hears of each file that may be parsed later, before its content is looked at */
    public ResolutionStore(CacheFiles cache, DocRepo plain, Consumer<String> putOff) {
        this.cache = cache;
        this.putOff = putOff;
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
            putOff.accept(path);
            return known.digest == digests.of(path);
        }).map(Known::synopsis);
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
        String name = Long.toHexString(QuickHash.of(context.name()));
        StoredCopies copies = new StoredCopies(cache, "copies-" + name, digests, key);
        OfContext opened = new OfContext(copies, new StoredPages(cache, "links-" + name, context, copies, digests));
        contexts.put(context.name(), opened);
        return opened;
    }

    /** Keeps what the next run can use of some publications, which were resolved with this store. */
    void save(List<Publication> publications) {
        Documents documents = repo.documents();
        List<Runnable> work = new ArrayList<>(List.of(this::saveSynopses));
        for (Publication publication : publications) {
            OfContext stores = contexts.get(publication.context().name());
            if (stores != null && publication.layout().followsItsReads()) {
                work.add(() -> stores.copies.save(publication.layout(), documents));
                work.add(() -> stores.pages.save(publication.layout()));
            }
        }
        work.parallelStream().forEach(Runnable::run);
        cache.save(GRAMMARS, out -> out.names(new TreeSet<>(documents.grammarFiles())));
    }

    private void saveSynopses() {
        for (Document document : repo.documents().opened()) {
            if (document.synopsis().isEmpty() && ValidatedSources.isOn()) {
                Validator.synopsis(document)
                        .ifPresent(
                                found -> synopses.put(document.path(), new Known(digests.of(document.path()), found)));
            }
        }
        synopses.save();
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
