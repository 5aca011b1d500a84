package dev.inlay.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.jspecify.annotations.Nullable;

/** Who made a change, by e-mail address. */
final class Authors {
    private Authors() {}

    /** The authors of the commits since the base that touch the doc repo, merges aside. */
    static Set<String> since(WorkTree tree, @Nullable ObjectId base) throws IOException {
        Set<String> authors = new TreeSet<>();
        Optional<ObjectId> head = tree.commit(Constants.HEAD);
        if (head.isEmpty()) {
            return authors;
        }
        Set<ObjectId> cutOff = tree.shallowCommits();
        try (RevWalk commits = new RevWalk(tree.repository());
                TreeWalk walk = new TreeWalk(tree.repository())) {
            commits.markStart(commits.parseCommit(head.get()));
            if (base != null) {
                commits.markUninteresting(commits.parseCommit(base));
            }
            for (RevCommit commit : commits) {
                if (cutOff.contains(commit)) {
                    authors.add(Base.UNKNOWN_AUTHOR);
                } else if (commit.getParentCount() <= 1) {
                    RevCommit parent = commit.getParentCount() == 0 ? null : commits.parseCommit(commit.getParent(0));
                    if (!History.differing(tree, walk, commit, parent).isEmpty()) {
                        authors.add(commit.getAuthorIdent().getEmailAddress());
                    }
                }
            }
        }
        return authors;
    }

    /** Who would be the author of a commit made now. */
    static String user(WorkTree tree, Map<String, String> environment) {
        Config config = tree.repository().getConfig();
        return Optional.ofNullable(environment.get("GIT_AUTHOR_EMAIL"))
                .or(() -> config.getSubsections("includeIf").isEmpty() ? Optional.empty() : askGit(tree))
                .or(() -> Optional.ofNullable(config.getString("author", null, "email")))
                .or(() -> Optional.ofNullable(config.getString("user", null, "email")))
                .or(() -> Optional.ofNullable(environment.get("EMAIL")))
                .filter(address -> !address.isBlank())
                .orElse(Base.UNKNOWN_AUTHOR);
    }

    /** JGit does not follow {@code includeIf}, which is how many people set their address for work. */
    private static Optional<String> askGit(WorkTree tree) {
        try (InputStream answer = new ProcessBuilder("git", "config", "user.email")
                .directory(tree.top().toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start()
                .getInputStream()) {
            return Optional.of(new String(answer.readAllBytes(), UTF_8).strip()).filter(address -> !address.isEmpty());
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
