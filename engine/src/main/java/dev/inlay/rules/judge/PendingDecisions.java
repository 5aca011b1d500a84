package dev.inlay.rules.judge;

import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.compare.Comparison;
import dev.inlay.rules.compare.Reach;
import dev.inlay.rules.records.AcceptedEdit;
import dev.inlay.rules.records.Decision;
import dev.inlay.rules.records.WholeUnitDecision;
import dev.inlay.rules.text.Patch;
import dev.inlay.source.PlainText;
import dev.inlay.source.SourceText;
import dev.inlay.source.Sources;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The decisions that a change brings, and what they cover. Their patches, applied to the base, give the text that was
 * accepted; whatever readers get beyond that is still undecided.
 */
public final class PendingDecisions {
    /** One edit of one decision, as it lies in a file. */
    record Filed(String file, Decision decision, AcceptedEdit edit) {}

    private final EditedUnits edited;
    private final Comparison comparison;
    private final Exemptions exemptions;
    private final Map<String, Decision> byFile;
    private final Map<String, WholeUnitDecision> firstFormat;
    private final List<Filed> filed = new ArrayList<>();
    private final Map<String, List<Filed>> byUnit = new HashMap<>();
    private final Map<Set<AcceptedEdit>, Optional<EditedUnits>> remainders = new HashMap<>();

    /** One that the base has is only a record, even if {@code move} has rewritten it since. */
    public PendingDecisions(EditedUnits edited, Exemptions exemptions, List<Message> faults) {
        this.edited = edited;
        this.comparison = edited.comparison();
        this.exemptions = exemptions;
        Sources now = comparison.after().sources();
        List<String> changed =
                comparison.changedFiles().stream().filter(now::exists).toList();
        List<Message> found = new ArrayList<>();
        this.firstFormat = WholeUnitDecision.read(now, changed, found);
        this.byFile = Decision.read(now, changed, found);
        faults.addAll(Message.merged(found));
        byFile.keySet().removeIf(comparison.before().sources()::exists);
        byFile.forEach(
                (file, decision) -> decision.edits().forEach(edit -> filed.add(new Filed(file, decision, edit))));
        for (Filed one : filed) {
            String named = one.edit.unit();
            Stream.of(named, comparison.renamed(Unit.parse(named)).toString())
                    .distinct()
                    .forEach(unit -> byUnit.computeIfAbsent(unit, key -> new ArrayList<>())
                            .add(one));
        }
    }

    public Map<String, Decision> byFile() {
        return byFile;
    }

    /** Those of format version 1. */
    public Map<String, WholeUnitDecision> firstFormat() {
        return firstFormat;
    }

    /** Whether an accepted edit is one of a unit, whose file may have been renamed since. */
    public boolean isOf(AcceptedEdit edit, Unit unit) {
        return comparison.renamed(Unit.parse(edit.unit())).equals(unit)
                || edit.unit().equals(unit.toString());
    }

    List<Filed> on(Unit unit) {
        return byUnit.getOrDefault(unit.toString(), List.of());
    }

    /** The files of all decisions on a unit. */
    public Set<String> filesOn(Unit unit) {
        Set<String> files = on(unit).stream().map(Filed::file).collect(Collectors.toCollection(TreeSet::new));
        firstFormat.forEach((file, decision) -> {
            if (decision.unit().equals(unit.toString())) {
                files.add(file);
            }
        });
        return files;
    }

    /** The sentences that a fork took out, and that a decision lets back. */
    public Set<String> returned() {
        return Stream.concat(
                        filed.stream().map(one -> one.edit.returned()),
                        firstFormat.values().stream().map(WholeUnitDecision::returned))
                .flatMap(List::stream)
                .collect(Collectors.toSet());
    }

    /** Accepted or stale; empty if there is no decision on the unit. */
    public Optional<Ruling> ruling(Reach reach) {
        Optional<Ruling> first = inFirstFormat(reach);
        List<Filed> made = on(reach.unit());
        if (made.isEmpty() || first.filter(ruling -> !ruling.isOpen()).isPresent()) {
            return first;
        }
        String reasons = made.stream()
                .map(one -> PlainText.line(one.decision.why()))
                .distinct()
                .collect(Collectors.joining("; "));
        boolean trivial = made.stream().allMatch(one -> one.decision.trivial());
        return Optional.of(objection(reach, made).map(Ruling::stale).orElseGet(() -> accepted(trivial, reasons)));
    }

