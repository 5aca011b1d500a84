package dev.inlay.rules.compare;

import static java.util.Objects.requireNonNull;

import dev.inlay.resolve.Publication;
import dev.inlay.rules.compare.SourceEdits.Touch;
import dev.inlay.rules.text.Reading;
import dev.inlay.source.Element;
import dev.inlay.source.Origin;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Traces a difference in resolved content back to the edit that made it, and names the smallest reused unit that holds that edit. */
final class Cause {
    /**
     * An edited unit.
     *
     * @param step the step of the difference's path at which it is used; -1 if it acts on the whole context
     */
    record Found(Unit unit, int step) {}

    /**
     * One of the things that brought an element to its place: a referring element, what it reached, or the element itself.
     *
     * @param origin where it is written; null for what a reference reached
     */
    private record Link(
            int step, @Nullable Origin origin, @Nullable Unit unit, boolean reached) {}

    private final Comparison comparison;
    private final Predicate<Unit> isReused;
    private final UnmarkedCause unmarked;
    private final OpaqueEdits edited;
    private final IdentityHashMap<Difference.Step, Boolean> repointed = new IdentityHashMap<>();

    Cause(Comparison comparison, Predicate<Unit> isReused) {
        this.comparison = comparison;
        this.isReused = isReused;
        this.unmarked = new UnmarkedCause(comparison);
        this.edited = new OpaqueEdits(comparison);
    }

    Found of(Difference difference, Publication old, Publication now) {
        List<Difference.Step> path = difference.path();
        for (int i = 0; i < path.size() - 1; i++) {
            if (isRepointed(path.get(i))) {
                Optional<Found> found = outermost(difference, i, true).or(either(difference, i));
                if (found.isPresent()) {
                    return found.get();
                }
            }
        }
        int last = path.size() - 1;
        Difference.Step step = difference.last();
        Optional<Found> found = step.before() == null || step.after() == null || isRepointed(step)
                ? outermost(difference, last, step.after() != null).or(either(difference, last))
                : innermost(difference, step.before(), step.after());
        return found.or(() -> keyAround(difference))
                .or(() -> unmarked.filter(old, now, difference, true))
                .or(() -> glossaryEntry(difference))
                .or(() -> movedAround(difference))
                .or(() -> unmarked.filter(old, now, difference, false))
                .or(() -> reusedInCode(difference))
                .orElseGet(() -> new Found(unmarked.anyFile(old, now, difference), -1));
    }

    private Supplier<Optional<Found>> either(Difference difference, int step) {
        return () ->
                difference.path().get(step).before() == null ? Optional.empty() : outermost(difference, step, false);
    }

    /** Whether the element now comes from somewhere else. */
    private boolean isRepointed(Difference.Step step) {
        // The outer steps are shared by all the differences inside them.
        return repointed.computeIfAbsent(step, this::comesFromElsewhere);
    }

    private boolean comesFromElsewhere(Difference.Step step) {
        return step.before() != null
                && step.after() != null
                && !(inclusions(step.before().element())
                                .map(comparison::renamed)
                                .toList()
                                .equals(inclusions(step.after().element()).toList())
                        && comparison
                                .renamed(step.before().element().origin().file())
                                .equals(step.after().element().origin().file()));
    }

    private static Stream<Unit> inclusions(Element element) {
        return element.references().stream()
                .filter(reference -> reference.kind().isInclusion())
                .map(Reference::unit);
    }

    /** For an element that came, went or was swapped: the first edited link on the way to it. */
    private Optional<Found> outermost(Difference difference, int step, boolean isNew) {
        List<Link> chain = chain(difference, step, isNew);
        Optional<Found> fork = isNew ? fork(difference.path().get(step), step) : Optional.empty();
        for (int i = 0; i < chain.size() && fork.isEmpty(); i++) {
            Link link = chain.get(i);
            if (link.step == step) {
                Set<Touch> touches = touches(link, isNew);
                if (touches.contains(Touch.TAG) || touches.contains(Touch.WHOLE)) {
                    return Optional.of(holder(chain, i, !touches.contains(Touch.WHOLE), isNew));
                }
                if (link.reached && edited.contains(requireNonNull(link.unit))) {
                    return Optional.of(new Found(link.unit, step));
                }
            }
        }
        return fork;
    }

