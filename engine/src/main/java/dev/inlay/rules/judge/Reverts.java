package dev.inlay.rules.judge;

import dev.inlay.rules.compare.Comparison;
import dev.inlay.rules.compare.Reach;
import dev.inlay.rules.records.AcceptedEdit;
import dev.inlay.rules.records.Decision;
import dev.inlay.rules.records.WholeUnitDecision;
import dev.inlay.rules.text.Patch;
import dev.inlay.source.Sources;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells a plain revert: one that {@code git revert} made, or that takes back exactly what a decision of the base accepted. */
public final class Reverts {
    private final EditedUnits edited;
    private final Set<String> byGit;
    private @Nullable List<AcceptedEdit> merged;
    private List<WholeUnitDecision> firstFormat = List.of();

    /** @param byGit the files that {@code git revert} took back */
    public Reverts(EditedUnits edited, Set<String> byGit) {
        this.edited = edited;
        this.byGit = byGit;
    }

    public boolean contain(Reach reach) {
        Unit unit = reach.unit();
        List<String> files = unit.isKey() ? edited.patchableFiles(unit) : List.of(unit.file());
        boolean bringsNew = !edited.newUnits(reach).isEmpty();
        if (!files.isEmpty() && byGit.containsAll(files) && (!bringsNew || byGit.containsAll(newFiles()))) {
            return true;
        }
        List<AcceptedEdit> earlier = merged().stream()
                .filter(edit -> edit.unit().equals(unit.toString()))
                .toList();
        List<WholeUnitDecision> older = firstFormat.stream()
                .filter(decision -> decision.unit().equals(unit.toString()))
                .toList();
        if (bringsNew || (earlier.isEmpty() && older.isEmpty())) {
            return false;
        }
        // An edit that was accepted, taken back and made again is no revert, and its old decision is only a record.
        boolean again = earlier.stream().anyMatch(edit -> leads(edit.before(), edit.after(), reach))
                || older.stream()
                        .anyMatch(decision -> decision.before().equals(edited.content(reach, false))
                                && decision.after().equals(edited.content(reach, true)));
        return !again
                && (earlier.stream()
                                .anyMatch(edit -> edit.contexts().containsAll(reach.contexts())
                                        && (leads(edit.after(), edit.before(), reach) || undoes(reach, edit)))
                        || older.stream()
                                .anyMatch(decision -> decision.contexts().containsAll(reach.contexts())
                                        && decision.after().equals(edited.content(reach, false))
                                        && decision.before().equals(edited.content(reach, true))));
    }

    private List<String> newFiles() {
        Comparison comparison = edited.comparison();
        return comparison.changedFiles().stream()
                .filter(file -> !comparison.before().sources().exists(file)
                        && comparison.after().publications().stream()
                                .anyMatch(publication -> publication.read().contains(file)))
                .toList();
    }

    private boolean leads(String from, String to, Reach reach) {
        return from.equals(edited.digest(reach, false)) && to.equals(edited.digest(reach, true));
    }

    /** Whether making the accepted edit again would give the base's text, though other edits have come between. */
    private boolean undoes(Reach reach, AcceptedEdit edit) {
        List<String> files = edited.patchableFiles(reach.unit());
        return !files.isEmpty()
                && files.equals(edit.patches().stream()
                        .map(AcceptedEdit.FilePatch::file)
                        .toList())
                && edit.patches().stream().allMatch(patch -> {
                    String old = edited.oldText(patch.file()).orElseThrow();
                    String undone = Patch.apply(List.of(edited.patch(reach.unit(), patch.file())), old);
                    // Taking back only a part of it would make a text that nobody accepted.
                    boolean whole = patch.hunks().stream()
                            .noneMatch(hunk -> Patch.apply(List.of(new Patch(List.of(hunk))), undone)
                                    .equals(undone));
                    return whole
                            && !undone.equals(old)
                            && Patch.apply(List.of(new Patch(patch.hunks())), undone)
                                    .equals(old);
                });
    }

    private List<AcceptedEdit> merged() {
        if (merged == null) {
            Sources base = edited.comparison().before().sources();
            Set<String> files = base.files();
            firstFormat = List.copyOf(
                    WholeUnitDecision.read(base, files, new ArrayList<>()).values());
            merged = Decision.read(base, files, new ArrayList<>()).values().stream()
                    .flatMap(decision -> decision.edits().stream())
                    .distinct()
                    .toList();
        }
        return merged;
    }
}