    private static Ruling accepted(boolean trivial, String why) {
        return Ruling.of(Ruling.Kind.ACCEPTED, "accepted" + (trivial ? " as trivial" : "") + " (" + why + ")");
    }

    private Optional<String> objection(Reach reach, List<Filed> made) {
        Unit unit = reach.unit();
        String moreUses = "the uses of " + unit + " have changed since its decision";
        for (Map.Entry<String, Set<String>> team : exemptions.teams(reach).entrySet()) {
            Predicate<Filed> seen = seenBy(team.getKey());
            List<Filed> own = made.stream().filter(seen).toList();
            if (!all(made, AcceptedEdit::contexts).containsAll(team.getValue())) {
                return Optional.of(moreUses);
            }
            if (own.isEmpty()) {
                return Optional.of("the decision on " + unit + " is not filed for " + team.getKey() + ", in "
                        + Decision.folderOf(team.getKey()));
            }
            if (!isAsAccepted(reach, own, seen, team.getValue())) {
                boolean lastStep = own.stream()
                        .anyMatch(one ->
                                one.decision.trivial() && one.edit.after().equals(edited.digest(reach, true)));
                return Optional.of(unit
                        + (lastStep
                                ? " was accepted as trivial, but the whole edit is not"
                                : " was edited again after its decision"));
            }
            if (!all(own, AcceptedEdit::newUnits).containsAll(edited.newUnits(reach))) {
                return Optional.of("what " + unit + " brings in was edited after its decision");
            }
            if (!all(own, AcceptedEdit::contexts).containsAll(team.getValue())
                    || !all(own, AcceptedEdit::newUses).containsAll(edited.newUses(reach))) {
                return Optional.of(moreUses);
            }
        }
        return Optional.empty();
    }

    private static Set<String> all(List<Filed> some, Function<AcceptedEdit, List<String>> part) {
        return some.stream().flatMap(one -> part.apply(one.edit).stream()).collect(Collectors.toSet());
    }

    /** A team answers only for what lies in its folder, or what one of its own members accepted. */
    private Predicate<Filed> seenBy(String team) {
        Author author = exemptions.author();
        if (team.isEmpty() || author.isOf(team)) {
            return one -> true;
        }
        return one -> one.file.startsWith(Decision.folderOf(team))
                || (one.decision.by().contains(team) && !author.isOutside(team));
    }

    private boolean isAsAccepted(Reach reach, List<Filed> own, Predicate<Filed> seen, Set<String> contexts) {
        if (own.stream()
                .anyMatch(one -> one.edit.before().equals(edited.digest(reach, false))
                        && one.edit.after().equals(edited.digest(reach, true)))) {
            return true;
        }
        Optional<EditedUnits> rest =
                remainder(reach, filed.stream().filter(seen).toList());
        if (rest.isEmpty()) {
            return false;
        }
        Set<Unit> judged = edited.all().stream().map(Reach::unit).collect(Collectors.toSet());
        List<String> files = edited.patchableFiles(reach.unit());
        return rest.get().all().stream()
                .filter(later -> later.unit().equals(reach.unit())
                        || (!judged.contains(later.unit())
                                && (later.unit().isKey()
                                        || files.contains(later.unit().file()))))
                .allMatch(later -> Collections.disjoint(later.contexts(), contexts)
                        || exemptions.applyTo(rest.get().comparison(), later));
    }

    /** What was edited beyond the decisions on a unit; empty where they have no patch to tell it by. */
    public Optional<EditedUnits> remainder(Reach reach) {
        return on(reach.unit()).isEmpty() ? Optional.empty() : remainder(reach, filed);
    }

    private Optional<EditedUnits> remainder(Reach reach, List<Filed> some) {
        List<String> files = edited.patchableFiles(reach.unit());
        List<AcceptedEdit> edits = some.stream().map(Filed::edit).distinct().toList();
        // A context that the change takes out of the settings could not be compared.
        boolean allKept = reach.contexts().stream()
                .allMatch(name -> comparison.after().context(name).isPresent()
                        || comparison.before().context(name).isEmpty());
        if (files.isEmpty() || !allKept || !patchedFiles(edits).containsAll(files)) {
            return Optional.empty();
        }
        return remainders
                .computeIfAbsent(Set.copyOf(edits), key -> beyond(edits))
                .filter(rest -> files.stream()
                        .allMatch(file ->
                                rest.comparison().before().units().root(file).isPresent()
                                        == comparison.after().units().root(file).isPresent()));
    }

