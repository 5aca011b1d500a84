package dev.inlay.rules.rewrite.fork;

import dev.inlay.rules.Review;
import dev.inlay.rules.compare.Difference;
import dev.inlay.rules.compare.Units;
import dev.inlay.rules.text.Reading;
import dev.inlay.source.Element;
import java.util.List;
import java.util.Optional;

/** Finds the smallest block that holds a unit's edit, for where the unit itself cannot be forked. */
final class Narrowing {
    private Narrowing() {}

    /** In a topic, the block around all the edits inside an element; empty if that is the element itself. */
    static Optional<Element> inside(Review review, Element outer) {
        Units units = review.head().units();
        List<Element> edited = review.comparison().edits(outer.origin().file()).edited().stream()
                .flatMap(place -> units.at(place).stream())
                .filter(element -> units.outward(element).contains(outer))
                .toList();
        return around(review, edited)
                .filter(block -> !block.equals(outer)
                        && units.outward(block).contains(outer)
                        && !block.origin().topic().isEmpty());
    }

    /** The check names a range by its first element. This is the member that was edited, or else what holds them all. */
    static Optional<Element> inRange(Review review, Element first) {
        Units units = review.head().units();
        List<Element> outward = units.outward(first);
        return review.reaches().stream()
                .filter(reach ->
                        reach.unit().equals(first.origin().unit()) && outward.size() > 1 && reach.isRange(units))
                .findFirst()
                .flatMap(reach -> around(
                        review,
                        reach.differences().stream()
                                .map(difference -> source(units, difference, outward.get(1)))
                                .toList()));
    }

    private static Element source(Units units, Difference difference, Element parent) {
        return difference.path().stream()
                .filter(step -> step.before() != null && step.after() != null)
                .flatMap(step -> units.at(step.element().location()).stream())
                .filter(element -> units.outward(element).contains(parent))
                .reduce((outer, inner) -> inner)
                .orElse(parent);
    }

    private static Optional<Element> around(Review review, List<Element> elements) {
        Units units = review.head().units();
        return elements.stream()
                .limit(1)
                .flatMap(first -> units.outward(first).stream())
                .filter(block -> !Reading.isInline(block)
                        && block.origin().start() >= 0
                        && review.comparison()
                                .edits(block.origin().file())
                                .counterpart(block)
                                .isPresent()
                        && elements.stream()
                                .allMatch(element -> units.outward(element).contains(block)))
                .findFirst();
    }
}
