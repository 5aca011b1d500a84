package dev.inlay.rules.judge;

import dev.inlay.config.DocRepo;
import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.rules.Call;
import dev.inlay.rules.Finding;
import dev.inlay.rules.ForkRule;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.records.Lineage;
import dev.inlay.rules.text.Wording;
import dev.inlay.source.Element;
import dev.inlay.source.SourceText;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** How each fork stands to its origin. */
public final class ForkDrift {
    private ForkDrift() {}

    /**
     * One fork, for the reuse report.
     *
     * @param drift the share of words in which fork and origin differ, from 0 to 1
     * @param behind whether the origin has changed since the fork was made or synced
     */
    public record Standing(
            Unit fork,
            Unit origin,
            String mode,
            List<String> contexts,
            double drift,
            boolean behind,
            boolean converged) {}

    /** Needs no git, and resolves nothing. */
    public static List<Standing> of(DocRepo repo) {
        Snapshot state = Snapshot.of(repo, List.of());
        return Lineage.read(state.sources(), state.sources().files(), new ArrayList<>()).values().stream()
                .filter(fork -> state.units().exists(fork.forkUnit()))
                .map(fork -> new Standing(
                        fork.forkUnit(),
                        fork.originUnit(),
                        fork.mode(),
                        fork.contexts(),
                        drift(state, fork),
                        isBehind(state, fork),
                        isConverged(state, fork)))
                .toList();
    }

    private static double drift(Snapshot state, Lineage fork) {
        if (isConverged(state, fork)) {
            return 0;
        }
        List<String> ours = words(state, fork.forkUnit());
        List<String> theirs = words(state, fork.originUnit());
        if (!fork.isCopy()) {
            return 1
                    - Wording.likeness(
                            Stream.concat(theirs.stream(), ours.stream()).toList(), theirs);
        }
        return ours.isEmpty() && theirs.isEmpty() ? 1 : 1 - Wording.likeness(ours, theirs);
    }

    private static List<String> words(Snapshot state, Unit unit) {
        return Wording.words(state.units().elements(unit).stream()
                .map(Element::text)
                .findFirst()
                .orElseGet(() -> unit.fragment().isEmpty() && state.units().exists(unit)
                        ? state.units().text(unit.file()).map(SourceText::text).orElse("")
                        : ""));
    }

    private static boolean isLiveCopy(Snapshot state, Lineage fork) {
        return fork.isCopy()
                && state.units().exists(fork.forkUnit())
                && state.units().exists(fork.originUnit());
    }

    public static boolean isConverged(Snapshot state, Lineage fork) {
        return isLiveCopy(state, fork)
                && state.units()
                        .digest(fork.forkUnit(), fork.originUnit().file())
                        .equals(state.units().digest(fork.originUnit()));
    }

    public static boolean isBehind(Snapshot state, Lineage fork) {
        return isLiveCopy(state, fork)
                && !state.units().digest(fork.originUnit()).equals(fork.digest())
                && !isConverged(state, fork);
    }

    public static List<Finding> findings(Snapshot head, Collection<Lineage> forks, Call call) {
        List<Finding> findings = new ArrayList<>();
        for (Lineage fork : forks) {
            Location place = head.units().location(fork.forkUnit());
            if (isConverged(head, fork)) {
                findings.add(finding(
                        Message.of(
                                ForkRule.FORK_CONVERGED,
                                place,
                                "the fork " + fork.fork() + " equals its origin " + fork.origin() + " again",
                                ""),
                        fork,
                        new Finding.Way("To undo the fork", call.command("merge", fork.fork()))));
            } else if (isBehind(head, fork)) {
                findings.add(finding(
                        Message.of(
                                ForkRule.FORK_BEHIND,
                                place,
                                "the fork " + fork.fork() + " is behind its origin " + fork.origin(),
                                ""),
                        fork,
                        new Finding.Way("To carry the origin's edits over", call.command("sync", fork.fork()))));
            }
        }
        return findings;
    }

    private static Finding finding(Message message, Lineage fork, Finding.Way way) {
        return new Finding(message.in(fork.contexts()), fork.forkUnit(), null, List.of(way));
    }
}
