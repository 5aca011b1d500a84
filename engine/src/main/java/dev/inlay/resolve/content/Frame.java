package dev.inlay.resolve.content;

import dev.inlay.resolve.filter.Filter;
import dev.inlay.resolve.key.Branch;
import dev.inlay.resolve.key.Key;
import dev.inlay.resolve.key.KeySpace;
import dev.inlay.resolve.lookup.Fault;
import dev.inlay.resolve.lookup.ResolveRule;
import dev.inlay.source.Element;
import dev.inlay.source.Limits;
import dev.inlay.source.Origin;
import dev.inlay.source.SourceRule;
import dev.inlay.source.Unit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the resolver stands in the content.
 *
 * @param keys the scope that keys are looked up in
 * @param spare where to look for a key that the first scope lacks: the scope that the reused text came from
 * @param topic the topic that {@code #./id} means
 * @param trail the references being followed, innermost first
 */
public record Frame(
        KeySpace keys,
        KeySpace spare,
        Filter filter,
        Origin topic,
        @Nullable Step trail) {

    /** One reference being followed, to the source element that it reached. */
    public record Step(
            Element from,
            Element target,
            Unit unit,
            int length,
            @Nullable Step outer) {}

    public static Frame at(Branch branch) {
        return new Frame(
                branch.scope(),
                branch.scope(),
                branch.filter(),
                branch.element().origin(),
                null);
    }

    public Optional<Key> key(String keyref) {
        String name = Key.name(keyref);
        Optional<Key> key = keys.find(name);
        return key.isPresent() ? key : spare.find(name);
    }

    Frame in(Origin otherTopic) {
        return new Frame(keys, spare, filter, otherTopic, trail);
    }

    public Frame withKeys(KeySpace first, KeySpace second) {
        return new Frame(first, second, filter, topic, trail);
    }

    /** Whether an element's content is what is being resolved. */
    boolean follows(Element target) {
        return Stream.iterate(trail, Objects::nonNull, Step::outer).anyMatch(step -> step.target.equals(target));
    }

    /** One reference further on. */
    public Frame follow(Element from, Element target, Unit unit) throws Fault {
        Step next = new Step(from, target, unit, trail == null ? 1 : trail.length + 1, trail);
        for (Step step = trail; step != null; step = step.outer) {
            if (step.target.equals(target)) {
                throw cycle(next, step);
            }
        }
        if (next.length > Limits.DEPTH) {
            throw new Fault(
                    SourceRule.LIMIT_EXCEEDED, from, "the chain of references is past the limit of " + Limits.DEPTH);
        }
        return new Frame(keys, spare, filter, topic, next);
    }

    private static Fault cycle(Step last, Step first) {
        Deque<String> chain = new ArrayDeque<>();
        for (Step step = last; step != null && step.length > first.length; step = step.outer) {
            chain.push(step.unit + " (from " + step.from.location() + ")");
        }
        chain.push(first.unit.toString());
        return new Fault(ResolveRule.CYCLE, last.from, "references form a cycle: " + String.join(" -> ", chain));
    }
}
