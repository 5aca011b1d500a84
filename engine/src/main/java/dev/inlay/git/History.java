package dev.inlay.git;

import dev.inlay.message.Refusal;
import dev.inlay.source.OverlaySources;
import dev.inlay.source.Sources;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevSort;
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

    /** The name of the default branch, if the clone tells it. */
    public static Optional<String> defaultBranch(Path docRepo) {
        try (WorkTree tree = WorkTree.around(docRepo).orElse(null)) {
            return tree == null ? Optional.empty() : new BaseSearch(tree, Map.of()).defaultName();
        } catch (IOException | Refusal unreadable) {
            return Optional.empty();
        }
    }

    /** What a file held after each commit since a base that changed it, oldest first, with the working file's line ends. */
    public static List<byte[]> versionsSince(Path docRepo, String base, String file, byte[] working) {
        List<byte[]> versions = new ArrayList<>();
        try (WorkTree tree = WorkTree.required(docRepo);
                RevWalk commits = new RevWalk(tree.repository())) {
            Optional<ObjectId> start = tree.commit(base);
            if (start.isEmpty()) {
                return versions;
            }
            commits.markStart(commits.parseCommit(tree.commit(Constants.HEAD).orElseThrow()));
            commits.markUninteresting(commits.parseCommit(start.get()));
            commits.sort(RevSort.TOPO);
            commits.sort(RevSort.REVERSE, true);
            String path = tree.prefix() + file;
            Optional<ObjectId> last = tree.entry(start.get(), path);
            for (RevCommit commit : commits) {
                Optional<ObjectId> blob = tree.entry(commit, path);
                Optional<byte[]> stored = blob.equals(last) ? Optional.empty() : tree.file(commit, path);
                if (stored.isPresent()) {
                    versions.add(Conversions.like(
                            working,
                            new Conversions(tree)
                                    .encoded(path, StandIn.fromLfsStore(tree.repository(), stored.get()))));
                }
                last = blob;
            }
        } catch (IOException e) {
            throw WorkTree.unreadable(e);
        }
        return versions;
    }

    /** Some files as a commit has them, by their paths from the top of the work tree; empty where there is no such commit. */
    public static Optional<Sources> topFiles(Path docRepo, String commit, List<String> paths) {
        try (WorkTree tree = WorkTree.around(docRepo).orElse(null)) {
            Optional<ObjectId> id = tree == null ? Optional.empty() : tree.named(commit);
            if (tree == null || id.isEmpty()) {
                return Optional.empty();
            }
            Map<String, byte[]> files = new HashMap<>();
            for (String path : paths) {
                tree.file(id.get(), path).ifPresent(bytes -> files.put(path, bytes));
            }
            return Optional.of(new OverlaySources(Sources.NONE, files, Set.of()));
        } catch (IOException e) {
            throw WorkTree.unreadable(e);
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
