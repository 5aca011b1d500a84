package dev.inlay.rules;

import dev.inlay.config.Context;
import dev.inlay.config.Settings;
import dev.inlay.git.Base;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.resolve.Publication;
import dev.inlay.rules.compare.Comparison;
import dev.inlay.rules.compare.ConsumerReach;
import dev.inlay.rules.compare.Reach;
import dev.inlay.rules.judge.Author;
import dev.inlay.rules.judge.EditedUnits;
import dev.inlay.rules.judge.Exemptions;
import dev.inlay.rules.judge.Homes;
import dev.inlay.rules.judge.PendingDecisions;
import dev.inlay.rules.judge.ReturnedSentence;
import dev.inlay.rules.judge.Reverts;
import dev.inlay.rules.judge.Ruling;
import dev.inlay.rules.judge.Trivial;
import dev.inlay.rules.records.Lineage;
import dev.inlay.source.MountedSources;
import dev.inlay.source.Sources;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** A pending change: the base, the state that is judged against it, and the reach of each edited unit. */
public final class Review {
    private final Call call;
    private final Base base;
    private final EditedUnits edited;
    private final Exemptions exemptions;
    private final List<Message> faults = new ArrayList<>();
    private final PendingDecisions decisions;
    private final Reverts reverts;
    private final Map<String, Lineage> forks;
    private final Map<Reach, Ruling> rulings = new HashMap<>();

    Review(Call call, Base base, Snapshot before, Snapshot after) {
        this(call, base, new EditedUnits(new Comparison(before, after)), new Trivial(before));
    }

    private Review(Call call, Base base, EditedUnits edited, Trivial trivial) {
        Comparison comparison = edited.comparison();
        this.call = call;
        this.base = base;
        this.edited = edited;
        this.exemptions = new Exemptions(
                new Author(comparison, edited.consumers().contexts(), base, call),
                new Homes(comparison.before().repo().settings()),
                trivial);
        this.decisions = new PendingDecisions(edited, exemptions, faults);
        this.reverts = new Reverts(edited, base.checkout().reverted());
        this.forks = Lineage.read(head().sources(), head().sources().files(), faults);
    }

    /** The working files against the base that the call or git gives. */
    public static Review of(Snapshot working, Call call) {
        // Git is read on one core, so the others parse meanwhile.
        CompletableFuture<?> parsing = CompletableFuture.runAsync(
                        () -> working.contexts().stream().limit(1).forEach(working::publication))
                .exceptionally(thrownAgainBelow -> null);
        Base base = Base.find(working.repo().root(), ownSources(working), call.base(), call.environment());
        if (!base.before().isEmpty() || !base.added().isEmpty()) {
            parsing.join();
        }
        return of(working.over(base.checkout().leftOut(), Set.of()), base, call);
    }

    /** A state against a base whose files are given against that state. */
    static Review of(Snapshot head, Base base, Call call) {
        if (base.before().isEmpty()
                && base.added().isEmpty()
                && base.checkout().lacking().isEmpty()) {
            return new Review(call, base, head, head);
        }
        // Resolved first, so that the base can reuse each resolved topic that the change leaves alone.
        List<Publication> publications = head.publications();
        base.checkout().lacking().forEach((folder, commit) -> {
            if (publications.stream()
                    .flatMap(publication -> publication.read().stream())
                    .anyMatch(file -> file.startsWith(folder))) {
                throw Refusal.of(
                        "the submodule '" + folder.substring(0, folder.length() - 1) + "' lacks the commit " + commit,
                        "Run 'git fetch origin " + commit + "' in it.");
            }
        });
        Snapshot before = atBase(head, base);
        before.publications();
        return new Review(call, base, before, head);
    }

    /** The files that git knows of: all but those of libraries. */
    static Sources ownSources(Snapshot state) {
        return state.sources() instanceof MountedSources mounted ? mounted.base() : state.sources();
    }

    /** Where the base has no settings, or broken ones, the change that brings them is judged by them. */
    static Snapshot atBase(Snapshot head, Base base) {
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
        return new Review(
                call, base, new EditedUnits(new Comparison(comparison().before(), result)), exemptions.trivial());
    }

