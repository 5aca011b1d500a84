package dev.inlay.rules.rewrite;

import dev.inlay.config.Context;
import dev.inlay.config.DocRepo;
import dev.inlay.message.Message;
import dev.inlay.message.NearMiss;
import dev.inlay.message.Refusal;
import dev.inlay.message.Severity;
import dev.inlay.resolve.Use;
import dev.inlay.rules.Call;
import dev.inlay.rules.Review;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.compare.Comparison;
import dev.inlay.rules.compare.Reach;
import dev.inlay.rules.records.Decision;
import dev.inlay.rules.records.Lineage;
import dev.inlay.rules.rewrite.edit.OriginText;
import dev.inlay.rules.rewrite.edit.Proof;
import dev.inlay.rules.rewrite.fork.CopyFork;
import dev.inlay.rules.rewrite.fork.Forked;
import dev.inlay.rules.rewrite.fork.PendingEdit;
import dev.inlay.rules.rewrite.fork.Removals;
import dev.inlay.rules.rewrite.fork.Wrap;
import dev.inlay.source.Element;
import dev.inlay.source.Unit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Confines a pending edit to some contexts. */
public final class Fork {
    private static final List<String> MODES = List.of(Lineage.VERSION, "wrap", "local", "shared");

    private final Review review;
    private final PendingEdit edit;
    private final Set<String> chosen = new LinkedHashSet<>();
    private final Set<String> others = new TreeSet<>();

    private Fork(Review review, PendingEdit edit, List<String> contexts) {
        this.review = review;
        this.edit = edit;
        Comparison comparison = new Comparison(edit.reverted(), edit.edited());
        edit.reverted().contexts().stream()
                .filter(context -> !comparison.differences(context).isEmpty())
                .map(Context::name)
                .forEach(others::add);
        contexts.stream().filter(others::contains).forEach(chosen::add);
        if (chosen.isEmpty()) {
            throw Refusal.of(
                    "the edit to " + edit.unit() + " does not reach " + String.join(", ", contexts),
                    "Nothing was written. It reaches " + (others.isEmpty() ? "no context" : String.join(", ", others))
                            + ".");
        }
        others.removeAll(chosen);
        others.forEach(this::refuseIfItNeedsTheEdit);
    }

    /** Other pending edits may rest on this one, as a new reference rests on a new id. */
    private void refuseIfItNeedsTheEdit(String name) {
        Function<Snapshot, Stream<Message>> errors = state -> state.context(name).stream()
                .flatMap(context -> state.publication(context).messages().stream())
                .filter(message -> message.severity() == Severity.ERROR);
        errors.apply(edit.reverted())
                .filter(error -> Stream.of(edit.edited(), review.comparison().before())
                        .flatMap(errors)
                        .noneMatch(known -> known.text().equals(error.text())))
                .findFirst()
                .ifPresent(error -> {
                    throw Refusal.of(
                            "with the base text back, " + name + " would have a fault: " + error.location() + ": "
                                    + error.text(),
                            "Nothing was written. Another pending edit rests on this one. Commit that first, and name HEAD as the base.");
                });
    }

    public static Result plan(DocRepo repo, Call call, String unit, List<String> contexts, String mode) {
        return plan(Review.of(Snapshot.of(repo, List.of()), call), unit, contexts, mode);
    }

    public static Result plan(Review review, String unit, List<String> contexts, String mode) {
        if (!MODES.contains(mode)) {
            throw Refusal.wrongCall(
                    "there is no mode '" + mode + "'",
                    NearMiss.offer(mode, MODES) + "The modes are: " + String.join(", ", MODES) + ".");
        }
        if (contexts.isEmpty()) {
            throw Refusal.wrongCall("a fork needs the contexts that it is for", "Name them, with commas between.");
        }
        if (mode.equals("local") && Set.copyOf(contexts).size() > 1) {
            throw Refusal.wrongCall("the mode 'local' is for one context", "Use the mode 'shared' for several.");
        }
        for (Context context : review.head().repo().settings().contexts(contexts)) {
            if (context.rev() != null
                    || review.comparison()
                            .before()
                            .context(context.name())
                            .orElse(context)
                            .frozen()) {
                throw Refusal.of(
                        "the context " + context.name() + " is "
                                + (context.rev() == null ? "frozen" : "pinned to a commit")
                                + ", so no edit can be for it",
                        "Nothing was written. Fork for the others.");
            }
        }
        PendingEdit edit = PendingEdit.of(review, unit);
        refuseIfConsumed(review, edit);
        Fork fork = new Fork(review, edit, contexts);
        try {
            return fork.in(mode);
        } catch (Refusal refusal) {
            try {
                return new Fork(review, edit.narrowed(review).orElseThrow(() -> refusal), contexts).in(mode);
            } catch (Refusal again) {
                throw refusal;
            }
        }
    }

