package dev.inlay.rules.rewrite;

import static java.util.Objects.requireNonNull;

import dev.inlay.config.DocRepo;
import dev.inlay.git.CommitSources;
import dev.inlay.message.Refusal;
import dev.inlay.rules.Call;
import dev.inlay.rules.Change;
import dev.inlay.rules.Review;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.compare.Reach;
import dev.inlay.rules.judge.NewDecision;
import dev.inlay.rules.judge.PendingDecisions;
import dev.inlay.rules.judge.ReturnedSentence;
import dev.inlay.rules.judge.Ruling;
import dev.inlay.rules.records.Decision;
import dev.inlay.rules.records.WholeUnitDecision;
import dev.inlay.rules.rewrite.edit.UnitLookup;
import dev.inlay.rules.rewrite.edit.Withdrawal;
import dev.inlay.rules.text.WordDiff;
import dev.inlay.source.Element;
import dev.inlay.source.Sources;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes decisions, and prunes those that no longer matter. */
public final class Accept {
    private Accept() {}

    /**
     * What {@code accept} was asked.
     *
     * @param all every edit that needs a decision, in place of named units
     */
    public record Request(
            List<String> units, boolean all, @Nullable String why, boolean trivial, boolean prune) {}

    public static Result plan(DocRepo repo, Call call, Request request) {
        // A wrong call is refused before any context is resolved.
        reason(call, request);
        return plan(Review.of(Snapshot.of(repo, List.of()), call), request);
    }

    public static Result plan(Review review, Request request) {
        String why = reason(review.call(), request);
        return request.prune ? prune(review) : accept(review, request, why);
    }

    private static String reason(Call call, Request request) {
        if (Collections.frequency(List.of(!request.units.isEmpty(), request.all, request.prune), true) != 1) {
            throw Refusal.wrongCall(
                    "accept needs units, or 'all', or 'prune', and only one of the three",
                    "Run check: it prints the command for each edit.");
        }
        String why = request.why == null ? "" : request.why.strip();
        if (why.isEmpty() && request.trivial) {
            why = "Trivial";
        }
        if (why.isEmpty() && !request.prune) {
            throw Refusal.wrongCall(
                    "a decision needs its reason",
                    "Say with " + (call.maven() ? "-Dinlay.why" : "--why")
                            + " why the edit is right for every context that it reaches.");
        }
        return why;
    }

    private static Result accept(Review review, Request request, String why) {
        List<ReturnedSentence> returned = review.returned();
        Map<Unit, Reach> open = new TreeMap<>();
        returned.forEach(one -> open.put(one.reach().unit(), one.reach()));
        review.reaches().forEach(reach -> open.put(reach.unit(), reach));
        Set<Reach> chosen = new LinkedHashSet<>();
        request.units.forEach(typed -> chosen.addAll(find(review, typed, open)));
        chosen.addAll(sameEdits(review, chosen));
        if (request.all) {
            returned.stream()
                    .filter(one -> !review.decisions().returned().contains(one.identity()))
                    .forEach(one ->
                            chosen.add(requireNonNull(open.get(one.reach().unit()))));
            review.reaches().stream()
                    .filter(reach -> !review.frozen(reach).isEmpty()
                            || review.ruling(reach).isOpen())
                    .forEach(chosen::add);
        }
        NewDecision decision = new NewDecision(review.exemptions());
        Set<Unit> superseded = new HashSet<>();
        List<String> lines = new ArrayList<>(List.of("Base: " + review.base()));
        for (Reach reach : chosen) {
            List<String> back = returned.stream()
                    .filter(one -> one.reach().unit().equals(reach.unit()))
                    .map(ReturnedSentence::identity)
                    .toList();
            refuseIfBarred(review, reach, request.trivial, !back.isEmpty());
            // A trivial step is added to the decisions before it. Any other takes their place.
            Review.Undecided edit =
                    request.trivial ? review.undecided(reach) : new Review.Undecided(review.edited(), reach);
            if (edit.reach().equals(reach)) {
                superseded.add(reach.unit());
            }
            List<String> teams = decision.add(edit.among(), edit.reach(), back);
            String contexts = reach.contexts().isEmpty() ? "" : " for " + String.join(", ", reach.contexts());
            String reviewers = teams.isEmpty() ? "" : " Ask for a review from " + String.join(", ", teams) + ".";
            lines.add("Accepted " + reach.unit() + contexts + "." + reviewers);
        }
        if (chosen.isEmpty()) {
            lines.add("No edit needs a decision.");
        }
        Snapshot result = Withdrawal.of(review, review.head(), superseded)
                .over(decision.files(why, request.trivial, review.base().commit()), Set.of());
        return new Result(review.head(), result, String.join("\n", lines));
    }