    /** The same working files against another state, such as the base with what was accepted since. */
    public Review since(Snapshot state) {
        return new Review(call, base, new EditedUnits(new Comparison(state, head())), exemptions.trivial());
    }

    /** The same change, as if someone else had made it. */
    Review by(Base authored, Call called) {
        return new Review(called, authored, edited, exemptions.trivial());
    }

    public Call call() {
        return call;
    }

    public Base base() {
        return base;
    }

    public Snapshot head() {
        return comparison().after();
    }

    public Comparison comparison() {
        return edited.comparison();
    }

    public EditedUnits edited() {
        return edited;
    }

    public ConsumerReach consumers() {
        return edited.consumers();
    }

    public Author author() {
        return exemptions.author();
    }

    public Exemptions exemptions() {
        return exemptions;
    }

    /** The records that cannot be read. */
    List<Message> faults() {
        return faults;
    }

    /** The decisions that this change brings. */
    public PendingDecisions decisions() {
        return decisions;
    }

    /** The lineage of every fork, by file. */
    public Map<String, Lineage> forks() {
        return forks;
    }

    /** Each edited unit whose edit changes resolved content. */
    public List<Reach> reaches() {
        return edited.all();
    }

    /** The sentences that a fork took out, and that this change brings back. */
    public List<ReturnedSentence> returned() {
        return ReturnedSentence.in(comparison(), forks.values(), reaches());
    }

    /** The frozen contexts among those reached. */
    public List<String> frozen(Reach reach) {
        return Stream.concat(comparison().before().contexts().stream(), consumers().contexts().stream())
                .filter(Context::frozen)
                .map(Context::name)
                .filter(reach.contexts()::contains)
                .toList();
    }

    /** Why an edit passes, or that it needs a decision. */
    public Ruling ruling(Reach reach) {
        return rulings.computeIfAbsent(reach, this::rule);
    }

    private Ruling rule(Reach reach) {
        if (exemptions.isOwn(reach)) {
            boolean single = author().ownership().count(reach.uses()) == 1;
            return Ruling.of(
                    Ruling.Kind.OWN, single ? "the text is that publication's own" : "every use is the author's");
        }
        Optional<Ruling> decided = decisions.ruling(reach);
        if (decided.isPresent() && !decided.get().isOpen()) {
            return decided.get();
        }
        if (exemptions.trivial().isSlip(reach)) {
            return Ruling.of(Ruling.Kind.SLIP, "it only mends a slip");
        }
        if (reverts.contain(reach)) {
            return Ruling.of(Ruling.Kind.REVERT, "it only reverts an earlier edit");
        }
        if (exemptions.isAtHome(comparison(), reach)) {
            return Ruling.of(Ruling.Kind.HOME, "the author's team writes it");
        }
        return decided.orElse(Ruling.of(Ruling.Kind.UNDECIDED, "no decision covers it"));
    }

    /** What is left to decide of an edit: its part beyond the decisions on the unit, or else all of it. */
    public Undecided undecided(Reach reach) {
        return decisions
                .remainder(reach)
                .flatMap(rest -> rest.all().stream()
                        .filter(later -> later.unit().equals(reach.unit()))
                        .findFirst()
                        .map(later -> new Undecided(rest, later)))
                .orElse(new Undecided(edited, reach));
    }

    /** An edit, and all the edits between the same two states. */
    public record Undecided(EditedUnits among, Reach reach) {}

    /** Whether what is left to decide of an edit may be accepted as trivial. */
    boolean isTrivial(Reach reach) {
        Undecided rest = undecided(reach);
        return exemptions.trivial().isTrivial(rest.among.comparison(), rest.reach);
    }

    /** Why what is left to decide of an edit is not trivial; empty if it is. */
    public Optional<String> objectionToTrivial(Reach reach) {
        Undecided rest = undecided(reach);
        return exemptions.trivial().objection(rest.among.comparison(), rest.reach);
    }
}
