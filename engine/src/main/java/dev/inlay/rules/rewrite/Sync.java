package dev.inlay.rules.rewrite;

import dev.inlay.config.DocRepo;
import dev.inlay.message.Refusal;
import dev.inlay.resolve.Publication;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.compare.Sentences;
import dev.inlay.rules.judge.ForkDrift;
import dev.inlay.rules.records.Lineage;
import dev.inlay.rules.rewrite.edit.Draft;
import dev.inlay.rules.rewrite.edit.OriginText;
import dev.inlay.rules.rewrite.edit.Proof;
import dev.inlay.rules.rewrite.edit.UnitLookup;
import dev.inlay.rules.text.Markup;
import dev.inlay.rules.text.Reading;
import dev.inlay.rules.text.ThreeWay;
import dev.inlay.rules.text.Token;
import dev.inlay.rules.text.WordDiff;
import dev.inlay.rules.text.Wording;
import dev.inlay.source.Element;
import dev.inlay.source.PlainText;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Carries an origin's later edits into its forks. */
public final class Sync {
    private Sync() {}

    /**
     * Syncs some forks, or with none named, all that are behind.
     *
     * @param keepFork whether the fork's wording stands where both sides changed one place
     */
    public static Result plan(DocRepo repo, List<String> units, boolean keepFork) {
        Snapshot head = Snapshot.of(repo, List.of());
        Snapshot state = head;
        List<String> lines = new ArrayList<>();
        for (Map.Entry<String, Lineage> fork : UnitLookup.forks(head, units).entrySet()) {
            if (ForkDrift.isBehind(state, fork.getValue())) {
                state = sync(state, fork.getKey(), fork.getValue(), keepFork);
                lines.add("Synced " + fork.getValue().fork() + " with "
                        + fork.getValue().origin() + ".");
            }
        }
        return new Result(head, state, lines.isEmpty() ? "No fork is behind its origin." : String.join("\n", lines));
    }

    private static Snapshot sync(Snapshot state, String record, Lineage fork, boolean keepFork) {
        Draft draft = new Draft(state);
        String file = fork.forkUnit().file();
        String origin = OriginText.of(state, fork.originUnit(), fork.forkUnit());
        ThreeWay merge = new ThreeWay(
                keepingSpace(state, fork),
                piece -> fork.removed().stream()
                        .anyMatch(removed -> !removed.reworded()
                                && Wording.words(removed.sentence()).equals(Wording.words(Markup.text(piece)))));
        Optional<Element> element = OriginText.typed(state, fork.forkUnit());
        String base = String.join("\n", fork.text());
        if (element.isPresent() && Markup.isBalanced(base) && Markup.isBalanced(origin)) {
            draft.replace(
                    element.get(),
                    merge.element(
                            draft.withLineEndsOf(file, base),
                            draft.text(element.get()),
                            draft.withLineEndsOf(file, origin)));
        } else if (element.isEmpty() && state.units().text(file).isPresent()) {
            String ours = draft.source(file);
            draft.splice(
                    file,
                    0,
                    ours.length(),
                    merge.words(
                            draft.withLineEndsOf(file, base + (ours.endsWith("\n") ? "\n" : "")),
                            ours,
                            draft.withLineEndsOf(file, origin)));
        } else if (!keepFork) {
            throw Refusal.of(
                    fork.fork() + " cannot be merged as text: it is a picture, or " + record + " is damaged",
                    "Nothing was written. Bring it up to date by hand, then sync with 'keep-fork'.");
        }
        if (!merge.conflicts().isEmpty() && !keepFork) {
            throw conflict(state, fork, merge.conflicts());
        }
        draft.put(
                record,
                fork.with(
                                state.units().digest(fork.originUnit()),
                                origin.lines().toList(),
                                removed(fork, merge.keptOut()))
                        .bytes());
        Snapshot result = draft.result();
        prove(state, result, fork);
        return result;
    }

    private static Set<String> keepingSpace(Snapshot state, Lineage fork) {
        return Stream.of(fork.forkUnit(), fork.originUnit())
                .flatMap(unit -> state.units().elements(unit).stream())
                .flatMap(element -> element.find(Reading::keepsSpace).stream())
                .map(Element::name)
                .collect(Collectors.toSet());
    }

    private static Refusal conflict(Snapshot state, Lineage fork, List<ThreeWay.Conflict> conflicts) {
        StringBuilder text = new StringBuilder("the fork at " + state.units().location(fork.forkUnit())
                + " and its origin have a conflict: both changed the same words");
        for (ThreeWay.Conflict conflict : conflicts) {
            text.append("\n  The fork:   ")
                    .append(diff(conflict.base(), conflict.fork()))
                    .append("\n  The origin: ")
                    .append(diff(conflict.base(), conflict.origin()));
        }
        return Refusal.of(
                text.toString(),
                "Nothing was written. Give the fork the wording that it should have there, then sync with 'keep-fork'.");
    }

    private static WordDiff diff(String before, String after) {
        return WordDiff.of(Token.split(PlainText.line(before), ""), Token.split(PlainText.line(after), ""));
    }

    /** The origin's new wording of a removed sentence must stay out too. */
    private static List<Lineage.Removed> removed(Lineage fork, List<String> keptOut) {
        Set<Lineage.Removed> all = new LinkedHashSet<>(fork.removed());
        for (String sentence : keptOut.stream()
                .flatMap(piece -> Markup.sentences(piece).stream())
                .toList()) {
            fork.removed().stream()
                    .filter(old -> !old.reworded()
                            && Wording.likeness(Wording.words(old.sentence()), Wording.words(sentence)) >= 0.5)
                    .forEach(old ->
                            all.add(new Lineage.Removed(sentence, false, old.context(), old.topics(), old.left())));
        }
        return List.copyOf(all);
    }

    private static void prove(Snapshot before, Snapshot after, Lineage fork) {
        if (!after.units().exists(fork.forkUnit())) {
            throw Refusal.of(
                    "the merged text of " + fork.fork() + " would not be well-formed, or would have another id",
                    "Nothing was written. Carry the edit over by hand.");
        }
        for (Publication old : before.publications()) {
            Publication now = Proof.successor(old, after);
            Proof.noNewFault(old, now);
            if (old.context().frozen() && !Proof.readsAlike(old, now)) {
                throw Refusal.of(
                        "the frozen context " + old.context().name() + " uses " + fork.fork(), "Nothing was written.");
            }
            refuseIfTextReturns(old, now, fork);
        }
    }

    private static void refuseIfTextReturns(Publication old, Publication now, Lineage fork) {
        List<Lineage.Removed> removed = fork.removed().stream()
                .filter(one -> one.context().equals(old.context().name()))
                .toList();
        Set<String> topics =
                removed.stream().flatMap(one -> one.topics().stream()).collect(Collectors.toSet());
        Map<String, Sentences> before = Sentences.of(old, topics);
        Sentences.of(now, topics).forEach((topic, after) -> {
            for (Lineage.Removed one : removed) {
                int allowed =
                        Math.max(one.left(), before.getOrDefault(topic, after).count(one.sentence()));
                if (after.count(one.sentence()) > allowed) {
                    throw Refusal.of(
                            "it would bring back what the fork took out of " + topic + ":\n  | " + one.sentence(),
                            "Nothing was written. Carry the edit over by hand.");
                }
            }
        });
    }
}
