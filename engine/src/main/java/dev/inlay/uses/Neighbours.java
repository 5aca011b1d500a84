package dev.inlay.uses;

import dev.inlay.resolve.Use;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Which units include and link to which, directly or through others, in any context. */
public final class Neighbours {
    private final Map<Unit, Set<Unit>> uses = new HashMap<>();
    private final Map<Unit, Set<Unit>> usedBy = new HashMap<>();
    private final Map<Unit, Set<Unit>> linksTo = new HashMap<>();
    private final Map<Unit, Set<Unit>> linkedFrom = new HashMap<>();

    public Neighbours(Backpointers backpointers) {
        for (Unit unit : backpointers.units()) {
            for (Use use : backpointers.uses(unit)) {
                join(
                        use.kind() == Reference.Kind.TOPICREF
                                ? Unit.ofFile(use.location().file())
                                : use.topic(),
                        unit,
                        uses,
                        usedBy);
                use.via().stream().filter(step -> !step.isKey()).forEach(step -> join(step, unit, uses, usedBy));
            }
            backpointers.links(unit).forEach(link -> join(link.topic(), unit, linksTo, linkedFrom));
        }
    }

    private static void join(Unit from, Unit to, Map<Unit, Set<Unit>> forward, Map<Unit, Set<Unit>> backward) {
        if (!from.equals(to)
                && forward.computeIfAbsent(from, unit -> new HashSet<>()).add(to)) {
            backward.computeIfAbsent(to, unit -> new HashSet<>()).add(from);
        }
    }

    public Set<Unit> uses(Unit unit) {
        return uses.getOrDefault(unit, Set.of());
    }

    public Set<Unit> usedBy(Unit unit) {
        return usedBy.getOrDefault(unit, Set.of());
    }

    public Set<Unit> linksTo(Unit unit) {
        return linksTo.getOrDefault(unit, Set.of());
    }

    public Set<Unit> linkedFrom(Unit unit) {
        return linkedFrom.getOrDefault(unit, Set.of());
    }
}
