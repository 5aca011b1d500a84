package dev.inlay.uses;

import dev.inlay.resolve.Publication;
import dev.inlay.resolve.Use;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Every use in a doc set, by the unit that it reaches. Immutable. */
public final class Backpointers {
    private final Map<Unit, List<Use>> inclusions = new HashMap<>();
    private final Map<Unit, List<Use>> links = new HashMap<>();
    private final Ownership ownership;

    private Backpointers(Ownership ownership) {
        this.ownership = ownership;
    }

    /** A context pinned to a commit is left out: it uses none of today's units, and no edit reaches it. */
    public static Backpointers of(DocSet set, Ownership ownership) {
        return of(
                set.publications().parallelStream()
                        .filter(publication -> publication.context().rev() == null)
                        .map(Publication::uses)
                        .toList(),
                ownership);
    }

    /** From the uses of each context. */
    public static Backpointers of(List<List<Use>> uses, Ownership ownership) {
        Backpointers all = new Backpointers(ownership);
        uses.forEach(context -> context.forEach(use -> (use.kind().isInclusion() ? all.inclusions : all.links)
                .computeIfAbsent(use.unit(), unit -> new ArrayList<>(2))
                .add(use)));
        return all;
    }

    public Ownership ownership() {
        return ownership;
    }

    /** The inclusions of a unit, by context and then in reading order. */
    public List<Use> uses(Unit unit) {
        return Collections.unmodifiableList(inclusions.getOrDefault(unit, List.of()));
    }

    /** The uses that only point at it. */
    public List<Use> links(Unit unit) {
        return Collections.unmodifiableList(links.getOrDefault(unit, List.of()));
    }

    /** The number of its inclusions, as {@link Ownership#count} has it. */
    public int count(Unit unit) {
        return ownership.count(uses(unit));
    }

    public Verdict verdict(Unit unit, @Nullable String asker) {
        return verdict(uses(unit), asker);
    }

    Verdict verdict(List<Use> uses, @Nullable String asker) {
        Verdict verdict = Verdict.of(ownership.count(uses));
        return verdict == Verdict.SHARED
                        && asker != null
                        && uses.stream().allMatch(use -> ownership.isOwnedBy(use, asker))
                ? Verdict.YOURS
                : verdict;
    }

    /** The elements of a topic that are included anywhere. */
    List<Unit> parts(Unit topic) {
        String prefix = topic.fragment() + "/";
        return topic.isKey() || topic.fragment().contains("/")
                ? List.of()
                : inclusions.keySet().stream()
                        .filter(unit -> unit.file().equals(topic.file())
                                && unit.fragment().startsWith(prefix))
                        .toList();
    }

    /** Every unit that is included or linked to. */
    public Set<Unit> units() {
        Set<Unit> units = new HashSet<>(inclusions.keySet());
        units.addAll(links.keySet());
        return units;
    }
}
