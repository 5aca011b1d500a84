package dev.inlay.rules.compare;

import dev.inlay.concurrent.Memo;
import dev.inlay.config.Context;
import dev.inlay.message.Location;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.Use;
import dev.inlay.source.Element;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Groups a comparison's differences by the unit that was edited, and finds the backpointers that each one reaches. */
public final class Reaches {
    private final Comparison comparison;
    private final ConsumerReach consumers;
    private final UseIndex index;
    private final Memo<Unit, List<Use>> current = new Memo<>();
    private final Memo<Unit, Boolean> reused = new Memo<>();
    private final List<Publication> publications = new ArrayList<>();
    private final Map<Unit, Reach> reaches = new TreeMap<>();

    public Reaches(Comparison comparison, ConsumerReach consumers) {
        this.consumers = consumers;
        this.comparison = comparison;
        this.index = new UseIndex(comparison);
        publications.addAll(comparison.after().publications());
        comparison.before().contexts().stream()
                .filter(old -> comparison.after().context(old.name()).isEmpty())
                .flatMap(old -> comparison.now(old).stream())
                .filter(kept -> kept.rev() == null)
                .forEach(kept -> publications.add(comparison.after().publication(kept)));
        // This also resolves the pinned contexts, which must not start parallel work inside the parallel work below.
        List<Context> differing = comparison.before().contexts().stream()
                .filter(comparison::mayDiffer)
                .toList();
        differing.parallelStream().map(this::traced).toList().stream()
                .flatMap(List::stream)
                .forEach(one -> reaches.computeIfAbsent(one.unit, Reach::new).add(one.difference, one.uses));
        consumers.extend(reaches);
    }

    /** A difference, the unit whose edit made it, and that unit's uses in which it shows. */
    private record Traced(Difference difference, Unit unit, List<Use> uses) {}

    private List<Traced> traced(Context context) {
        Publication old = comparison.before().publication(context);
        Publication now = comparison.after().publication(comparison.now(context).orElseThrow());
        Cause cause = new Cause(comparison, unit -> reused.get(unit, this::isReused));
        List<Traced> all = new ArrayList<>();
        for (Difference difference : comparison.differences(context)) {
            Cause.Found found = cause.of(difference, old, now);
            all.add(new Traced(difference, found.unit(), reached(found, difference, old, now)));
        }
        return all;
    }

    public Collection<Reach> all() {
        return reaches.values();
    }

    /** Every inclusion of a unit, reached or not. */
    public List<Use> uses(Unit unit) {
        return current.get(
                unit,
                key -> Stream.concat(
                                consumers.uses(unit).stream(),
                                publications.stream()
                                        .flatMap(publication -> index.uses(publication, unit).stream())
                                        .filter(use -> use.kind().isInclusion()))
                        .toList());
    }

    /** Every inclusion that a unit had in the old state. */
    public List<Use> oldUses(Unit unit) {
        Unit old = comparison.old(unit);
        return Stream.concat(
                        consumers.uses(unit).stream(),
                        comparison.before().publications().stream()
                                .flatMap(publication -> index.uses(publication, old).stream())
                                .filter(use -> use.kind().isInclusion()))
                .toList();
    }

    private boolean isReused(Unit unit) {
        return consumers.refersTo(unit)
                || uses(unit).stream()
                        .anyMatch(use -> use.content().references().stream()
                                .anyMatch(reference -> reference.unit().equals(unit)
                                        && reference.kind().isInclusion()));
    }

    private List<Use> reached(Cause.Found found, Difference difference, Publication old, Publication now) {
        Unit unit = found.unit();
        Context context = now.context();
        if (found.step() >= 0) {
            Difference.Step step = difference.path().get(found.step());
            List<Use> uses = step.after() == null
                    ? List.of()
                    : at(index.uses(now, unit, difference.page()), step.after().element(), difference.page());
            if (uses.isEmpty() && step.before() != null) {
                uses = at(
                        index.uses(old, comparison.old(unit), difference.oldPage()),
                        step.before().element(),
                        difference.oldPage());
            }
            if (!uses.isEmpty()) {
                // An abbreviation both copies from its glossary entry and links to it.
                List<Use> inclusions =
                        uses.stream().filter(use -> use.kind().isInclusion()).toList();
                return inclusions.isEmpty() ? uses : inclusions;
            }
        }
        List<Use> whole = index.uses(now, unit).stream()
                .filter(use -> use.kind() == Reference.Kind.MAPREF)
                .toList();
        if (!whole.isEmpty()) {
            return whole;
        }
        // A root map, a filter or a topic that only links reach has no reference. It is used once by each context.
        boolean inTopic = found.step() >= 0
                && !difference.page().isEmpty()
                && !unit.fragment().isEmpty();
        Element content = inTopic ? difference.path().get(0).element() : now.map();
        Location place = context.filters().contains(unit.file()) ? context.location() : Location.of(unit.file());
        if (inTopic) {
            place = Location.of(difference.files().get(0));
        }
        return List.of(new Use(
                context.name(),
                unit,
                Reference.Kind.MAPREF,
                place,
                List.of(),
                inTopic ? difference.page() : "",
                unit,
                content));
    }

    /** Chunking and merging make new elements, so a use is known by where its content was written and how it came. */
    private static List<Use> at(List<Use> onPage, Element element, String page) {
        List<Use> exact = onPage.stream()
                .filter(use -> use.content().origin().equals(element.origin()))
                .filter(use -> page.isEmpty() || use.content().references().equals(element.references()))
                .toList();
        // The members of a range share one reference, and its use has the first of them.
        return !exact.isEmpty()
                ? exact
                : onPage.stream()
                        .filter(use -> element.references().stream()
                                .anyMatch(reference -> reference.unit().equals(use.unit())
                                        && use.content().references().contains(reference)))
                        .toList();
    }
}
