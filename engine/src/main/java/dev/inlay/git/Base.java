package dev.inlay.git;

import dev.inlay.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jgit.errors.RevWalkException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.jspecify.annotations.Nullable;

/**
 * The commit that the working files are judged against, and what has happened since.
 *
 * @param commit its id; empty before the first commit
 * @param why how it was chosen
 * @param folder the doc repo's folder in the work tree: empty, or ending in {@code /}
 * @param before the bytes that it has for each file that has since been edited or deleted
 * @param added the files that it lacks
 * @param authors the addresses of those who have changed the doc repo since
 */
public record Base(
        String commit,
        String why,
        String folder,
        Map<String, byte[]> before,
        Set<String> added,
        Set<String> authors,
        Checkout checkout) {
    /** Stands for an author whom a shallow clone hides, or a user whom git does not know. */
    public static final String UNKNOWN_AUTHOR = "(unknown)";

    /** In a whole checkout, and outside CI. */
    public Base(
            String commit,
            String why,
            String folder,
            Map<String, byte[]> before,
            Set<String> added,
            Set<String> authors) {
        this(commit, why, folder, before, added, authors, Checkout.PLAIN);
    }

    /**
     * Finds the base, and refuses with a remedy where it cannot.
     *
     * @param rev the base that the user named, if any
     * @param environment the process's variables, in which CI servers describe a run
     */
    public static Base find(Path docRepo, Sources working, @Nullable String rev, Map<String, String> environment) {
        try (WorkTree tree = WorkTree.required(docRepo)) {
            BaseSearch search = new BaseSearch(tree, environment);
            BaseSearch.Found found = search.find(rev);
            ObjectId head = tree.commit(Constants.HEAD).orElse(null);
            WorkingState state = WorkingState.of(tree, head, working);
            Edits uncommitted = state.uncommitted();
            if (rev == null
                    && head != null
                    && head.equals(found.commit())
                    && uncommitted.before().isEmpty()) {
                found = search.lastCommit(found);
            }
            Set<String> authors = Authors.between(tree, found.commit(), head);
            // A new file alone, such as a log that CI leaves in the work tree, changes nothing that was committed.
            if (!uncommitted.before().isEmpty()
                    || (authors.isEmpty() && !uncommitted.added().isEmpty())) {
                authors.add(Authors.user(tree, environment));
            }
            return state.base(found, head, authors);
        } catch (IOException | RevWalkException e) {
            throw WorkTree.unreadable(e);
        }
    }

    /** The base of the part of a push that lies between two of its commits. Its files are still given against the working ones. */
    public static Base between(Path docRepo, Sources working, String from, String to) {
        try (WorkTree tree = WorkTree.required(docRepo)) {
            ObjectId start = ObjectId.fromString(from);
            ObjectId end = ObjectId.fromString(to);
            return WorkingState.of(tree, tree.commit(Constants.HEAD).orElse(null), working)
                    .base(
                            new BaseSearch.Found(start, "the last commit that passes", true),
                            end,
                            Authors.between(tree, start, end));
        } catch (IOException | RevWalkException e) {
            throw WorkTree.unreadable(e);
        }
    }

    /** The same base for a change by someone else. */
    public Base by(String author) {
        return new Base(commit, why, folder, before, added, Set.of(author), checkout);
    }

    /** Whether a CI server runs this process. */
    public static boolean isInCi(Map<String, String> environment) {
        return new CiRun(environment).isRunning();
    }

    /** Whether the folder is in a git work tree at all. */
    public static boolean isInGit(Path docRepo) {
        return Stream.iterate(docRepo.toAbsolutePath(), Objects::nonNull, Path::getParent)
                .anyMatch(folder -> Files.exists(folder.resolve(".git")));
    }

    public boolean isUnchanged(String file) {
        return !before.containsKey(file) && !added.contains(file);
    }

    /** The line that names the base. */
    @Override
    public String toString() {
        return commit.isEmpty() ? "none (" + why + ")" : commit.substring(0, 10) + " (" + why + ")";
    }
}
