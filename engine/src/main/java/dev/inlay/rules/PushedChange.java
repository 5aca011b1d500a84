package dev.inlay.rules;

import dev.inlay.config.Settings;
import dev.inlay.git.Base;
import dev.inlay.git.PushedCommit;
import dev.inlay.source.Sources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Judges what a push or a merge queue brings. That may be several pull requests, and a squash has a new author, so it
 * passes if it can be cut into runs of commits that each pass as their pull request did.
 */
final class PushedChange {
    /** Each costs a check of its own. */
    private static final int MOST_COMMITS = 200;

    private final Review whole;
    private final Path root;
    private final Sources working;

    private PushedChange(Review whole, Sources working) {
        this.whole = whole;
        this.root = whole.head().repo().root();
        this.working = working;
    }

    /** @param working the files that git compares with a commit's */
    static Outcome judge(Review whole, Sources working) {
        Outcome outcome = Check.of(whole);
        return outcome.fails() ? new PushedChange(whole, working).inRuns(outcome) : outcome;
    }

    private Outcome inRuns(Outcome asWhole) {
        List<PushedCommit> commits = PushedCommit.since(root, whole.base().commit());
        if (commits.isEmpty() || commits.size() > MOST_COMMITS) {
            return asWhole;
        }
        List<Outcome> runs = new ArrayList<>();
        String start = whole.base().commit();
        Snapshot before = whole.comparison().before();
        int first = 0;
        for (int i = 0; i < commits.size(); i++) {
            String end = commits.get(i).id();
            boolean isLast = i == commits.size() - 1;
            Snapshot after = isLast ? whole.head() : Review.atBase(whole.head(), Base.between(root, working, end, end));
            Review run = isLast && first == 0
                    ? whole
                    : new Review(whole.call(), Base.between(root, working, start, end), before, after);
            // New settings hold from the next push on, so that a push cannot switch off its own gate.
            if (isLast || !changesSettings(run)) {
                Outcome outcome = byAnyAuthor(run, commits.subList(first, i + 1));
                if (isLast || !outcome.fails()) {
                    runs.add(outcome);
                    start = end;
                    before = after;
                    first = i + 1;
                }
            }
        }
        Outcome last = runs.get(runs.size() - 1);
        return last.fails()
                ? last
                : new Outcome(
                        whole.base(),
                        asWhole.author(),
                        all(runs, Outcome::changes),
                        all(runs, Outcome::findings),
                        all(runs, Outcome::notes));
    }

    private static boolean changesSettings(Review run) {
        return run.comparison().changedFiles().stream()
                .anyMatch(file -> file.equals(Settings.FILE) || file.endsWith("CODEOWNERS") || file.equals(".mailmap"));
    }

    private static <T> List<T> all(List<Outcome> runs, Function<Outcome, List<T>> part) {
        return runs.stream().flatMap(run -> part.apply(run).stream()).distinct().toList();
    }

    /** A squash is judged as each of its co-authors. Where the host has left no address of a team, as each team. */
    private Outcome byAnyAuthor(Review run, List<PushedCommit> commits) {
        Outcome outcome = Check.of(run);
        if (!outcome.fails() || run.call().as() != null || commits.size() > 1) {
            return outcome;
        }
        PushedCommit commit = commits.get(0);
        List<Review> others = new ArrayList<>();
        commit.coAuthors().forEach(address -> others.add(run.by(run.base().by(address), run.call())));
        if (commit.byHost()
                && !run.author().hasTeam()
                && others.stream().noneMatch(other -> other.author().hasTeam())) {
            Call call = run.call();
            run.comparison()
                    .before()
                    .repo()
                    .settings()
                    .owners()
                    .forEach(team -> others.add(
                            run.by(run.base(), new Call(call.base(), team.name(), call.environment(), call.maven()))));
        }
        return others.stream()
                .map(Check::of)
                .filter(other -> !other.fails())
                .findFirst()
                .orElse(outcome);
    }
}
