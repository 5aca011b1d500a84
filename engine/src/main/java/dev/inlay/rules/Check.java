package dev.inlay.rules;

import dev.inlay.config.DocRepo;
import dev.inlay.config.Settings;
import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.message.Severity;
import dev.inlay.resolve.Publication;
import dev.inlay.rules.compare.Reach;
import dev.inlay.rules.compare.SourceEdits;
import dev.inlay.rules.judge.Breakage;
import dev.inlay.rules.judge.ForkDrift;
import dev.inlay.rules.judge.PastedCopies;
import dev.inlay.rules.judge.ReturnedSentence;
import dev.inlay.rules.judge.SettingsChange;
import dev.inlay.rules.records.Decision;
import dev.inlay.source.Element;
import dev.inlay.source.Origin;
import dev.inlay.source.PlainText;
import dev.inlay.source.Unit;
import dev.inlay.uses.Ownership;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Judges a change by the fork rules. This is the entry point for the command, the goal, the report and the preview server. */
public final class Check {
    private final Review review;
    private final Ownership ownership;
    private final List<Change> changes = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();

    private Check(Review review) {
        this.review = review;
        this.ownership = review.author().ownership();
    }

    /**
     * The working files against their base.
     *
     * @throws Refusal where there is no git, or the base cannot be found
     */
    public static Outcome run(DocRepo repo, Call call) {
        return run(repo, List.of(), call);
    }

    /** The same, where some contexts of the working files are resolved already. */
    public static Outcome run(DocRepo repo, List<Publication> resolved, Call call) {
        return of(Review.of(Snapshot.of(repo, resolved), call));
    }

    public static Outcome of(Review review) {
        return new Check(review).outcome();
    }

    private Outcome outcome() {
        Breakage breakage = new Breakage(review.comparison());
        List<Finding> faults = breakage.findings(review.call());
        Settings settings = review.comparison().before().repo().settings();
        boolean broken = settings.graded(faults.stream().map(Finding::brief).toList()).stream()
                .anyMatch(fault -> fault.severity() == Severity.ERROR);
        review.reaches().forEach(reach -> judge(reach, broken && breakage.explains(reach)));
        returned();
        findings.addAll(faults);
        findings.addAll(review.consumers().broken());
        findings.addAll(ForkDrift.findings(review.head(), review.forks().values(), review.call()));
        findings.addAll(
                PastedCopies.findings(review.comparison(), review.forks().values(), review.call()));
        findings.addAll(SettingsChange.findings(review.comparison()));
        review.faults().forEach(fault -> findings.add(Finding.of(fault)));
        if (!changes.isEmpty()) {
            review.author().note().ifPresent(notes::add);
        }
        List<Finding> graded = findings.stream()
                .flatMap(finding -> settings.graded(List.of(finding.brief())).stream()
                        .map(message -> new Finding(
                                message.in(finding.brief().contexts()),
                                finding.unit(),
                                finding.change(),
                                finding.ways())))
                .toList();
        return new Outcome(review.base(), review.author().toString(), changes, graded, List.copyOf(notes));
    }

    private void judge(Reach reach, boolean isBroken) {
        List<String> frozen = review.frozen(reach);
        Optional<Decision> decision = review.needsDecision(reach) ? review.covering(reach) : Optional.empty();
        if (!frozen.isEmpty()) {
            Change change = change(reach, "a frozen context must not change", false);
            List<String> rest = reach.contexts().stream()
                    .filter(name -> !frozen.contains(name))
                    .toList();
            fail(
                    ForkRule.FROZEN_CONTEXT,
                    change,
                    frozen,
                    "the edit to " + reach.unit() + " changes the frozen "
                            + (frozen.size() == 1 ? "context " : "contexts ") + String.join(", ", frozen),
                    "No decision clears this. Undo the edit, or keep it from " + String.join(", ", frozen) + ".",
                    new WaysOut(review).fork(reach, rest, "To make it only for the others"));
        } else if (isBroken) {
            changes.add(new Change(
                    reach.unit(),
                    location(reach.unit()),
                    ownership.count(reach.uses()),
                    reach.byContext(ownership),
                    "it leaves a gap",
                    false,
                    true));
        } else if (!review.needsDecision(reach)) {
            boolean single = ownership.count(reach.uses()) == 1;
            change(reach, single ? "the text is that publication's own" : "every use is the author's", false);
            if (single && reach.contexts().size() > 1) {
                notes.add(String.join(", ", reach.contexts())
                        + " have no owner, so a reference that they share counts once. Name their owners in "
                        + Settings.FILE + " to guard them from one another.");
            }
        } else if (decision.isPresent()) {
            change(
                    reach,
                    "accepted" + (decision.get().trivial() ? " as trivial" : "") + " ("
                            + PlainText.line(decision.get().why()) + ")",
                    true);
        } else {
            undecided(reach);
        }
    }

