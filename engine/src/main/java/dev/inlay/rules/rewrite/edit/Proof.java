package dev.inlay.rules.rewrite.edit;

import dev.inlay.config.Context;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.message.Severity;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.compare.Comparison;
import dev.inlay.rules.compare.Difference;
import dev.inlay.rules.text.WordDiff;
import dev.inlay.rules.text.Wording;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Resolves what an operation would write, and holds it against what each context should then read. */
public final class Proof {
    private Proof() {}

    /** Refuses unless some contexts read exactly as in another state, with no fault that they did not have there. */
    public static void same(Snapshot expected, Snapshot result, Predicate<String> contexts) {
        Comparison comparison = new Comparison(expected, result);
        Stream.of(expected, result).forEach(state -> state.publications(contexts));
        for (Context context : expected.contexts()) {
            if (context.rev() == null && contexts.test(context.name())) {
                noNewFault(comparison, context);
                for (Difference difference : comparison.differences(context)) {
                    Difference.Step step = difference.last();
                    throw Refusal.of(
                            "it would change what " + context.name() + " reads in "
                                    + difference.files().stream().findFirst().orElse(context.map()) + ":\n  | "
                                    + WordDiff.of(
                                            step.before() == null ? List.of() : Wording.tokens(step.before()),
                                            step.after() == null ? List.of() : Wording.tokens(step.after())),
                            "Nothing was written.");
                }
            }
        }
    }

    /** A fault may move to another file with its text, or name a unit that was renamed. */
    public static void noNewFault(Comparison comparison, Context context) {
        Context now = comparison
                .now(context)
                .orElseThrow(
                        () -> Refusal.of("the context " + context.name() + " would be gone", "Nothing was written."));
        List<Message> old = comparison.before().publication(context).messages();
        List<Message> faults = comparison.after().publication(now).messages();
        Set<String> had = old.stream().map(Message::text).collect(Collectors.toSet());
        for (Message fault : faults) {
            Predicate<Message> sameRule = other -> other.rule().equals(fault.rule());
            if (fault.severity().compareTo(Severity.WARNING) >= 0
                    && !had.contains(fault.text())
                    && faults.stream().filter(sameRule).count()
                            > old.stream().filter(sameRule).count()) {
                throw Refusal.of(
                        "it would bring a fault into " + context.name() + ": " + fault.location() + ": " + fault.text(),
                        "Nothing was written.");
            }
        }
    }

    /** The result of the first way that works. If none does, the refusal of the last. */
    public static <T> T first(List<Supplier<T>> ways) {
        for (Supplier<T> way : ways.subList(0, ways.size() - 1)) {
            try {
                return way.get();
            } catch (Refusal expected) {
                // The next way may suit these sources better.
            }
        }
        return ways.get(ways.size() - 1).get();
    }
}