    private static void refuseIfConsumed(Review review, PendingEdit edit) {
        Element element = edit.before();
        Stream<Unit> around = element == null
                ? Stream.of()
                : edit.reverted().units().outward(element).stream()
                        .flatMap(outer -> Stream.ofNullable(outer.origin().unit()));
        List<String> users = Stream.concat(Stream.of(edit.unit(), Unit.ofKey(edit.key())), around)
                .flatMap(used -> review.consumers().uses(used).stream())
                .map(Use::context)
                .distinct()
                .toList();
        if (!users.isEmpty()) {
            throw Refusal.of(
                    "other doc repos use " + edit.unit() + " (" + String.join(", ", users)
                            + "), and Inlay cannot prove what they would read",
                    "Nothing was written. Accept the edit, or put it in a new unit.");
        }
    }

    private Result in(String mode) {
        String names = String.join(", ", chosen);
        if (others.isEmpty()) {
            return new Result(
                    review.head(), decided(review.head()), "The edit reaches only " + names + ", so it needs no fork.");
        }
        Snapshot wanted = edit.isDeletion() ? new CopyFork(edit, chosen).withoutReferences() : edit.edited();
        Forked forked = Proof.first(ways(mode).stream()
                .<Supplier<Forked>>map(way -> () -> proved(way.get(), wanted))
                .toList());
        Lineage lineage = lineage(forked, edit.isDeletion() ? "deletion" : mode, wanted);
        Snapshot result = decided(forked.state().over(Map.of(lineage.file(), lineage.bytes()), Set.of()));
        String done = edit.isDeletion()
                ? "Took " + edit.unit() + " out of " + names
                : "Forked " + edit.named() + " for " + names + " as " + forked.copy();
        return new Result(
                review.head(),
                result,
                "Base: " + review.base() + "\n" + done + ".\nAs at the base: " + String.join(", ", others) + ".");
    }

    private List<Supplier<Forked>> ways(String mode) {
        if (edit.isDeletion()) {
            return List.of(() -> new CopyFork(edit, chosen).drop(true));
        }
        if (mode.equals(Lineage.VERSION)) {
            return new CopyFork(edit, chosen).ways();
        }
        Wrap wrap = new Wrap(edit, chosen);
        if (!edit.key().isEmpty()) {
            return wrap.inKey();
        }
        return mode.equals("wrap")
                ? List.of(wrap::inNewUnit, wrap::pushed)
                : List.of(wrap::inOwnTopic, () -> wrap.inOwnFile(others));
    }

    private Forked proved(Forked forked, Snapshot wanted) {
        Proof.same(wanted, forked.state(), chosen::contains);
        Proof.same(edit.reverted(), forked.state(), name -> !chosen.contains(name));
        return forked;
    }

    private Lineage lineage(Forked forked, String mode, Snapshot wanted) {
        boolean isCopy = mode.equals(Lineage.VERSION);
        String origin = edit.unit().file();
        List<Lineage.Removed> removed = Removals.between(
                new Comparison(edit.reverted(), wanted),
                chosen,
                topic -> edit.isWholeFile() && topic.equals(origin)
                        ? List.of(topic, forked.copy().file())
                        : List.of(topic));
        String digest = isCopy ? forked.state().units().digest(edit.unit()) : "";
        String text = isCopy ? OriginText.of(forked.state(), edit.unit(), forked.copy()) : "";
        return new Lineage(
                forked.copy().toString(),
                edit.unit().toString(),
                mode,
                List.copyOf(chosen),
                edit.key(),
                forked.conditions(),
                digest,
                text.lines().toList(),
                removed);
    }

    /** Naming the contexts is a decision. Where it reaches someone else's, it is written down for their review. */
    private Snapshot decided(Snapshot state) {
        Review after = review.with(state);
        Set<Unit> otherEdits =
                review.with(edit.reverted()).reaches().stream().map(Reach::unit).collect(Collectors.toSet());
        Map<String, byte[]> written = new HashMap<>();
        Set<String> spent = new HashSet<>(
                otherEdits.contains(edit.unit()) || others.isEmpty()
                        ? Set.of()
                        : after.decisionsOn(edit.named()).keySet());
        for (Reach reach : after.reaches()) {
            if (!otherEdits.contains(reach.unit())
                    && chosen.containsAll(reach.contexts())
                    && after.needsDecision(reach)
                    && (!others.isEmpty() || after.covering(reach).isEmpty())) {
                Decision decision =
                        after.decide(reach, "Meant only for " + String.join(", ", chosen), false, List.of());
                written.put(decision.file(), decision.bytes());
            }
        }
        spent.removeAll(written.keySet());
        return state.over(written, spent);
    }
}