    private void undecided(Reach reach) {
        Collection<Decision> made = review.decisionsOn(reach.unit()).values();
        Change change = change(reach, made.isEmpty() ? "no decision covers it" : "its decision is stale", false);
        String unit = reach.unit().toString();
        List<Finding.Way> ways = new WaysOut(review).of(reach, change);
        if (made.isEmpty()) {
            fail(
                    ForkRule.UNDECIDED_CHANGE,
                    change,
                    change.contexts(),
                    "the edit to " + unit + " reaches " + change.extent() + ", and no decision covers it",
                    "",
                    ways);
            return;
        }
        Decision wanted = review.decide(reach, "", false, List.of());
        List<Decision> onThisText = made.stream()
                .filter(decision -> decision.after().equals(wanted.after()))
                .toList();
        String why = "the uses of " + unit + " have changed since its decision";
        if (onThisText.isEmpty()) {
            why = unit + " was edited again after its decision";
        } else if (onThisText.stream().anyMatch(decision -> decision.uses().equals(wanted.uses()))) {
            why = unit + " was accepted as trivial, but the whole edit is not";
        }
        fail(ForkRule.STALE_DECISION, change, change.contexts(), why + "; it now reaches " + change.extent(), "", ways);
    }

    private void returned() {
        Map<List<String>, List<ReturnedSentence>> groups = new LinkedHashMap<>();
        review.returned().stream()
                .filter(returned -> !returned.isAcceptedBy(review.decisions().values()))
                .forEach(returned -> groups.computeIfAbsent(
                                List.of(returned.reach().unit().toString(), returned.sentence()),
                                key -> new ArrayList<>())
                        .add(returned));
        for (List<ReturnedSentence> group : groups.values()) {
            ReturnedSentence first = group.get(0);
            Unit unit = first.reach().unit();
            Message message = Message.of(
                    ForkRule.REMOVED_TEXT_RETURNED,
                    location(unit),
                    "text that the fork " + first.fork().fork() + " took out is back",
                    "| " + first.sentence() + "\nIt is back in:\n"
                            + group.stream()
                                    .map(returned -> "  " + returned.topic())
                                    .distinct()
                                    .collect(Collectors.joining("\n"))
                            + "\nTake it out again.");
            findings.add(new Finding(
                    message.in(group.stream()
                            .map(ReturnedSentence::context)
                            .distinct()
                            .toList()),
                    unit,
                    null,
                    List.of(new Finding.Way(
                            "If it belongs there now",
                            review.call().command("accept", unit.toString(), "why", "REASON")))));
        }
    }

    private Change change(Reach reach, String standing, boolean decided) {
        Change change = new Change(
                reach.unit(),
                location(reach.unit()),
                ownership.count(reach.uses()),
                reach.byContext(ownership),
                standing,
                decided,
                false);
        changes.add(change);
        return change;
    }

    /** The first edited line of the unit, which is where a reviewer's diff can show a note. */
    private Location location(Unit unit) {
        for (Element element : review.head().units().elements(unit)) {
            Origin origin = element.origin();
            Optional<Location> edited = review.comparison().edits(origin.file()).edited().stream()
                    .filter(place -> place.compareTo(origin.location()) >= 0 && place.line() <= origin.endLine())
                    .filter(place -> !review.comparison()
                            .edits(origin.file())
                            .touches(place, true)
                            .equals(Set.of(SourceEdits.Touch.CHILDREN)))
                    .min(Comparator.naturalOrder());
            if (edited.isPresent()) {
                return edited.get();
            }
        }
        return review.head().units().location(unit);
    }

    private void fail(
            ForkRule rule, Change change, List<String> contexts, String text, String remedy, List<Finding.Way> ways) {
        findings.add(new Finding(
                Message.of(rule, change.location(), text, remedy).in(contexts), change.unit(), change, ways));
    }
}
