package dev.inlay.git;

import dev.inlay.message.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.TreeWalk;

/** The newest commits of a branch. Unlike {@link History}, it costs the same however old the repo is. */
public final class RecentCommits {
    private RecentCommits() {}

    /** When a revision was committed. Empty without a readable git. */
    public static Optional<Instant> time(Path docRepo, String revision) {
        try (WorkTree tree = WorkTree.around(docRepo).orElse(null)) {
            Optional<ObjectId> id = tree == null ? Optional.empty() : tree.commit(revision);
            if (tree == null || id.isEmpty()) {
                return Optional.empty();
            }
            try (RevWalk commits = new RevWalk(tree.repository())) {
                return Optional.of(timeOf(commits.parseCommit(id.get())));
            }
        } catch (IOException | Refusal unreadable) {
            return Optional.empty();
        }
    }

    /** The doc repo's files that the last commits changed, newest first. The first commit of a clone changes none. */
    public static Map<String, Instant> files(Path docRepo, int count) {
        Map<String, Instant> times = new LinkedHashMap<>();
        try (WorkTree tree = WorkTree.around(docRepo).orElse(null)) {
            Optional<ObjectId> head = tree == null ? Optional.empty() : tree.commit(Constants.HEAD);
            if (tree == null || head.isEmpty()) {
                return times;
            }
            try (RevWalk commits = new RevWalk(tree.repository());
                    TreeWalk walk = new TreeWalk(tree.repository(), commits.getObjectReader())) {
                RevCommit commit = commits.parseCommit(head.get());
                for (int i = 0; i < count && commit.getParentCount() > 0; i++) {
                    RevCommit parent = commits.parseCommit(commit.getParent(0));
                    for (String file : new TreeSet<>(History.differing(tree, walk, commit, parent))) {
                        times.putIfAbsent(file, timeOf(commit));
                    }
                    commit = parent;
                }
            }
            return times;
        } catch (IOException | Refusal unreadable) {
            return times;
        }
    }

    private static Instant timeOf(RevCommit commit) {
        return commit.getCommitterIdent().getWhenAsInstant();
    }
}