    /** An element that now comes from a new file was forked: the edit is in the copy, not in whatever points to it. */
    private Optional<Found> fork(Difference.Step step, int index) {
        if (step.before() == null || step.after() == null) {
            return Optional.empty();
        }
        Element element = step.after().element();
        return Stream.concat(
                        inclusions(element), Stream.ofNullable(element.origin().unit()))
                .filter(unit -> !unit.isKey() && !comparison.before().sources().exists(comparison.oldName(unit.file())))
                .findFirst()
                .map(unit -> new Found(unit, index));
    }

    /** For an element that reads differently: its own source first, then the references that brought it. */
    private Optional<Found> innermost(Difference difference, Reading before, Reading after) {
        int step = difference.path().size() - 1;
        Optional<Found> picture = editedPicture(before, after).map(unit -> new Found(unit, step));
        if (picture.isPresent()) {
            return picture;
        }
        List<Link> chain = chain(difference, step, true);
        boolean text = !before.texts().equals(after.texts());
        boolean tag = !before.attributes().equals(after.attributes())
                || !before.element().name().equals(after.element().name());
        for (int i = chain.size() - 1; i >= 0 && chain.get(i).step == step; i--) {
            Link link = chain.get(i);
            Set<Touch> touches = touches(link, true);
            boolean own = i == chain.size() - 1;
            if (touches.contains(Touch.WHOLE)
                    || (touches.contains(Touch.TAG) && (tag || !own))
                    || (own && text && (touches.contains(Touch.TEXT) || touches.contains(Touch.CHILDREN)))) {
                return Optional.of(holder(chain, i, !touches.contains(Touch.WHOLE), true));
            }
            if (link.reached && edited.contains(requireNonNull(link.unit))) {
                return Optional.of(new Found(link.unit, step));
            }
        }
        // A link's key gives it its address, though that is no inclusion.
        return after.element().references().stream()
                .map(Reference::unit)
                .filter(unit -> unit.isKey() && edited.contains(unit))
                .findFirst()
                .map(key -> new Found(key, step));
    }

    /** Where only the picture differs, its element is not the cause, though a fork may have given that a condition. */
    private Optional<Unit> editedPicture(Reading before, Reading after) {
        Map<String, String> expected = new TreeMap<>(before.attributes());
        expected.put("href", after.attributes().getOrDefault("href", ""));
        return after.element().references().stream()
                .filter(reference -> reference.kind() == Reference.Kind.IMAGE && edited.contains(reference.unit()))
                .map(Reference::unit)
                .findFirst()
                .filter(unit ->
                        expected.equals(after.attributes()) && before.texts().equals(after.texts()));
    }

    private List<Link> chain(Difference difference, int last, boolean isNew) {
        List<Link> chain = new ArrayList<>();
        for (int step = 0; step <= last; step++) {
            Difference.Step both = difference.path().get(step);
            Element element =
                    requireNonNull(isNew ? both.after() : both.before()).element();
            for (Reference reference : element.references()) {
                if (reference.kind().isInclusion()) {
                    chain.add(new Link(step, reference.from(), reference.from().unit(), false));
                    chain.add(new Link(step, null, reference.unit(), true));
                }
            }
            chain.add(new Link(step, element.origin(), element.origin().unit(), false));
        }
        return chain;
    }

    private Set<Touch> touches(Link link, boolean isNew) {
        Origin origin = link.origin;
        if (origin == null) {
            return Set.of();
        }
        String file = isNew ? origin.file() : comparison.renamed(origin.file());
        return comparison.edits(file).touches(origin.location(), isNew);
    }

