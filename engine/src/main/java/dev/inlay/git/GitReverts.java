package dev.inlay.git;

import java.io.IOException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.TreeWalk;

/** Finds what {@code git revert} took back. A commit's message only names the candidate: the blobs must prove it. */
final class GitReverts {
    private static final Pattern MESSAGE = Pattern.compile("This reverts commit ([0-9a-f]{7,40})");

    private GitReverts() {}

    /** The doc repo's files that the base has as a reverted commit left them, and the end has as that commit found them. */
    static Set<String> between(WorkTree tree, ObjectId base, ObjectId end) throws IOException {
        Set<String> files = new HashSet<>();
        try (RevWalk commits = new RevWalk(tree.repository())) {
            commits.markStart(commits.parseCommit(end));
            commits.markUninteresting(commits.parseCommit(base));
            for (RevCommit commit : commits) {
                for (MatchResult named :
                        MESSAGE.matcher(commit.getFullMessage()).results().toList()) {
                    Optional<ObjectId> undone = tree.commit(named.group(1));
                    if (undone.isPresent()) {
                        files.addAll(undone(tree, undone.get(), base, end));
                    }
                }
            }
        }
        return files;
    }

    private static Set<String> undone(WorkTree tree, ObjectId id, ObjectId base, ObjectId end) throws IOException {
        Set<String> files = new HashSet<>();
        try (RevWalk commits = new RevWalk(tree.repository());
                TreeWalk walk = new TreeWalk(tree.repository())) {
            RevCommit commit = commits.parseCommit(id);
            if (commit.getParentCount() == 0 || !commits.isMergedInto(commit, commits.parseCommit(base))) {
                return files;
            }
            RevCommit parent = commits.parseCommit(commit.getParent(0));
            for (String file : History.differing(tree, walk, commit, parent)) {
                String path = tree.prefix() + file;
                if (tree.entry(commit, path).equals(tree.entry(base, path))
                        && tree.entry(parent, path).equals(tree.entry(end, path))) {
                    files.add(file);
                }
            }
        }
        return files;
    }
}
