package dev.inlay.rules.rewrite.edit;

import dev.inlay.git.Base;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.rules.Call;
import dev.inlay.rules.Review;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.compare.Reach;
import dev.inlay.rules.records.Decision;
import dev.inlay.rules.records.Lineage;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Keeps decisions and lineage true when something is renamed. */
public final class RenamedRecords {
    private RenamedRecords() {}

    public static Snapshot after(Rename rename, Snapshot head, Snapshot moved, Call call) {
        List<Message> faults = new ArrayList<>();
        Map<String, Lineage> forks = Lineage.read(head.sources(), head.sources().files(), faults);
        Map<String, Decision> decisions =
                Decision.read(head.sources(), head.sources().files(), faults);
        if (!faults.isEmpty()) {
            throw Refusal.of(faults);
        }
        Map<String, byte[]> written = new HashMap<>();
        forks.forEach((file, fork) -> {
            Lineage renamed = lineage(rename, fork, head, moved);
            if (!renamed.equals(fork)) {
                written.put(file, renamed.bytes());
            }
        });
        Map<Decision, Decision> rebound =
                decisions.isEmpty() || !Base.isInGit(head.repo().root())
                        ? Map.of()
                        : rebound(rename, Review.of(head, call), moved);
        decisions.forEach((file, old) -> {
            Decision bound = rebound.getOrDefault(old, old);
            Decision renamed = new Decision(
                    address(rename, old.unit()),
                    old.why(),
                    old.trivial(),
                    old.contexts(),
                    old.owners(),
                    old.base(),
                    bound.before(),
                    bound.after(),
                    bound.uses(),
                    old.returned().stream()
                            .map(identity -> identity.replace(" " + rename.from() + " ", " " + rename.to() + " "))
                            .toList());
            if (!renamed.equals(old)) {
                written.put(file, renamed.bytes());
            }
        });
        return moved.over(written, Set.of());
    }

    private static String address(Rename rename, String unit) {
        return rename.unit(Unit.parse(unit)).toString();
    }

    /** A decision that covered its edit before the move still does, though the unit or its uses have other names. */
    private static Map<Decision, Decision> rebound(Rename rename, Review before, Snapshot moved) {
        Map<Decision, Decision> rebound = new HashMap<>();
        Review after = before.with(moved);
        for (Reach reach : before.reaches()) {
            before.covering(reach)
                    .ifPresent(decision -> after.reaches().stream()
                            .filter(same -> same.unit().equals(rename.unit(reach.unit())))
                            .forEach(same -> rebound.put(
                                    decision,
                                    after.decide(same, decision.why(), decision.trivial(), decision.returned()))));
        }
        return rebound;
    }

    /** A fork that was up to date stays so, though the addresses in its origin have changed. */
    private static Lineage lineage(Rename rename, Lineage fork, Snapshot head, Snapshot moved) {
        Unit origin = rename.unit(fork.originUnit());
        Unit copy = rename.unit(fork.forkUnit());
        boolean current = fork.isCopy()
                && head.units().digest(fork.originUnit()).equals(fork.digest())
                && !moved.units().digest(origin).equals(fork.digest());
        String key =
                fork.key().isEmpty() ? "" : rename.unit(Unit.ofKey(fork.key())).fragment();
        Lineage synced = current
                ? fork.with(
                        moved.units().digest(origin),
                        OriginText.of(moved, origin, copy).lines().toList(),
                        fork.removed())
                : fork;
        return new Lineage(
                copy.toString(),
                origin.toString(),
                fork.mode(),
                fork.contexts(),
                key,
                fork.conditions(),
                synced.digest(),
                synced.text(),
                fork.removed().stream()
                        .map(removed -> new Lineage.Removed(
                                removed.sentence(),
                                removed.reworded(),
                                removed.context(),
                                removed.topics().stream().map(rename::file).toList(),
                                removed.left()))
                        .toList());
    }
}
