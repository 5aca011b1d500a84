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
import dev.inlay.rules.judge.ReturnedSentence;
import dev.inlay.rules.records.Decision;
import dev.inlay.rules.rewrite.edit.UnitLookup;
import dev.inlay.source.Element;
import dev.inlay.source.Sources;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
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
        Review review = Review.of(Snapshot.of(repo, List.of()), call);
        return request.prune ? prune(review) : accept(review, request, why);
    }

    private static Result accept(Review review, Request request, String why) {
        List<ReturnedSentence> returned = review.returned();
        Map<Unit, Reach> open = new TreeMap<>();
        returned.forEach(one -> open.put(one.reach().unit(), one.reach()));
        review.reaches().forEach(reach -> open.put(reach.unit(), reach));
        Set<Reach> chosen = new LinkedHashSet<>();
        request.units.forEach(typed -> chosen.addAll(find(review, typed, open)));
        if (request.all) {
            returned.stream()
                    .filter(one -> !one.isAcceptedBy(review.decisions().values()))
                    .forEach(one ->
                            chosen.add(requireNonNull(open.get(one.reach().unit()))));
            review.reaches().stream()
                    .filter(reach -> !review.frozen(reach).isEmpty()
                            || (review.needsDecision(reach)
                                    && review.covering(reach).isEmpty()))
                    .forEach(chosen::add);
        }
        Map<String, byte[]> written = new HashMap<>();
        Set<String> superseded = new HashSet<>();
        List<String> lines = new ArrayList<>(List.of("Base: " + review.base()));
        for (Reach reach : chosen) {
            List<String> back = returned.stream()
                    .filter(one -> one.reach().unit().equals(reach.unit()))
                    .map(ReturnedSentence::identity)
                    .toList();
            refuseIfBarred(review, reach, request.trivial, !back.isEmpty());
            Decision decision = review.decide(reach, why, request.trivial, back);
            superseded.addAll(review.decisionsOn(reach.unit()).keySet());
            written.put(decision.file(), decision.bytes());
            String contexts = decision.contexts().isEmpty() ? "" : " for " + String.join(", ", decision.contexts());
            String reviewers = decision.owners().isEmpty()
                    ? ""
                    : " Ask for a review from " + String.join(", ", decision.owners()) + ".";
            lines.add("Accepted " + reach.unit() + contexts + "." + reviewers);
        }
        superseded.removeAll(written.keySet());
        if (chosen.isEmpty()) {
            lines.add("No edit needs a decision.");
        }
        return new Result(review.head(), review.head().over(written, superseded), String.join("\n", lines));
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
        Map<String, Decision> all = Decision.read(sources, sources.files(), new ArrayList<>());
        Set<String> back =
                review.returned().stream().map(ReturnedSentence::identity).collect(Collectors.toSet());
        Set<String> edited = review.reaches().stream()
                .filter(reach -> review.covering(reach).isPresent())
                .map(reach -> reach.unit().toString())
                .collect(Collectors.toSet());
        Optional<Sources> pushed = upstream(review);
        Set<String> spent = new TreeSet<>();
        all.forEach((file, decision) -> {
            boolean needed = review.decisions().containsKey(file)
                    ? edited.contains(decision.unit()) || !Collections.disjoint(back, decision.returned())
                    : pushed.filter(upstream -> !upstream.exists(file)).isPresent()
                            && review.base().why().startsWith("HEAD");
            if (!needed) {
                spent.add(file);
            }
        });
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