    /** The undecided edits that change the very same words in other units, and reach no other context. */
    private static List<Reach> sameEdits(Review review, Set<Reach> named) {
        Function<Reach, Set<List<WordDiff.Piece>>> words =
                reach -> reach.byContext(review.author().ownership()).stream()
                        .flatMap(context -> context.diffs().stream())
                        .map(WordDiff::changes)
                        .collect(Collectors.toSet());
        return review.reaches().stream()
                .filter(other -> !named.isEmpty()
                        && !named.contains(other)
                        && review.frozen(other).isEmpty()
                        && review.ruling(other).kind() == Ruling.Kind.UNDECIDED)
                .filter(other -> named.stream()
                        .anyMatch(reach -> reach.contexts().containsAll(other.contexts())
                                && !words.apply(reach).isEmpty()
                                && words.apply(reach).equals(words.apply(other))))
                .toList();
    }

    private static void refuseIfBarred(Review review, Reach reach, boolean trivial, boolean bringsBack) {
        List<String> frozen = review.frozen(reach);
        if (!frozen.isEmpty()) {
            throw Refusal.of(
                    "the edit to " + reach.unit() + " changes the frozen context " + String.join(", ", frozen)
                            + ", and no decision clears that",
                    "Nothing was written. Undo the edit, or fork it for the other contexts.");
        }
        if (!trivial) {
            return;
        }
        Optional<String> objection =
                bringsBack ? Optional.of("text that a fork took out") : review.objectionToTrivial(reach);
        if (objection.isPresent()) {
            throw Refusal.of(
                    "the edit to " + reach.unit() + " is not trivial: it touches " + objection.get(),
                    "Nothing was written. If it is right for every context:\n    "
                            + review.call().command("accept", reach.unit().toString(), "why", "REASON"));
        }
    }

    /** The edit of that very unit; else those inside it; else the one that holds it. */
    private static List<Reach> find(Review review, String typed, Map<Unit, Reach> open) {
        Snapshot head = review.head();
        Optional<Element> place = UnitLookup.place(head, typed);
        Unit unit = place.isPresent() ? Unit.ofFile(place.get().origin().file()) : UnitLookup.unit(head, typed);
        if (place.isEmpty() && open.containsKey(unit)) {
            return List.of(open.get(unit));
        }
        List<Element> named = place.map(List::of).orElseGet(() -> head.units().elements(unit));
        List<Reach> inside = open.values().stream()
                .filter(reach -> head.units().elements(reach.unit()).stream()
                        .anyMatch(element -> !Collections.disjoint(head.units().outward(element), named)))
                .toList();
        if (!inside.isEmpty()) {
            return inside;
        }
        boolean differs = place.isPresent()
                || !head.units()
                        .digest(unit)
                        .equals(review.comparison().before().units().digest(unit));
        for (Element around :
                named.isEmpty() || !differs ? List.<Element>of() : head.units().outward(named.get(0))) {
            for (Reach reach : open.values()) {
                if (head.units().elements(reach.unit()).contains(around)) {
                    return List.of(reach);
                }
            }
        }
        if (!head.units().exists(unit)) {
            throw UnitLookup.unknown(head, unit);
        }
        throw Refusal.of(
                "no context reads " + typed + " differently than at the base, " + review.base(),
                open.isEmpty()
                        ? "There is nothing to accept."
                        : "The edited units are:\n    "
                                + open.keySet().stream().map(Unit::toString).collect(Collectors.joining("\n    ")));
    }

    /** Keeps the decisions that the pending change needs, and those that CI has yet to see. */
    private static Result prune(Review review) {
        Sources sources = review.head().sources();
        PendingDecisions pending = review.decisions();
        Set<String> needed = new HashSet<>();
        review.reaches().stream()
                .filter(reach ->
                        pending.ruling(reach).filter(ruling -> !ruling.isOpen()).isPresent())
                .forEach(reach -> needed.addAll(pending.filesOn(reach.unit())));
        review.returned().stream()
                .filter(one -> pending.returned().contains(one.identity()))
                .forEach(one -> needed.addAll(pending.filesOn(one.reach().unit())));
        Set<String> spent = new TreeSet<>(
                Decision.read(sources, sources.files(), new ArrayList<>()).keySet());
        spent.addAll(WholeUnitDecision.read(sources, sources.files(), new ArrayList<>())
                .keySet());
        spent.removeAll(needed);
        if (review.base().why().startsWith("HEAD")) {
            upstream(review)
                    .ifPresent(
                            pushed -> spent.removeIf(file -> review.base().isUnchanged(file) && !pushed.exists(file)));
        }
        return new Result(
                review.head(),
                review.head().over(Map.of(), spent),
                "Base: " + review.base() + "\nPruned " + Change.count(spent.size(), "decision")
                        + ". Git's history keeps them.");
    }

    private static Optional<Sources> upstream(Review review) {
        try {
            return Optional.of(CommitSources.open(review.head().repo().root(), "@{upstream}"));
        } catch (Refusal none) {
            return Optional.empty();
        }
    }
}
