package dev.inlay.rules.rewrite.fork;

import dev.inlay.git.Base;
import dev.inlay.git.History;
import dev.inlay.rules.Review;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.judge.EditedUnits;
import dev.inlay.rules.records.AcceptedEdit;
import dev.inlay.rules.records.WholeUnitDecision;
import dev.inlay.rules.text.Patch;
import dev.inlay.source.Element;
import dev.inlay.source.Unit;
import dev.inlay.uses.UnitAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The base with the edits that stay for every context when a unit is forked: those that a decision accepted, and the
 * slips that an earlier commit mended.
 */
public final class SettledEdits {
    private SettledEdits() {}

    /** For the files of the unit that a user named. */
    public static Snapshot of(Review review, String typed) {
        Snapshot base = review.comparison().before();
        Unit unit = UnitAddress.read(review.head().repo(), typed).unit();
        List<String> files = unit.isKey()
                ? review.head().units().elements(unit).stream()
                        .map(definition -> definition.origin().file())
                        .distinct()
                        .toList()
                : List.of(unit.file());
        Map<String, byte[]> settled = new HashMap<>();
        for (String file : files) {
            String old = review.comparison().oldName(file);
            if (review.comparison().changedFiles().contains(file)
                    && base.sources().exists(old)
                    && review.head().sources().exists(file)) {
                settled(review, file)
                        .filter(bytes -> !Arrays.equals(bytes, base.units().bytes(old)))
                        .ifPresent(bytes -> settled.put(old, bytes));
            }
        }
        return base.over(settled, Set.of());
    }

    private static Optional<byte[]> settled(Review review, String file) {
        Snapshot base = review.comparison().before();
        Snapshot head = review.head();
        String old = review.comparison().oldName(file);
        List<Snapshot> versions = new ArrayList<>();
        if (Base.isInGit(head.repo().root())) {
            History.versionsSince(
                            head.repo().root(),
                            review.base().commit(),
                            file,
                            head.units().bytes(file))
                    .forEach(bytes -> versions.add(head.over(Map.of(file, bytes), Set.of())));
        }
        List<Snapshot> withHead =
                Stream.concat(versions.stream(), Stream.of(head)).toList();
        Optional<String> text = EditedUnits.text(base, old);
        List<Patch> patches = accepted(review, file);
        if (text.isEmpty()
                || EditedUnits.text(head, file).isEmpty()
                || (patches.isEmpty() && head.units().root(file).isEmpty())) {
            return lastAccepted(review, withHead, Unit.ofFile(file))
                    .map(state -> state.units().bytes(file));
        }
        patches.addAll(inFirstFormat(review, withHead, file));
        patches.addAll(slips(review, head.over(Map.of(file, base.units().bytes(old)), Set.of()), versions, file));
        String now = EditedUnits.text(head, file).orElseThrow();
        patches.add(Patch.between(
                text.get(),
                now,
                span -> TopicFork.onlyGivesId(
                        text.get().substring(span.oldStart(), span.oldEnd()),
                        now.substring(span.newStart(), span.newEnd()))));
        return Optional.of(review.decisions().patched(file, patches));
    }

    /** A decision that is not committed, and whose edit the writer has undone, settles nothing. */
    private static List<Patch> accepted(Review review, String file) {
        List<Patch> patches = new ArrayList<>();
        review.decisions().byFile().forEach((name, decision) -> {
            for (AcceptedEdit edit : decision.edits()) {
                if (review.reaches().stream()
                                .anyMatch(reach -> review.decisions().isOf(edit, reach.unit()))
                        || isCommitted(review, name)) {
                    patches.addAll(review.decisions().patches(List.of(edit), file));
                }
            }
        });
        return patches;
    }

    /** Whether HEAD has a file. */
    public static boolean isCommitted(Review review, String file) {
        String path = review.base().folder() + file;
        return History.topFiles(review.head().repo().root(), "HEAD", List.of(path))
                .filter(files -> files.exists(path))
                .isPresent();
    }

    private static Optional<Snapshot> lastAccepted(Review review, List<Snapshot> versions, Unit unit) {
        return versions.stream()
                .filter(state -> review.decisions().acceptsAsIn(state, unit))
                .reduce((earlier, later) -> later);
    }

    /** Such a decision has no patch, but a commit has the text that it accepted. */
    private static List<Patch> inFirstFormat(Review review, List<Snapshot> versions, String file) {
        List<Patch> patches = new ArrayList<>();
        for (WholeUnitDecision decision : review.decisions().firstFormat().values()) {
            Unit unit = Unit.parse(decision.unit());
            lastAccepted(review, versions, unit)
                    .map(state -> review.with(state).edited())
                    .filter(then -> then.patchableFiles(unit).contains(file))
                    .ifPresent(then -> patches.add(then.patch(unit, file)));
        }
        return patches;
    }

    /** The last edit is what the writer means to fork, even if it is a slip for the others, as "color" for "colour" is. */
    private static List<Patch> slips(Review review, Snapshot first, List<Snapshot> versions, String file) {
        List<Patch> patches = new ArrayList<>();
        Snapshot previous = first;
        for (Snapshot version : versions) {
            Optional<Element> before = previous.units().root(file);
            Optional<Element> after = version.units().root(file);
            if (before.isPresent()
                    && after.isPresent()
                    && version.differences(review.head()).contains(file)
                    && review.exemptions().trivial().isSlip(before.get(), after.get())) {
                patches.add(Patch.between(
                        EditedUnits.text(previous, file).orElseThrow(),
                        EditedUnits.text(version, file).orElseThrow(),
                        span -> true));
            }
            previous = version;
        }
        return patches;
    }
}