    private Optional<EditedUnits> beyond(List<AcceptedEdit> edits) {
        Map<String, byte[]> accepted = new HashMap<>();
        patchedFiles(edits).forEach(file -> accepted.put(file, patched(file, patches(edits, file))));
        try {
            return Optional.of(
                    new EditedUnits(new Comparison(comparison.after().over(accepted, Set.of()), comparison.after())));
        } catch (Refusal brokenSettings) {
            return Optional.empty();
        }
    }

    private Set<String> patchedFiles(List<AcceptedEdit> edits) {
        return edits.stream()
                .flatMap(edit -> edit.patches().stream())
                .map(patch -> comparison.renamed(patch.file()))
                .filter(file -> edited.oldText(file).isPresent()
                        && EditedUnits.text(comparison.after(), file).isPresent())
                .collect(Collectors.toSet());
    }

    /** What some accepted edits do to a file. */
    public List<Patch> patches(List<AcceptedEdit> edits, String file) {
        return edits.stream()
                .flatMap(edit -> edit.patches().stream())
                .filter(patch -> comparison.renamed(patch.file()).equals(file))
                .map(patch -> new Patch(patch.hunks()))
                .toList();
    }

    /** A text file of the base with some patches, in its encoding and with its line ends. */
    public byte[] patched(String file, List<Patch> patches) {
        SourceText source =
                comparison.before().units().text(comparison.oldName(file)).orElseThrow();
        String plain = source.text().replace("\r\n", "\n");
        String text = Patch.apply(patches, plain);
        if (text.equals(plain)) {
            return comparison.before().units().bytes(comparison.oldName(file));
        }
        return source.encode(plain.equals(source.text()) ? text : text.replace("\n", "\r\n"));
    }

    /** Whether a decision accepts the unit exactly as a state has it. That is all there is to go by for a picture, and in format version 1. */
    public boolean acceptsAsIn(Snapshot state, Unit unit) {
        EditedUnits there = new EditedUnits(new Comparison(state, state));
        Reach reach = new Reach(unit);
        return on(unit).stream()
                        .anyMatch(one ->
                                one.edit.patches().isEmpty() && one.edit.after().equals(there.digest(reach, true)))
                || firstFormat.values().stream()
                        .anyMatch(decision -> decision.unit().equals(unit.toString())
                                && decision.after().equals(there.content(reach, true)));
    }

    /** A trivial one covers only its own step, which may follow another decision's. */
    private Optional<Ruling> inFirstFormat(Reach reach) {
        Unit unit = reach.unit();
        List<WholeUnitDecision> made = firstFormat.values().stream()
                .filter(decision -> decision.unit().equals(unit.toString()))
                .toList();
        if (made.isEmpty()) {
            return Optional.empty();
        }
        List<WholeUnitDecision> onThisText = made.stream()
                .filter(decision -> decision.after().equals(edited.content(reach, true)))
                .toList();
        List<WholeUnitDecision> onTheseUses = onThisText.stream()
                .filter(decision -> decision.uses().equals(edited.allUses(reach)))
                .toList();
        if (onThisText.isEmpty()) {
            return Optional.of(Ruling.stale(unit + " was edited again after its decision"));
        }
        if (onTheseUses.isEmpty()) {
            return Optional.of(Ruling.stale("the uses of " + unit + " have changed since its decision"));
        }
        return onTheseUses.stream()
                .filter(decision -> !decision.trivial()
                        || made.stream()
                                .anyMatch(earlier -> !earlier.equals(decision)
                                        && earlier.after().equals(decision.before()))
                        || Trivial.guard(comparison, reach).isEmpty())
                .findFirst()
                .map(decision -> accepted(decision.trivial(), PlainText.line(decision.why())))
                .or(() -> Optional.of(Ruling.stale(unit + " was accepted as trivial, but the whole edit is not")));
    }
}
