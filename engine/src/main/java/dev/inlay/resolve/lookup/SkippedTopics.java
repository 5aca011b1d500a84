package dev.inlay.resolve.lookup;

import java.util.Set;
import java.util.function.Predicate;

/**
 * The topic files that a resolution leaves out, as if no map named them. Content can still be reused from them.
 *
 * @param wouldRead the paths that a whole resolution asks for
 * @param isAll whether even the maps are left out
 */
public record SkippedTopics(Set<String> wouldRead, Predicate<String> skips, boolean isAll) {
    public static final SkippedTopics NONE = some(Set.of(), file -> false);

    public static SkippedTopics all(Set<String> wouldRead) {
        return new SkippedTopics(wouldRead, file -> true, true);
    }

    public static SkippedTopics some(Set<String> wouldRead, Predicate<String> skips) {
        return new SkippedTopics(wouldRead, skips, false);
    }

    public boolean contains(String file) {
        return wouldRead.contains(file) && skips.test(file);
    }
}
