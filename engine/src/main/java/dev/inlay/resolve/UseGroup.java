package dev.inlay.resolve;

import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The uses on one page, or in one context's maps, by the file or key that they reach. Safe for many threads. */
public final class UseGroup {
    private final List<Use> uses;
    private final Map<Unit, List<Use>> byWhole = new LinkedHashMap<>();

    public UseGroup(List<Use> uses) {
        this.uses = uses;
        Unit last = null;
        List<Use> same = List.of();
        for (Use use : uses) {
            Unit unit = use.unit();
            if (last == null || unit.isKey() || !unit.file().equals(last.file())) {
                same = byWhole.computeIfAbsent(unit.whole(), whole -> new ArrayList<>(2));
            }
            same.add(use);
            last = unit;
        }
    }

    /** In reading order. */
    public List<Use> all() {
        return uses;
    }

    /** Each {@link Unit#whole} that is reached. */
    public Set<Unit> wholes() {
        return byWhole.keySet();
    }

    /** The uses of one of those, and of the units in it. */
    public List<Use> into(Unit whole) {
        return byWhole.getOrDefault(whole, List.of());
    }
}
