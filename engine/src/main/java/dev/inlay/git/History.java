package dev.inlay.git;

import dev.inlay.message.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.AndTreeFilter;
import org.eclipse.jgit.treewalk.filter.PathFilter;
import org.eclipse.jgit.treewalk.filter.TreeFilter;
import org.jspecify.annotations.Nullable;

/** When the files of a doc repo were changed. */
public final class History {
    private History() {}

    /**
     * For each committed file, when its content arrived on the current branch. Empty without a readable git. In a shallow clone,
     * older files have the time of the oldest commit.
     */
    public static Map<String, Instant> lastChanged(Path docRepo) {
        try {
            Optional<WorkTree> found = WorkTree.around(docRepo);
            if (found.isEmpty()) {
                return Map.of();
            }
            try (WorkTree tree = found.get()) {
                Optional<ObjectId> head = tree.commit(Constants.HEAD);
                return head.isEmpty() ? Map.of() : lastChanged(tree, head.get());
            }
        } catch (IOException | Refusal unreadable) {
            return Map.of();
        }
    }

    private static Map<String, Instant> lastChanged(WorkTree tree, ObjectId head) throws IOException {
        Map<String, Instant> times = new TreeMap<>();
        try (RevWalk commits = new RevWalk(tree.repository());
                TreeWalk walk = new TreeWalk(tree.repository(), commits.getObjectReader())) {
            commits.setRetainBody(false);
            RevCommit commit = commits.parseCommit(head);
            Set<String> open = differing(tree, walk, commit, null);
            while (commit != null && !open.isEmpty()) {
                RevCommit parent = commit.getParentCount() == 0 ? null : commits.parseCommit(commit.getParent(0));
                for (String file : differing(tree, walk, commit, parent)) {
                    if (open.remove(file)) {
                        times.put(file, Instant.ofEpochSecond(commit.getCommitTime()));
                    }
                }
                commit = parent;
            }
        }
        return times;
    }

    /** The doc repo's files that differ between two commits; all of them where there is no second. */
    static Set<String> differing(WorkTree tree, TreeWalk walk, RevCommit commit, @Nullable RevCommit other)
            throws IOException {
        if (other == null) {
            walk.reset(commit.getTree());
        } else {
            walk.reset(commit.getTree(), other.getTree());
        }
        walk.setRecursive(true);
        walk.setFilter(
                tree.prefix().isEmpty()
                        ? TreeFilter.ANY_DIFF
                        : AndTreeFilter.create(PathFilter.create(tree.prefix()), TreeFilter.ANY_DIFF));
        Set<String> files = new HashSet<>();
        while (walk.next()) {
            if (walk.getPathString().startsWith(tree.prefix())) {
                files.add(walk.getPathString().substring(tree.prefix().length()));
            }
        }
        return files;
    }
}
