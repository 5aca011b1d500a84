package dev.inlay.resolve.lookup;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The paths that one resolution asked the sources for, by what it asked them for.
 *
 * @param tree to merge and filter the maps
 * @param pushes to find what is pushed where
 * @param metadata to resolve the maps' titles, metadata and links
 */
public record Reads(Set<String> tree, Set<String> pushes, Set<String> metadata, Set<String> other) {
    public Reads() {
        this(
                ConcurrentHashMap.newKeySet(),
                ConcurrentHashMap.newKeySet(),
                ConcurrentHashMap.newKeySet(),
                ConcurrentHashMap.newKeySet());
    }

    /** Those that can change any topic: the maps, filters, DTDs and pushes. */
    public Set<String> everywhere() {
        Set<String> all = new HashSet<>(tree);
        all.addAll(pushes);
        return all;
    }

    public Set<String> all() {
        Set<String> all = new HashSet<>(other);
        Stream.of(tree, pushes, metadata).forEach(all::addAll);
        return all;
    }
}
