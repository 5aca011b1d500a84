package dev.inlay.rules;

import dev.inlay.config.Context;
import dev.inlay.config.Settings;
import dev.inlay.git.Base;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.resolve.Use;
import dev.inlay.rules.compare.Comparison;
import dev.inlay.rules.compare.ConsumerReach;
import dev.inlay.rules.compare.Reach;
import dev.inlay.rules.compare.Reaches;
import dev.inlay.rules.compare.Units;
import dev.inlay.rules.judge.Author;
import dev.inlay.rules.judge.ReturnedSentence;
import dev.inlay.rules.judge.Trivial;
import dev.inlay.rules.records.Decision;
import dev.inlay.rules.records.Digest;
import dev.inlay.rules.records.Lineage;
import dev.inlay.source.MountedSources;
import dev.inlay.source.Sources;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A pending change: the base, the state that is judged against it, and the reach of each edited unit. */
public final class Review {
    private final Call call;
    private final Base base;
    private final Comparison comparison;
    private final ConsumerReach consumers;
    private final Author author;
    private final List<Message> faults = new ArrayList<>();
    private final Map<String, Decision> decisions;
    private final Map<String, Lineage> forks;
    private @Nullable Reaches reaches;

    Review(Call call, Base base, Snapshot before, Snapshot after) {
        this.call = call;
        this.base = base;
        this.comparison = new Comparison(before, after);
        this.consumers = new ConsumerReach(comparison);
        this.author = new Author(comparison, consumers.contexts(), base, call.as());
        this.decisions = Decision.read(
                after.sources(),
                comparison.changedFiles().stream()
                        .filter(after.sources()::exists)
                        .toList(),
                faults);
        this.forks = Lineage.read(after.sources(), after.sources().files(), faults);
    }

    /** The working files against the base that the call or git gives. */
    public static Review of(Snapshot head, Call call) {
        Sources own = head.sources() instanceof MountedSources mounted ? mounted.base() : head.sources();
        // Git is read on one core, so the others parse meanwhile.
        CompletableFuture<?> parsing = CompletableFuture.runAsync(
                        () -> head.contexts().stream().limit(1).forEach(head::publication))
                .exceptionally(thrownAgainBelow -> null);
        Base base = Base.find(head.repo().root(), own, call.base(), call.environment());
        if (base.before().isEmpty() && base.added().isEmpty()) {
            return new Review(call, base, head, head);
        }
        // Resolved first, so that the base can reuse each resolved topic that the change leaves alone.
        parsing.join();
        head.publications();
        Snapshot before = atBase(head, base);
        before.publications();
        return new Review(call, base, before, head);
    }

    /** Where the base has no settings, or broken ones, the change that brings them is judged by them. */
    private static Snapshot atBase(Snapshot head, Base base) {
        Set<String> added = new HashSet<>(base.added());
        added.remove(Settings.FILE);
        try {
            Snapshot state = head.over(base.before(), added);
            state.contexts();
            return state;
        } catch (Refusal broken) {
            Map<String, byte[]> before = new HashMap<>(base.before());
            head.contexts().forEach(context -> {
                before.remove(context.location().file());
                added.remove(context.location().file());
            });
            before.remove(Settings.FILE);
            return head.over(before, added);
        }
    }

    /** The same base against what an operation would leave. */
    public Review with(Snapshot result) {
        return new Review(call, base, comparison.before(), result);
    }

    public Call call() {
        return call;
    }

    public Base base() {
        return base;
    }

    public Snapshot head() {
        return comparison.after();
    }

    public Comparison comparison() {
        return comparison;
    }

    public ConsumerReach consumers() {
        return consumers;
    }

    public Author author() {
        return author;
    }

    /** The records that cannot be read. */
    List<Message> faults() {
        return faults;
    }

    /** The decisions that this change brings, by file. One that the base has is only a record. */
    public Map<String, Decision> decisions() {
        return decisions;
    }

    /** The lineage of every fork, by file. */
    public Map<String, Lineage> forks() {
        return forks;
    }

    /** Each edited unit whose edit changes resolved content. */
    public List<Reach> reaches() {
        return comparison.changedFiles().isEmpty() ? List.of() : List.copyOf(index().all());
    }

    /** The sentences that a fork took out, and that this change brings back. */
    public List<ReturnedSentence> returned() {
        return ReturnedSentence.in(comparison, forks.values(), reaches());
    }

    private Reaches index() {
        if (reaches == null) {
            reaches = new Reaches(comparison, consumers);
        }
        return reaches;
    }

    /** The frozen contexts among those reached. */
    public List<String> frozen(Reach reach) {
        return Stream.concat(comparison.before().contexts().stream(), consumers.contexts().stream())
                .filter(Context::frozen)
                .map(Context::name)
                .filter(reach.contexts()::contains)
                .toList();
    }

    /** Whether it reaches several uses that are not all the author's. */
    public boolean needsDecision(Reach reach) {
        return author.ownership().count(reach.uses()) > 1
                && !reach.uses().stream().allMatch(author::owns);
    }

    /** A decision bound to the unit as it is now, and to the set of its uses. */
    public Decision decide(Reach reach, String why, boolean trivial, List<String> returned) {
        Unit unit = reach.unit();
        boolean isRange = reach.isRange(head().units());
        List<String> owners = reach.uses().stream()
                .flatMap(use -> author.ownership().owners(use).stream())
                .distinct()
                .sorted()
                .toList();
        return new Decision(
                unit.toString(),
                why,
                trivial,
                List.copyOf(reach.contexts()),
                owners,
                base.commit(),
                content(
                        comparison.before().units(),
                        new Unit(comparison.oldName(unit.file()), unit.fragment()),
                        isRange),
                content(head().units(), unit, isRange),
                Digest.of(identities(index().uses(unit)) + "\nreached\n" + identities(reach.uses())),
                returned);
    }

    /** A range is bound with all that stands beside its first element. */
    private static String content(Units units, Unit unit, boolean isRange) {
        return units.elements(unit).stream()
                .filter(first -> isRange)
                .flatMap(first -> units.outward(first).stream().skip(1))
                .findFirst()
                .map(Units::digest)
                .orElseGet(() -> units.digest(unit));
    }

    /** A use is its context, its publishing topic and its chain, not its line. */
    private static String identities(List<Use> uses) {
        return uses.stream()
                .map(use -> use.context() + " " + use.topic() + " " + use.via())
                .sorted()
                .collect(Collectors.joining("\n"));
    }

    /** This change's decisions on a unit. */
    public Map<String, Decision> decisionsOn(Unit unit) {
        Map<String, Decision> found = new TreeMap<>(decisions);
        found.values().removeIf(decision -> !decision.unit().equals(unit.toString()));
        return found;
    }

    /** The decision that covers an edit. A trivial one covers only its own step, which may follow another decision's. */
    public Optional<Decision> covering(Reach reach) {
        Collection<Decision> made = decisionsOn(reach.unit()).values();
        if (made.isEmpty()) {
            return Optional.empty();
        }
        Decision wanted = decide(reach, "", false, List.of());
        return made.stream()
                .filter(decision -> decision.after().equals(wanted.after())
                        && decision.uses().equals(wanted.uses()))
                .filter(decision -> !decision.trivial()
                        || made.stream()
                                .anyMatch(earlier -> !earlier.equals(decision)
                                        && earlier.after().equals(decision.before()))
                        || objectionToTrivial(reach).isEmpty())
                .findFirst();
    }

    /** Why an edit is not trivial; empty if it is. */
    public Optional<String> objectionToTrivial(Reach reach) {
        return Trivial.objection(comparison, reach);
    }
}
