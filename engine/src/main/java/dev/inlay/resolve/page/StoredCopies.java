package dev.inlay.resolve.page;

import static java.util.Objects.requireNonNull;

import dev.inlay.cache.CacheFiles;
import dev.inlay.cache.CacheReader;
import dev.inlay.cache.CacheWriter;
import dev.inlay.cache.RepoCache;
import dev.inlay.cache.Shelf;
import dev.inlay.cache.SourceDigests;
import dev.inlay.cache.TreeCodec;
import dev.inlay.concurrent.Once;
import dev.inlay.message.Refusal;
import dev.inlay.source.Document;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.Node;
import dev.inlay.source.QuickHash;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A context's copies as an earlier build resolved them. One that read no changed file comes back as an outline: its topics with
 * their titles and descriptions, which is all that layout, navigation and links from other pages need. A body is resolved only
 * when something looks into it. Safe for many threads.
 */
public final class StoredCopies {
    public static final StoredCopies NONE = new StoredCopies(RepoCache.NONE, "", null, 0);

    private static final Set<String> LEFT_OUT = Set.of("topic/body", "topic/related-links", "topic/metadata");

    /**
     * One copy.
     *
     * @param key of the maps and of the files that it read
     * @param outline given the whole content, to take the bodies from
     */
    private record Stored(
            long key, Copy.Facts facts, List<String> sources, Function<Supplier<Optional<Element>>, Element> outline) {}

    private final Shelf<Stored> shelf;
    private final @Nullable SourceDigests digests;
    private final long mapsKey;

    /** @param mapsKey a digest of all that any copy depends on besides the files that it reads */
    public StoredCopies(CacheFiles cache, String name, @Nullable SourceDigests digests, long mapsKey) {
        this.digests = digests;
        this.mapsKey = mapsKey;
        this.shelf = new Shelf<>(
                cache,
                name,
                new Shelf.Codec<>(StoredCopies::write, StoredCopies::read),
                () -> requireNonNull(digests).ofGrammars());
    }

    /** A digest of all that a resolved copy depends on. */
    public long key(Copy copy) {
        return key(copy, copy.read());
    }

    private long key(Copy copy, Collection<String> read) {
        long own = QuickHash.add(
                QuickHash.add(mapsKey, name(copy)), copy.identity().name());
        return QuickHash.add(own, requireNonNull(digests).of(read));
    }

    private static String name(Copy copy) {
        return copy.index() + " " + copy.identity().source();
    }

    /**
     * Gives a copy its outline, if that is stored and still holds.
     *
     * @param whole resolves it
     */
    boolean restore(Copy copy, Document document, Documents documents, Supplier<Copy> whole) {
        Optional<Stored> found = digests == null || copy.standing() != Copy.Standing.LISTED
                ? Optional.empty()
                : shelf.take(name(copy), stored -> stored.key == key(copy, stored.facts.read()));
        found.ifPresent(stored -> {
            Once<Copy> resolved = new Once<>(whole);
            Set<Document> sources = new HashSet<>();
            stored.sources.forEach(path -> sources.add(documents.get(path)));
            copy.restore(
                    document,
                    stored.facts,
                    sources,
                    stored.outline.apply(() -> resolved.get().root()),
                    resolved);
        });
        return found.isPresent();
    }

    /** Keeps each copy that a map publishes, and that has no message and leads to no further copy. */
    public void save(Layout layout, Documents documents) {
        for (Copy copy : layout.copies()) {
            Element root = copy.root().orElse(null);
            if (root != null
                    && !copy.isRestored()
                    && copy.standing() == Copy.Standing.LISTED
                    && copy.messages().isEmpty()
                    && layout.table().linksBeyondMaps(copy).isEmpty()
                    && copy.sources().stream().map(Document::path).allMatch(documents::isReadByExtension)) {
                List<String> sources =
                        copy.sources().stream().map(Document::path).toList();
                shelf.put(name(copy), new Stored(key(copy), copy.facts(), sources, whole -> root));
            }
        }
        shelf.save();
    }

    private static boolean isLeftOut(Element element) {
        return LEFT_OUT.contains(element.type().base());
    }

    private static void write(Stored copy, CacheWriter out) {
        out.number(copy.key);
        out.names(copy.facts.read());
        out.list(copy.facts.assets().entrySet(), asset -> {
            out.name(asset.getKey());
            out.name(asset.getValue());
        });
        out.number(copy.facts.anchors());
        out.number(copy.facts.spent());
        out.names(copy.sources);
        out.block(() -> TreeCodec.write(copy.outline.apply(Optional::empty), StoredCopies::isLeftOut, out));
    }

    private static Stored read(CacheReader in) {
        long key = in.number();
        Set<String> read = new HashSet<>(in.names());
        Map<String, String> assets = new HashMap<>();
        for (int left = in.count(); left > 0; left--) {
            assets.put(in.name(), in.name());
        }
        Copy.Facts facts = new Copy.Facts(read, assets, in.number(), in.number());
        List<String> sources = in.names();
        Supplier<CacheReader> tree = in.block(Function.identity());
        return new Stored(
                key,
                facts,
                sources,
                whole -> TreeCodec.element(tree.get(), (tag, ordinal) -> children(tag, ordinal, whole.get())));
    }

    /** Those of a tag that was left out of an outline. */
    private static List<Node> children(Element tag, int ordinal, Optional<Element> whole) {
        List<Element> leftOut = new ArrayList<>();
        whole.ifPresent(root -> collect(root, leftOut));
        if (ordinal >= leftOut.size() || !leftOut.get(ordinal).origin().equals(tag.origin())) {
            throw Refusal.of(tag.origin().file() + " was changed during the build", "Build again.");
        }
        return leftOut.get(ordinal).children();
    }

    private static void collect(Element element, List<Element> leftOut) {
        if (isLeftOut(element)) {
            leftOut.add(element);
        } else {
            element.elements().forEach(child -> collect(child, leftOut));
        }
    }
}
