package dev.inlay.resolve.page;

import dev.inlay.config.Context;
import dev.inlay.resolve.content.Hrefs;
import dev.inlay.resolve.lookup.Reads;
import dev.inlay.resolve.map.MapTree;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cache of the maps, topics and links of a context's last resolution, reused where the files that they read are unchanged. */
public final class ResolutionCache {
    public static final ResolutionCache NONE = new ResolutionCache(null, path -> false);

    private final @Nullable Layout layout;
    private final Predicate<String> unchanged;
    private final Map<Copy.Identity, Copy> copies = new HashMap<>();
    private final boolean sameMetadata;

    private ResolutionCache(@Nullable Layout layout, Predicate<String> unchanged) {
        this.layout = layout;
        this.unchanged = unchanged;
        this.sameMetadata = layout != null && layout.reads().metadata().stream().allMatch(unchanged);
        if (layout != null) {
            layout.copies().forEach(copy -> copies.put(copy.identity(), copy));
        }
    }

    /**
     * Nothing is reused once the maps or filters have changed, nor where the content depends on peer contexts or queries.
     *
     * @param layout the last resolution, which was of the context {@code before}
     */
    public static ResolutionCache of(Layout layout, Context before, Predicate<String> unchanged, Context context) {
        boolean alike = before.map().equals(context.map())
                && before.filters().equals(context.filters())
                && layout.followsItsReads();
        return alike && layout.reads().tree().stream().allMatch(unchanged)
                ? new ResolutionCache(layout, unchanged)
                : NONE;
    }

    /** The merged maps. */
    public Optional<MapTree> tree(Reads reads) {
        if (layout == null) {
            return Optional.empty();
        }
        reads.tree().addAll(layout.reads().tree());
        return Optional.of(layout.tree());
    }

    /** A changed push may land in any topic. */
    public ResolutionCache withPushes(Reads reads) {
        return layout != null
                        && layout.reads().pushes().equals(reads.pushes())
                        && reads.pushes().stream().allMatch(unchanged)
                ? this
                : NONE;
    }

    /** A copy with messages is not reused: the near misses that they offer depend on files that it never asked for. */
    Optional<Copy> copy(Copy.Identity identity) {
        Copy copy = copies.get(identity);
        if (copy == null || !copy.messages().isEmpty()) {
            return Optional.empty();
        }
        for (String file : copy.read()) {
            if (!unchanged.test(file)) {
                return Optional.empty();
            }
        }
        return Optional.of(copy);
    }

    /** Whether the maps' metadata, which topics take into their prologs, is as it was. */
    boolean sameMetadata() {
        return sameMetadata;
    }

    /** Where the pages are as they were, a part keeps its links unless it, or a topic whose file it reads, was resolved anew. */
    public void reuseLinks(List<Part> parts, Collection<Copy> now, List<Hrefs.Linked> mapLinks) {
        if (layout == null || !sameMetadata || now.size() != copies.size()) {
            return;
        }
        List<Part> before = layout.pageLayouts().stream()
                .flatMap(pageLayout -> pageLayout.allParts().stream())
                .toList();
        Set<String> fresh = now.stream()
                .filter(copy -> !copy.isReused())
                .map(copy -> copy.identity().source())
                .collect(Collectors.toSet());
        if (before.size() != parts.size()
                || mapLinks.stream()
                        .anyMatch(link -> fresh.contains(link.document().path()))
                || !IntStream.range(0, parts.size()).allMatch(i -> parts.get(i).isPlacedLike(before.get(i)))) {
            return;
        }
        for (int i = 0; i < parts.size(); i++) {
            Copy copy = parts.get(i).copy();
            if (copy.isReused() && copy.read().stream().noneMatch(fresh::contains)) {
                parts.get(i).reuseLinks(before.get(i));
            }
        }
    }
}
