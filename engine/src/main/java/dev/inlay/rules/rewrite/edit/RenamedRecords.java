package dev.inlay.rules.rewrite.edit;

import dev.inlay.git.Base;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.rules.Call;
import dev.inlay.rules.Review;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.compare.Reach;
import dev.inlay.rules.records.AcceptedEdit;
import dev.inlay.rules.records.Decision;
import dev.inlay.rules.records.Lineage;
import dev.inlay.rules.records.WholeUnitDecision;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps decisions and lineage true when something is renamed. */
public final class RenamedRecords {
    private RenamedRecords() {}

    public static Snapshot after(Rename rename, Snapshot head, Snapshot moved, Call call) {
        List<Message> faults = new ArrayList<>();
        Map<String, Lineage> forks = Lineage.read(head.sources(), head.sources().files(), faults);
        Map<String, Decision> decisions =
                Decision.read(head.sources(), head.sources().files(), faults);
        Map<String, WholeUnitDecision> firstFormat =
                WholeUnitDecision.read(head.sources(), head.sources().files(), faults);
        if (!faults.isEmpty()) {
            throw Refusal.of(Message.merged(faults));
        }
        Map<String, byte[]> written = new HashMap<>();
        forks.forEach((file, fork) -> {
            Lineage renamed = lineage(rename, fork, head, moved);
            if (!renamed.equals(fork)) {
                written.put(file, renamed.bytes());
            }
        });
        boolean mayBePending = !(decisions.isEmpty() && firstFormat.isEmpty())
                && Base.isInGit(head.repo().root());
        Map<String, Review.Undecided> covered = mayBePending ? covered(rename, Review.of(head, call), moved) : Map.of();
        decisions.forEach((file, old) -> {
            Decision renamed = old.with(old.edits().stream()
                    .map(edit -> edit(rename, edit, covered.get(file + " " + edit.unit())))
                    .toList());
            if (!renamed.equals(old)) {
                written.put(file, renamed.bytes());
            }
        });
        firstFormat.forEach((file, old) -> {
            WholeUnitDecision renamed = firstFormat(rename, old, covered.get(file + " " + old.unit()));
            if (!renamed.equals(old)) {
                written.put(file, renamed.bytes());
            }
        });
        return moved.over(written, Set.of());
    }

    private static AcceptedEdit edit(Rename rename, AcceptedEdit old, Review.@Nullable Undecided now) {
        List<String> returned = returned(rename, old.returned());
        if (now != null) {
            return now.among().bind(now.reach(), returned);
        }
        return new AcceptedEdit(
                address(rename, old.unit()),
                old.contexts(),
                old.before(),
                old.after(),
                old.newUses(),
                old.newUnits(),
                returned,
                old.patches().stream()
                        .map(patch -> new AcceptedEdit.FilePatch(rename.file(patch.file()), patch.hunks()))
                        .toList());
    }

    private static WholeUnitDecision firstFormat(Rename rename, WholeUnitDecision old, Review.@Nullable Undecided now) {
        List<String> digests = now == null
                ? List.of(old.before(), old.after(), old.uses())
                : List.of(
                        now.among().content(now.reach(), false),
                        now.among().content(now.reach(), true),
                        now.among().allUses(now.reach()));
        return new WholeUnitDecision(
                address(rename, old.unit()),
                old.why(),
                old.trivial(),
                old.contexts(),
                old.owners(),
                old.base(),
                digests.get(0),
                digests.get(1),
                digests.get(2),
                returned(rename, old.returned()));
    }

    private static List<String> returned(Rename rename, List<String> identities) {
        return identities.stream()
                .map(identity -> identity.replace(" " + rename.from() + " ", " " + rename.to() + " "))
                .toList();
    }

    private static String address(Rename rename, String unit) {
        return rename.unit(Unit.parse(unit)).toString();
    }

    /** The edits that decisions cover, as they are after the move, by each decision's file and the unit's old address. */
    private static Map<String, Review.Undecided> covered(Rename rename, Review before, Snapshot moved) {
        Map<String, Review.Undecided> covered = new HashMap<>();
        Review after = before.with(moved);
        for (Reach reach : before.reaches()) {
            if (before.decisions()
                    .ruling(reach)
                    .filter(ruling -> !ruling.isOpen())
                    .isPresent()) {
                after.reaches().stream()
                        .filter(same -> same.unit().equals(rename.unit(reach.unit())))
                        .forEach(same -> before.decisions()
                                .filesOn(reach.unit())
                                .forEach(file -> covered.put(
                                        file + " " + reach.unit(), new Review.Undecided(after.edited(), same))));
            }
        }
        return covered;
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
                fork.version(),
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
