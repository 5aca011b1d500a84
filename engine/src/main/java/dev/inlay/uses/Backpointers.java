package dev.inlay.uses;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.concurrent.Workers;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.Use;
import dev.inlay.resolve.UseGroup;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Every use in a doc set, by the unit that it reaches. A file's are gathered when they are first asked for. Safe for many threads. */
public final class Backpointers {
    /** The uses of the units of one file, or of one key. */
    private record Gathered(Map<Unit, List<Use>> inclusions, Map<Unit, List<Use>> links) {}

    private static final Gathered NONE = new Gathered(Map.of(), Map.of());

    /**
     * The uses in one context, or in all consumers.
     *
     * @param wholes the files and keys that they reach
     * @param groups gives the groups that have uses of one of those, in reading order
     */
    record Part(Collection<Unit> wholes, Function<Unit, List<UseGroup>> groups) {
        static Part of(Publication publication) {
            return new Part(publication.reached(), publication::useGroups);
        }

        static Part of(List<UseGroup> groups) {
            Map<Unit, List<UseGroup>> byWhole = UseGroup.byWhole(groups);
            return new Part(byWhole.keySet(), whole -> byWhole.getOrDefault(whole, List.of()));
        }
    }

    private final Map<Unit, List<Part>> parts = new HashMap<>();
    private final Map<Unit, Gathered> gathered = new ConcurrentHashMap<>();
    private final Ownership ownership;

    Backpointers(List<Part> all, Ownership ownership) {
        this.ownership = ownership;
        for (Part part : all) {
            for (Unit whole : part.wholes) {
                parts.computeIfAbsent(whole, unit -> new ArrayList<>()).add(part);
            }
        }
    }

    /** A context pinned to a commit is left out: it uses none of today's units, and no edit reaches it. */
    public static Backpointers of(DocSet set, Ownership ownership) {
        return new Backpointers(parts(set, Part::of), ownership);
    }

    static List<Part> parts(DocSet set, Function<Publication, Part> wanted) {
        return Workers.call(() -> set.publications().parallelStream()
                .filter(publication -> publication.context().rev() == null)
                .map(wanted)
                .collect(Collectors.toCollection(ArrayList::new)));
    }

    private Gathered around(Unit unit) {
        Unit whole = unit.whole();
        Gathered known = gathered.get(whole);
        if (known != null || !parts.containsKey(whole)) {
            return requireNonNullElse(known, NONE);
        }
        Gathered all = new Gathered(new HashMap<>(), new HashMap<>());
        for (UseGroup group : groups(whole)) {
            for (Use use : group.into(whole)) {
                (use.kind().isInclusion() ? all.inclusions : all.links)
                        .computeIfAbsent(use.unit(), key -> new ArrayList<>(2))
                        .add(use);
            }
        }
        return requireNonNullElse(gathered.putIfAbsent(whole, all), all);
    }

    /** The uses that point at any unit of a file, by context and then in reading order. */
    public List<Use> linksInto(Unit whole) {
        return groups(whole).stream()
                .flatMap(group -> group.into(whole).stream())
                .filter(use -> !use.kind().isInclusion())
                .toList();
    }

    public Ownership ownership() {
        return ownership;
    }

    /** The inclusions of a unit, by context and then in reading order. */
    public List<Use> uses(Unit unit) {
        return Collections.unmodifiableList(around(unit).inclusions.getOrDefault(unit, List.of()));
    }

    /** The uses that only point at it. */
    public List<Use> links(Unit unit) {
        return Collections.unmodifiableList(around(unit).links.getOrDefault(unit, List.of()));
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
                : around(topic).inclusions.keySet().stream()
                        .filter(unit -> unit.file().equals(topic.file())
                                && unit.fragment().startsWith(prefix))
                        .toList();
    }

    /** Every unit that is included or linked to. */
    public Set<Unit> units() {
        Set<Unit> units = new HashSet<>();
        parts.keySet().forEach(whole -> units.addAll(unitsIn(whole)));
        return units;
    }

    /** Every file and key that is reached, or that holds a unit which is. */
    Set<Unit> wholes() {
        return parts.keySet();
    }

    /** The groups that have uses of one of those, in order. */
    private List<UseGroup> groups(Unit whole) {
        List<UseGroup> groups = new ArrayList<>();
        parts.getOrDefault(whole, List.of()).forEach(part -> groups.addAll(part.groups.apply(whole)));
        return groups;
    }

    /** Those of one file, or the one key. */
    Set<Unit> unitsIn(Unit whole) {
        Set<Unit> units = new HashSet<>(around(whole).inclusions.keySet());
        units.addAll(around(whole).links.keySet());
        return units;
    }
}
