package dev.inlay.git;

import dev.inlay.message.Refusal;
import dev.inlay.source.Limits;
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
import org.eclipse.jgit.errors.LargeObjectException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.TreeWalk;

/** A file's content, and when it arrived on the current branch. */
@SuppressWarnings("ArrayRecordComponent") // Versions are never compared.
public record FileVersion(Instant time, byte[] bytes) {
    /** The last few versions of each file, newest first. Empty without a readable git. */
    public static Map<String, List<FileVersion>> latest(Path docRepo, Set<String> files, int most) {
        try {
            Optional<WorkTree> found = WorkTree.around(docRepo);
            if (found.isEmpty()) {
                return Map.of();
            }
            try (WorkTree tree = found.get()) {
                Optional<ObjectId> head = tree.commit(Constants.HEAD);
                return head.isEmpty() ? Map.of() : latest(tree, head.get(), new HashSet<>(files), most);
            }
        } catch (IOException | LargeObjectException | Refusal unreadable) {
            return Map.of();
        }
    }

    private static Map<String, List<FileVersion>> latest(WorkTree tree, ObjectId head, Set<String> open, int most)
            throws IOException {
        Map<String, List<FileVersion>> versions = new HashMap<>();
        try (RevWalk commits = new RevWalk(tree.repository());
                TreeWalk walk = new TreeWalk(tree.repository(), commits.getObjectReader())) {
            commits.setRetainBody(false);
            for (RevCommit commit = commits.parseCommit(head); commit != null && !open.isEmpty(); ) {
                RevCommit parent = commit.getParentCount() == 0 ? null : commits.parseCommit(commit.getParent(0));
                for (String file : History.differing(tree, walk, commit, parent)) {
                    if (open.contains(file)) {
                        List<FileVersion> own = versions.computeIfAbsent(file, path -> new ArrayList<>());
                        own.add(read(tree, commit, file));
                        if (own.size() == most) {
                            open.remove(file);
                        }
                    }
                }
                commit = parent;
            }
        }
        return versions;
    }

    /** A file that the commit deleted has no bytes. */
    private static FileVersion read(WorkTree tree, RevCommit commit, String file) throws IOException {
        try (TreeWalk entry = TreeWalk.forPath(tree.repository(), tree.prefix() + file, commit.getTree())) {
            byte[] bytes = entry == null
                    ? new byte[0]
                    : tree.repository().open(entry.getObjectId(0)).getBytes(Limits.TEXT);
            return new FileVersion(Instant.ofEpochSecond(commit.getCommitTime()), bytes);
        }
    }
}
