package dev.inlay.rules;

import static java.util.Objects.requireNonNull;

import dev.inlay.concurrent.Workers;
import dev.inlay.config.DocRepo;
import dev.inlay.config.Settings;
import dev.inlay.git.Base;
import dev.inlay.git.Staged;
import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.message.Severity;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.Use;
import dev.inlay.rules.compare.Reach;
import dev.inlay.rules.compare.SourceEdits;
import dev.inlay.rules.judge.Approvers;
import dev.inlay.rules.judge.Breakage;
import dev.inlay.rules.judge.ForkDrift;
import dev.inlay.rules.judge.ForkLeaks;
import dev.inlay.rules.judge.PastedCopies;
import dev.inlay.rules.judge.ReturnedSentence;
import dev.inlay.rules.judge.Ruling;
import dev.inlay.rules.judge.SettingsChange;
import dev.inlay.source.Element;
import dev.inlay.source.Origin;
import dev.inlay.source.OverlaySources;
import dev.inlay.source.Sources;
import dev.inlay.source.Unit;
import dev.inlay.uses.Ownership;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Judges a change by the fork rules. This is the entry point for the command, the goal, the report and the preview server. */
public final class Check {
    private final Review review;
    private final Ownership ownership;
    private final Map<Reach, List<Change.Reach>> extents = new ConcurrentHashMap<>();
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
        return run(Snapshot.of(repo, resolved), call);
    }

    public static Outcome run(Snapshot working, Call call) {
        Review review = Review.of(working, call);
        return review.base().checkout().landed() ? PushedChange.judge(review, Review.ownSources(working)) : of(review);
    }

    /**
     * The staged files, for a hook. What earlier commits or a merge brought is not judged again; but a commit also passes
     * if the branch as a whole does with it.
     */
    public static Outcome staged(DocRepo repo, Call call) {
        return staged(Snapshot.of(repo, List.of()), call);
    }

    public static Outcome staged(Snapshot working, Call call) {
        Staged staged = Staged.of(working.repo().root(), Review.ownSources(working), call.environment());
        Snapshot index = working.over(staged.index().before(), staged.index().added());
        if (call.base() != null) {
            return branch(index, working, staged, call);
        }
        Outcome outcome = of(Review.of(index, staged.base(), call));
        if (!outcome.fails()) {
            return outcome;
        }
        try {
            return Optional.of(branch(index, working, staged, call))
                    .filter(whole -> !whole.fails())
                    .orElse(outcome);
        } catch (Refusal noBase) {
            return outcome;
        }
    }

    private static Outcome branch(Snapshot index, Snapshot working, Staged staged, Call call) {
        Sources own = new OverlaySources(
                Review.ownSources(working),
                staged.index().before(),
                staged.index().added());
        return of(Review.of(index, Base.find(working.repo().root(), own, call.base(), call.environment()), call));
    }

    public static Outcome of(Review review) {
        return Workers.call(new Check(review)::outcome);
    }

    private Outcome outcome() {
        Breakage breakage = new Breakage(review.comparison());
        List<Finding> faults = breakage.findings(review.call());
        Settings settings = review.comparison().before().repo().settings();
        boolean broken = settings
                .graded(faults.stream()
                        .map(Finding::brief)
                        .filter(fault -> fault.rule() != ForkRule.BROKEN_LINK)
                        .toList())
                .stream()
                .anyMatch(fault -> fault.severity() == Severity.ERROR);
        // The word diffs take longest, and no other unit has a say in them.
        review.reaches().parallelStream().forEach(reach -> extents.put(reach, reach.byContext(ownership)));
        review.reaches().forEach(reach -> judge(reach, broken && breakage.explains(reach)));
        returned();
        findings.addAll(faults);
        findings.addAll(review.consumers().broken());
        findings.addAll(ForkDrift.findings(review.head(), review.forks().values(), review.call()));
        findings.addAll(
                PastedCopies.findings(review.comparison(), review.forks().values(), review.call()));
        findings.addAll(ForkLeaks.findings(review.comparison(), review.forks().values()));
        findings.addAll(Approvers.findings(
                review.edited(), review.decisions(), review.exemptions(), review.base(), review.call()));
        findings.addAll(SettingsChange.findings(review.comparison()));
        review.faults().forEach(fault -> findings.add(Finding.of(fault)));
        if (!changes.isEmpty()) {
            review.author().note().ifPresent(notes::add);
        }
        List<Finding> graded = findings.stream()
                .flatMap(finding -> settings.graded(List.of(withHomes(finding.brief()))).stream()
                        .map(message -> new Finding(
                                message.in(finding.brief().contexts()),
                                finding.unit(),
                                finding.change(),
                                finding.ways())))
                .toList();
        return new Outcome(review.base(), review.author().toString(), changes, graded, List.copyOf(notes));
    }

    /** A repo that names a home has new settings, so these can be errors there without turning a green pipeline red. */
    private Message withHomes(Message message) {
        boolean raised = message.rule() == ForkRule.OTHERS_TEXT || message.rule() == ForkRule.BROKEN_LINK;
        return raised && review.exemptions().homes().areNamed() ? message.at(Severity.ERROR) : message;
    }

    private void judge(Reach reach, boolean isBroken) {
        List<String> frozen = review.frozen(reach);

        if (!frozen.isEmpty()) {
            Change change = change(reach, "a frozen context must not change", false);
            report(
                    ForkRule.FROZEN_CONTEXT,
                    change,
                    frozen,
                    "the edit to " + reach.unit() + " changes the frozen "
                            + (frozen.size() == 1 ? "context " : "contexts ") + String.join(", ", frozen),
                    "No decision clears this. Undo the edit, or keep it from " + String.join(", ", frozen) + ".",
                    new WaysOut(review).aroundFrozen(reach, frozen));
        } else if (isBroken) {
            changes.add(new Change(
                    reach.unit(),
                    location(reach.unit()),
                    ownership.count(reach.uses()),
                    requireNonNull(extents.get(reach)),
                    "it leaves a gap",
                    false,
                    true));
        } else if (review.ruling(reach).isOpen()) {
            undecided(reach, review.ruling(reach));
        } else {
            passing(reach, review.ruling(reach));
        }
    }

    private void passing(Reach reach, Ruling ruling) {
        Change change = change(reach, ruling.standing(), ruling.kind() == Ruling.Kind.ACCEPTED);
        if (ruling.kind() == Ruling.Kind.HOME) {
            List<String> others = reach.uses().stream()
                    .filter(use -> !review.author().owns(use))
                    .map(Use::context)
                    .distinct()
                    .toList();
            report(
                    ForkRule.HOME_EDIT,
                    change,
                    others,
                    "the home team's edit to " + reach.unit() + " also reaches " + String.join(", ", others),
                    "",
                    List.of());
        } else if (ruling.kind() == Ruling.Kind.OWN
                && change.uses() == 1
                && reach.contexts().size() > 1) {
            notes.add(String.join(", ", reach.contexts())
                    + " have no owner, so a reference that they share counts once. Name their owners in "
                    + Settings.FILE + " to guard them from one another.");
        }
    }

    private void undecided(Reach reach, Ruling ruling) {
        Change change = change(reach, ruling.standing(), false);
        List<Finding.Way> ways = new WaysOut(review).of(reach);
        String edit = "the edit to " + reach.unit();
        if (change.uses() == 1) {
            report(
                    ForkRule.OTHERS_TEXT,
                    change,
                    change.contexts(),
                    edit + " changes text that only " + String.join(", ", change.owners()) + " publishes, and "
                            + ruling.standing(),
                    "",
                    ways);
        } else if (ruling.kind() == Ruling.Kind.STALE) {
            report(
                    ForkRule.STALE_DECISION,
                    change,
                    change.contexts(),
                    ruling.detail() + "; it now reaches " + change.extent(),
                    "",
                    ways);
        } else {
            report(
                    ForkRule.UNDECIDED_CHANGE,
                    change,
                    change.contexts(),
                    edit + " reaches " + change.extent() + ", and no decision covers it",
                    "",
                    ways);
        }
    }

    private void returned() {
        Map<List<String>, List<ReturnedSentence>> groups = new LinkedHashMap<>();
        review.returned().stream()
                .filter(returned -> !review.decisions().returned().contains(returned.identity()))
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
                requireNonNull(extents.get(reach)),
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

    private void report(
            ForkRule rule, Change change, List<String> contexts, String text, String remedy, List<Finding.Way> ways) {
        findings.add(new Finding(
                Message.of(rule, change.location(), text, remedy).in(contexts), change.unit(), change, ways));
    }
}
