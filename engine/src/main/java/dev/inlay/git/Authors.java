package dev.inlay.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.jspecify.annotations.Nullable;

/** Who made a change, by e-mail address. */
final class Authors {
    private static final Pattern MAPPED = Pattern.compile("(?m)^[^#<\n]*<([^>\n]+)>[^<\n]*<([^>\n]+)>");

    private Authors() {}

    /** The authors of the commits since the base that touch the doc repo, merges aside. */
    static Set<String> between(WorkTree tree, @Nullable ObjectId base, @Nullable ObjectId end) throws IOException {
        Set<String> authors = new TreeSet<>();
        if (end == null) {
            return authors;
        }
        Set<ObjectId> cutOff = tree.shallowCommits();
        try (RevWalk commits = new RevWalk(tree.repository());
                TreeWalk walk = new TreeWalk(tree.repository())) {
            commits.markStart(commits.parseCommit(end));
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
                .or(() -> askGit(tree, environment))
                .or(() -> Optional.ofNullable(config.getString("author", null, "email")))
                .or(() -> Optional.ofNullable(config.getString("user", null, "email")))
                .or(() -> Optional.ofNullable(environment.get("EMAIL")))
                .filter(address -> !address.isBlank())
                .orElse(Base.UNKNOWN_AUTHOR);
    }

    /** JGit knows neither {@code includeIf} nor the system's file, a worktree's own, and those that variables name. */
    private static Optional<String> askGit(WorkTree tree, Map<String, String> environment) {
        Map<String, String> settings = new HashMap<>();
        for (String record : GitCommand.records(
                        tree, environment, "config", "-z", "--get-regexp", "^(author|user)\\.email$")
                .orElse(List.of())) {
            String[] parts = record.split("\n", 2);
            settings.put(parts[0], parts.length == 2 ? parts[1] : "");
        }
        return Stream.of("author.email", "user.email")
                .map(name -> settings.getOrDefault(name, ""))
                .filter(address -> !address.isBlank())
                .findFirst();
    }

    /** The proper address for each other one (gitmailmap). It is the base's, so that a change cannot give its author a team. */
    static Map<String, String> mailmap(WorkTree tree, @Nullable ObjectId base) throws IOException {
        Optional<byte[]> file = base == null ? Optional.empty() : tree.file(base, ".mailmap");
        Map<String, String> proper = new HashMap<>();
        MAPPED.matcher(new String(file.orElse(new byte[0]), UTF_8))
                .results()
                .forEach(line -> proper.put(line.group(2).toLowerCase(Locale.ROOT), line.group(1)));
        return proper;
    }
}
