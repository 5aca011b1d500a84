package dev.inlay.rules.rewrite.edit;

import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.message.Severity;
import dev.inlay.resolve.Publication;
import dev.inlay.rules.Snapshot;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Resolves what an operation would write, and holds it against what each context should then read. */
public final class Proof {
    private Proof() {}

    /** Refuses unless some contexts read exactly as in another state, with no fault that they did not have there. */
    public static void same(Snapshot expected, Snapshot result, Predicate<String> contexts) {
        hold(expected, result, contexts, false);
    }

    /** The same for every context, where files, ids and so the addresses of pages may have other names. */
    public static void sameButForNames(Snapshot expected, Snapshot result) {
        hold(expected, result, name -> true, true);
    }

    private static void hold(Snapshot expected, Snapshot result, Predicate<String> contexts, boolean renamed) {
        result.publications(contexts);
        for (Publication old : expected.publications(contexts)) {
            // Without settings, a context is named after its map, and a move may rename that.
            Publication now = renamed && result.context(old.context().name()).isEmpty()
                    ? newcomer(expected, result, old)
                    : successor(old, result);
            noNewFault(old, now);
            Optional<String> difference =
                    old.equals(now) ? Optional.empty() : new PageProof(old, now, renamed).difference();
            if (difference.isPresent()) {
                throw Refusal.of(
                        "it would change what " + old.context().name() + " reads in " + difference.get(),
                        "Nothing was written.");
            }
        }
    }

    /** The same context in the state that an operation would leave. */
    public static Publication successor(Publication old, Snapshot result) {
        return result.publication(result.context(old.context().name())
                .orElseThrow(() ->
                        Refusal.of("the context " + old.context().name() + " would be gone", "Nothing was written.")));
    }

    /** Refuses a result with more errors or warnings. A fault may move to another file with its text, or name a unit that was renamed. */
    public static void noNewFault(Publication expected, Publication result) {
        List<Message> old = expected.messages();
        List<Message> faults = result.messages();
        Set<String> had = old.stream().map(Message::text).collect(Collectors.toSet());
        for (Message fault : faults) {
            Predicate<Message> sameRule = other -> other.rule().equals(fault.rule());
            if (fault.severity().compareTo(Severity.WARNING) >= 0
                    && !had.contains(fault.text())
                    && faults.stream().filter(sameRule).count()
                            > old.stream().filter(sameRule).count()) {
                throw Refusal.of(
                        "it would bring a fault into " + expected.context().name() + ": " + fault.location() + ": "
                                + fault.text(),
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

    private static Publication newcomer(Snapshot expected, Snapshot result, Publication old) {
        return result.publications(name -> expected.context(name).isEmpty()).stream()
                .findFirst()
                .orElseGet(() -> successor(old, result));
    }

    /** Whether a reader gets the same from two publications. */
    public static boolean readsAlike(Publication expected, Publication result) {
        return new PageProof(expected, result, false).difference().isEmpty();
    }
}
