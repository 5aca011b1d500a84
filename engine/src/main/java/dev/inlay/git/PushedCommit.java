package dev.inlay.git;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.TreeWalk;

/**
 * One commit on the first-parent line of a push: a merge, a squash, or a plain commit.
 *
 * @param coAuthors for a squash, the addresses in its {@code Co-authored-by} lines, which are those of the commits that it stands for
 * @param byHost whether the host made it from a pull request, so that its author is an account and maybe no address of a team
 */
public record PushedCommit(String id, List<String> coAuthors, boolean byHost) {
    private static final Pattern CO_AUTHOR = Pattern.compile("(?im)^Co-authored-by:[^<\\n]*<([^>\\n]+)>");
    private static final Pattern MERGE_REQUEST = Pattern.compile("(?m)^See merge request \\S*!\\d+");

    /** Those since a base that touch the doc repo, oldest first. Empty where the line does not lead to the base. */
    public static List<PushedCommit> since(Path docRepo, String base) {
        try (WorkTree tree = WorkTree.required(docRepo);
                RevWalk commits = new RevWalk(tree.repository());
                TreeWalk walk = new TreeWalk(tree.repository())) {
            Deque<PushedCommit> found = new ArrayDeque<>();
            RevCommit commit = commits.parseCommit(tree.commit(Constants.HEAD).orElseThrow());
            while (!commit.name().equals(base)) {
                if (commit.getParentCount() == 0) {
                    return List.of();
                }
                RevCommit parent = commits.parseCommit(commit.getParent(0));
                if (!History.differing(tree, walk, commit, parent).isEmpty()) {
                    found.addFirst(of(commits, commit));
                }
                commit = parent;
            }
            return List.copyOf(found);
        } catch (IOException e) {
            throw WorkTree.unreadable(e);
        }
    }

    /** GitLab puts a merge commit on top of its squash. */
    private static PushedCommit of(RevWalk commits, RevCommit commit) throws IOException {
        RevCommit squash = commit.getParentCount() == 2 ? commits.parseCommit(commit.getParent(1)) : commit;
        String committer = squash.getCommitterIdent().getEmailAddress();
        boolean byHost =
                (committer.startsWith("noreply@") && squash.getShortMessage().matches(".*\\(#\\d+\\)"))
                        || MERGE_REQUEST.matcher(commit.getFullMessage()).find();
        boolean byOther = !committer.equalsIgnoreCase(squash.getAuthorIdent().getEmailAddress());
        List<String> coAuthors = CO_AUTHOR
                .matcher(squash.getFullMessage())
                .results()
                .map(line -> line.group(1))
                .filter(address -> byHost || byOther)
                .distinct()
                .toList();
        return new PushedCommit(commit.name(), coAuthors, byHost);
    }
}
