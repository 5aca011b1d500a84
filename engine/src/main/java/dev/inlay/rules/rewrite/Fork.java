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
import dev.inlay.rules.compare.Units;
import dev.inlay.rules.judge.EditedUnits;
import dev.inlay.rules.judge.NewDecision;
import dev.inlay.rules.records.Lineage;
import dev.inlay.rules.rewrite.edit.OriginText;
import dev.inlay.rules.rewrite.edit.Proof;
import dev.inlay.rules.rewrite.edit.Withdrawal;
import dev.inlay.rules.rewrite.fork.CopyFork;
import dev.inlay.rules.rewrite.fork.Forked;
import dev.inlay.rules.rewrite.fork.PendingEdit;
import dev.inlay.rules.rewrite.fork.Removals;
import dev.inlay.rules.rewrite.fork.SettledEdits;
import dev.inlay.rules.rewrite.fork.Wrap;
import dev.inlay.source.Element;
import dev.inlay.source.PlainText;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Confines a pending edit to some contexts. */
public final class Fork {
    private static final List<String> MODES = List.of(Lineage.VERSION, "wrap", "local", "shared");
    private static final int MOST_DIFFS = 8;
    private static final int LONGEST_DIFF = 300;

    private final Review review;

    /** The working files against the base with the edits that stay for all. */
    private final Review since;

    private final PendingEdit edit;
    private final Set<String> chosen = new LinkedHashSet<>();
    private final Set<String> others = new TreeSet<>();

    private Fork(Review review, Review since, PendingEdit edit, List<String> contexts) {
        this.review = review;
        this.since = since;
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
                .filter(error -> Stream.of(edit.edited(), since.comparison().before())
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
        Snapshot settled = SettledEdits.of(review, unit);
        if (settled.equals(review.comparison().before())) {
            return plan(review, review, unit, contexts, mode);
        }
        Review since = review.since(settled);
        if (PendingEdit.isPending(since, unit)) {
            return plan(review, since, unit, contexts, mode);
        }
        return inPlaceOfDecision(review, unit, contexts, mode);
    }

    /** All of the edit was accepted. A writer may still change their mind about a decision that is not committed. */
    private static Result inPlaceOfDecision(Review review, String unit, List<String> contexts, String mode) {
        PendingEdit edit = PendingEdit.of(review, unit);
        Set<Unit> accepted = review.reaches().stream()
                .map(Reach::unit)
                .filter(one -> !review.decisions().filesOn(one).isEmpty())
                .collect(Collectors.toSet());
        accepted.retainAll(review.since(edit.reverted()).reaches().stream()
                .map(Reach::unit)
                .toList());
        Set<String> files = accepted.stream()
                .flatMap(one -> review.decisions().filesOn(one).stream())
                .collect(Collectors.toCollection(TreeSet::new));
        if (files.isEmpty() || files.stream().anyMatch(file -> SettledEdits.isCommitted(review, file))) {
            String remedy = files.isEmpty()
                    ? "Edit it for the contexts that are to differ, then fork."
                    : "To take that back, delete " + String.join(" and ", files) + " first.";
            throw Refusal.of(
                    "all of the edit to " + edit.named()
                            + " is settled for every context, so there is nothing to confine",
                    "Nothing was written. " + remedy);
        }
        Result forked = plan(review.with(Withdrawal.of(review, review.head(), accepted)), unit, contexts, mode);
        return new Result(
                review.head(),
                forked.state(),
                forked.summary() + "\nThe decision that accepted it for all is withdrawn.");
    }

    private static Result plan(Review review, Review since, String unit, List<String> contexts, String mode) {
        PendingEdit edit = PendingEdit.of(since, unit);
        refuseIfConsumed(review, edit);
        Fork fork = new Fork(review, since, edit, contexts);
        try {
            return fork.in(mode);
        } catch (Refusal refusal) {
            try {
                return new Fork(review, since, edit.narrowed(since).orElseThrow(() -> refusal), contexts).in(mode);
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
        List<String> lines = new ArrayList<>(List.of("Base: " + review.base(), done + "."));
        lines.addAll(whoGetsWhat(wanted));
        if (forked.needsInlay(edit)) {
            lines.add(
                    "DITA-OT 4.4 misreads this form of fork. If you still publish with it, fork the edited elements one by one, as FILE:LINE.");
        }
        return new Result(review.head(), result, String.join("\n", lines));
    }

    private List<String> whoGetsWhat(Snapshot wanted) {
        String rest = String.join(", ", others);
        List<String> lines = new ArrayList<>(List.of("Only for " + String.join(", ", chosen) + ":"));
        lines.addAll(diffs(edit.reverted(), wanted, reach -> true));
        List<String> kept = since.equals(review)
                ? List.of()
                : diffs(review.comparison().before(), edit.reverted(), this::isAroundTheEdit);
        if (kept.isEmpty()) {
            lines.add("As at the base: " + rest + ".");
        } else {
            lines.add(
                    "Without that, " + rest + (others.size() == 1 ? " keeps" : " keep") + " what was settled for all:");
            lines.addAll(kept);
        }
        return lines;
    }

    private boolean isAroundTheEdit(Reach reach) {
        Units units = edit.reverted().units();
        return reach.unit().equals(edit.named())
                || Stream.ofNullable(edit.before())
                        .anyMatch(forked -> units.elements(reach.unit()).stream()
                                .anyMatch(other -> units.outward(other).contains(forked)
                                        || units.outward(forked).contains(other)));
    }

    private List<String> diffs(Snapshot before, Snapshot after, Predicate<Reach> wanted) {
        List<String> diffs = new EditedUnits(new Comparison(before, after))
                .all().stream()
                        .filter(wanted)
                        .flatMap(reach -> reach.byContext(review.author().ownership()).stream())
                        .flatMap(context -> context.diffs().stream())
                        .map(diff -> "  | " + PlainText.shorten(diff.toString(), LONGEST_DIFF))
                        .distinct()
                        .toList();
        return diffs.size() <= MOST_DIFFS
                ? diffs
                : Stream.concat(
                                diffs.stream().limit(MOST_DIFFS),
                                Stream.of("  | and " + (diffs.size() - MOST_DIFFS) + " more"))
                        .toList();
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
        Supplier<Forked> beside = () -> wrap.inOwnFile(others);
        if (!mode.equals("wrap")) {
            return List.of(wrap::inOwnTopic, beside);
        }
        // DITA-OT misreads a wrapper that is pushed, or that takes the place of a topic's page.
        boolean isTopic = Stream.ofNullable(edit.after()).anyMatch(element -> element.is("topic/topic"));
        return isTopic
                ? List.of(beside, wrap::inNewUnit, wrap::pushed)
                : List.of(wrap::inNewUnit, beside, wrap::pushed);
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
        Review without = review.with(edit.reverted());
        Set<Unit> otherEdits = without.reaches().stream()
                .filter(reach -> without.ruling(reach).isOpen())
                .map(Reach::unit)
                .collect(Collectors.toSet());
        NewDecision decision = new NewDecision(after.exemptions());
        for (Reach reach : after.reaches()) {
            if (!otherEdits.contains(reach.unit()) && after.ruling(reach).isOpen()) {
                Review.Undecided rest = after.undecided(reach);
                if (chosen.containsAll(rest.reach().contexts())) {
                    decision.add(rest.among(), rest.reach(), List.of());
                }
            }
        }
        return state.over(
                decision.files(
                        "Meant only for " + String.join(", ", chosen),
                        false,
                        review.base().commit()),
                Set.of());
    }
}
