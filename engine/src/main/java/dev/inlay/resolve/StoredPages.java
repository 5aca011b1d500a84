package dev.inlay.resolve;

import static java.util.Objects.requireNonNull;

import dev.inlay.cache.CacheFiles;
import dev.inlay.cache.CacheReader;
import dev.inlay.cache.CacheWriter;
import dev.inlay.cache.Shelf;
import dev.inlay.cache.SourceDigests;
import dev.inlay.concurrent.Once;
import dev.inlay.config.Context;
import dev.inlay.resolve.page.Copy;
import dev.inlay.resolve.page.Layout;
import dev.inlay.resolve.page.PageLayout;
import dev.inlay.resolve.page.Part;
import dev.inlay.resolve.page.StoredCopies;
import dev.inlay.source.QuickHash;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What an earlier build found of a context's linked pages: that their links are sound, their digests, and their uses. That holds
 * for a page while its copies, the layout, and the ids in the files that it reads are as they were. Safe for many threads.
 */
final class StoredPages {
    /** @param uses gives them, with a way to read them off the page; null if that build needed none */
    private record Stored(
            String path, long key, long digest, @Nullable Function<Supplier<UseGroup>, UseGroup> uses) {}

    private final Context context;
    private final StoredCopies copies;
    private final Shelf<Stored> shelf;
    private volatile Once<Map<PageLayout, Long>> keys = Once.of(Map.of());
    private final Map<PageLayout, Stored> taken = new ConcurrentHashMap<>();

    StoredPages(CacheFiles cache, String name, Context context, StoredCopies copies, SourceDigests digests) {
        this.context = context;
        this.copies = copies;
        this.shelf = new Shelf<>(cache, name, new Shelf.Codec<>(StoredPages::write, this::read), digests::ofGrammars);
    }

    /** Finds the pages that are known, before any is linked. */
    void take(List<PageLayout> pages, List<Copy> all) {
        // With nothing to find, the keys can wait until they are saved.
        keys = new Once<>(() -> keys(pages, all));
        if (!shelf.isEmpty()) {
            keys.get().entrySet().parallelStream()
                    .forEach(page -> shelf.take(page.getKey().path(), stored -> stored.key == page.getValue())
                            .ifPresent(stored -> {
                                taken.put(page.getKey(), stored);
                                page.getKey().allParts().forEach(Part::markSound);
                            }));
        }
    }

    private Map<PageLayout, Long> keys(List<PageLayout> pages, List<Copy> all) {
        Map<PageLayout, Long> found = new ConcurrentHashMap<>();
        long layout = digest(pages, all);
        Map<String, Long> anchors = all.parallelStream()
                .collect(Collectors.toConcurrentMap(
                        copy -> copy.identity().source(),
                        copy -> QuickHash.add(copy.index(), copy.anchorsDigest()),
                        Long::sum));
        pages.parallelStream().forEach(page -> {
            long key = layout;
            for (Part part : page.allParts()) {
                long targets = 0;
                for (String file : part.copy().read()) {
                    targets += anchors.getOrDefault(file, 0L);
                }
                key = QuickHash.add(QuickHash.add(key, copies.key(part.copy())), targets);
            }
            found.put(page, key);
        });
        return found;
    }

    /** Of which topics stand on which pages. A link may change with any of it. */
    private static long digest(List<PageLayout> pages, List<Copy> all) {
        long digest = all.size();
        for (PageLayout page : pages) {
            digest = QuickHash.add(
                    QuickHash.add(digest, page.path()), page.standing().name());
            for (Part part : page.allParts()) {
                digest = QuickHash.add(
                        digest + part.copy().index(),
                        part.copy().identity().source().hashCode());
                digest = QuickHash.add(
                        QuickHash.add(digest, part.ids().keySet()), part.ids().values());
                digest = QuickHash.add(
                        digest + part.nested().size(), part.hosts().size());
            }
        }
        return digest;
    }

    /** Tells the known pages what they need not work out, once they are linked. */
    void restore() {
        taken.forEach((page, stored) -> {
            UseGroup uses = stored.uses == null ? null : stored.uses.apply(() -> ReadUses.onPage(context, page));
            page.page().restore(stored.digest, uses);
        });
    }

    void save(Layout layout) {
        for (PageLayout page : layout.published()) {
            Stored known = taken.get(page);
            UseGroup uses = page.page().usesIfRead().orElse(null);
            boolean isNew = known == null || (known.uses == null && uses != null);
            if (isNew
                    && page.allParts().stream().allMatch(part -> part.messages().isEmpty())) {
                shelf.put(
                        page.path(),
                        new Stored(
                                page.path(),
                                requireNonNull(keys.get().get(page)),
                                page.page().digest(),
                                uses == null ? null : reader -> uses));
            }
        }
        shelf.save();
    }

    private static void write(Stored page, CacheWriter out) {
        out.text(page.path);
        out.number(page.key);
        out.number(page.digest);
        out.flag(page.uses != null);
        if (page.uses != null) {
            // What is stored can be written again without reading any use off the page.
            StoredUses.write(page.uses.apply(() -> UseGroup.of(List.of())), out);
        }
    }

    private Stored read(CacheReader in) {
        String path = in.text();
        long key = in.number();
        long digest = in.number();
        if (!in.flag()) {
            return new Stored(path, key, digest, null);
        }
        List<StoredUses.Part> parts = StoredUses.read(in);
        return new Stored(path, key, digest, reader -> new StoredUses(context.name(), path, parts, reader));
    }
}