    /** Goes outward from an edited element. One that was itself added or removed is an edit of what holds it. */
    private Found holder(List<Link> chain, int from, boolean itself, boolean isNew) {
        Origin origin = requireNonNull(chain.get(from).origin);
        Units units = (isNew ? comparison.after() : comparison.before()).units();
        List<String> keys = units.at(origin.location()).stream()
                .flatMap(element -> units.outward(element).stream())
                .flatMap(element -> Units.keysOf(element).stream())
                .toList();
        for (int i = itself ? from : from - 1; i >= 0; i--) {
            Link link = chain.get(i);
            Unit unit = link.unit;
            if (unit != null
                    && unit.isKey()
                    && keys.stream().anyMatch(key -> ("." + unit.fragment()).endsWith("." + key))) {
                return new Found(unit, link.step);
            }
            if (unit != null && unit.file().equals(origin.file())) {
                Unit named = isNew ? unit : comparison.renamed(unit);
                boolean holds = itself || link.reached || !origin.equals(link.origin);
                if (holds && (link.reached || isReused.test(named))) {
                    return new Found(named, link.step);
                }
            }
        }
        String file = isNew ? origin.file() : comparison.renamed(origin.file());
        int top = chain.stream()
                .filter(link -> link.origin != null && link.origin.file().equals(origin.file()) && link.unit != null)
                .mapToInt(Link::step)
                .findFirst()
                .orElse(chain.get(from).step);
        Units latest = (comparison.after().sources().exists(file) ? comparison.after() : comparison.before()).units();
        if (!latest.holdsSeveral(file)) {
            return new Found(latest.whole(file), top);
        }
        int skipped = itself ? 0 : 1;
        return new Found(
                units.at(origin.location()).stream()
                        .flatMap(element -> units.outward(element).stream().skip(skipped))
                        .filter(element -> element.is("topic/topic"))
                        .flatMap(topic -> Stream.ofNullable(topic.origin().unit()))
                        .reduce((inner, outer) -> outer)
                        .map(topic -> isNew ? topic : comparison.renamed(topic))
                        .orElse(Unit.ofFile(file)),
                top);
    }

    /** Inside the text of a key, a picture's description or an inserted file. */
    private Optional<Found> keyAround(Difference difference) {
        for (int i = difference.path().size() - 1; i >= 0; i--) {
            int step = i;
            Optional<Found> found = difference.path().get(i).element().references().stream()
                    .filter(reference ->
                            reference.kind() != Reference.Kind.CONKEYREF && reference.kind() != Reference.Kind.TOPICREF)
                    .filter(reference ->
                            (reference.unit().isKey() || reference.kind().isInclusion())
                                    && edited.contains(reference.unit()))
                    .findFirst()
                    .map(reference -> new Found(reference.unit(), step));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** An abbreviation shows a part of a glossary entry, whose own element is not in resolved content. */
    private Optional<Found> glossaryEntry(Difference difference) {
        for (int step = difference.path().size() - 1; step >= 0; step--) {
            for (Reference reference : difference.path().get(step).element().references()) {
                if (reference.kind() == Reference.Kind.KEY
                        && !reference.unit().isKey()
                        && comparison.changedFiles().contains(reference.unit().file())) {
                    return Optional.of(new Found(reference.unit(), step));
                }
            }
        }
        return Optional.empty();
    }

    /** Elements that changed places, where the sources and the output disagree on which of them moved. */
    private Optional<Found> movedAround(Difference difference) {
        for (int step = difference.path().size() - 1;
                step >= Math.max(0, difference.path().size() - 2);
                step--) {
            if (difference.path().get(step).after() != null) {
                List<Link> chain = chain(difference, step, true);
                if (!touches(chain.get(chain.size() - 1), true).isEmpty()) {
                    return Optional.of(holder(chain, chain.size() - 1, true, true));
                }
            }
        }
        return Optional.empty();
    }

    /** A line break is only layout where it is written, but shows where its phrase lands in preformatted text. */
    private Optional<Found> reusedInCode(Difference difference) {
        int last = difference.path().size() - 1;
        Element element = difference.last().element();
        boolean inCode = difference.path().stream().anyMatch(step -> Reading.keepsSpace(step.element()));
        return inCode
                        && difference.last().after() != null
                        && comparison.changedFiles().contains(element.origin().file())
                ? Optional.of(chain(difference, last, true)).map(chain -> holder(chain, chain.size() - 1, true, true))
                : Optional.empty();
    }
}
