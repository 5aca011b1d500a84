package dev.inlay.resolve;

import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The uses on one page, or in one context's maps, by the file or key that they reach. Safe for many threads. */
public sealed interface UseGroup permits ReadUses, StoredUses {
    /** Of some uses that are on no page. */
    static UseGroup of(List<Use> uses) {
        return new ReadUses(uses, 0);
    }

    /** For each file or key, those of some groups that reach it, in order. */
    static Map<Unit, List<UseGroup>> byWhole(List<UseGroup> groups) {
        Map<Unit, List<UseGroup>> found = new HashMap<>();
        for (UseGroup group : groups) {
            for (Unit whole : group.wholes()) {
                found.computeIfAbsent(whole, unit -> new ArrayList<>(2)).add(group);
            }
        }
        return found;
    }

    /** In reading order. */
    List<Use> all();

    /** Each {@link Unit#whole} that is reached. */
    Set<Unit> wholes();

    /** The uses of one of those, and of the units in it. */
    List<Use> into(Unit whole);

    /** A hash of those, with their content and the sections of the page. */
    long digest(Unit whole);
}
