package dev.inlay.git;

import dev.inlay.message.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.TreeWalk;

/**
 * The git work tree that holds a doc repo.
 *
 * @param prefix the doc repo's folder in it: empty, or ending in {@code /}
 */
record WorkTree(Repository repository, Path top, String prefix) implements AutoCloseable {

    static Optional<WorkTree> around(Path docRepo) throws IOException {
        Path start = docRepo.toRealPath();
        for (Path top = start; top != null; top = top.getParent()) {
            if (Files.exists(top.resolve(".git"))) {
                ReadOnlySystem.install();
                Repository repository = new FileRepositoryBuilder()
                        .setWorkTree(top.toFile())
                        .setMustExist(true)
                        .build();
                String hash = repository.getConfig().getString("extensions", null, "objectFormat");
                if (hash != null && !hash.equalsIgnoreCase("sha1")) {
                    repository.close();
                    throw Refusal.of(
                            "this git repository names its objects by " + hash + ", which Inlay cannot read",
                            "Use a repository in git's default format, sha1.");
                }
                String folder = top.relativize(start)
                        .toString()
                        .replace(top.getFileSystem().getSeparator(), "/");
                return Optional.of(new WorkTree(repository, top, folder.isEmpty() ? "" : folder + "/"));
            }
        }
        return Optional.empty();
    }

    /** The commit that a name stands for, if this clone has it. */
    Optional<ObjectId> commit(String rev) throws IOException {
        try (RevWalk walk = new RevWalk(repository)) {
            ObjectId id = repository.resolve(rev + "^{commit}");
            return id == null
                    ? Optional.empty()
                    : Optional.of(walk.parseCommit(id).copy());
        } catch (MissingObjectException | RevisionSyntaxException | IncorrectObjectTypeException e) {
            return Optional.empty();
        }
    }

    /** The same for a name that the user gave. In CI, a branch exists only as {@code origin/NAME}. */
    Optional<ObjectId> named(String rev) throws IOException {
        Optional<ObjectId> local = rev.isBlank() ? Optional.empty() : commit(rev);
        return local.isPresent() || rev.isBlank() ? local : commit("refs/remotes/origin/" + rev);
    }

    /** A blob's bytes. Git fetches one that a partial clone lacks; empty if it cannot. */
    Optional<byte[]> blob(ObjectId id) throws IOException {
        try (InputStream in = repository.open(id, Constants.OBJ_BLOB).openStream()) {
            return Optional.of(in.readAllBytes());
        } catch (MissingObjectException e) {
            return GitCommand.run(this, Map.of(), "cat-file", "blob", id.name());
        }
    }

    /** The blob that a commit has at a path from the top. */
    Optional<ObjectId> entry(ObjectId commit, String path) throws IOException {
        try (RevWalk commits = new RevWalk(repository);
                TreeWalk entry = TreeWalk.forPath(
                        repository, path, commits.parseCommit(commit).getTree())) {
            return entry == null || entry.isSubtree() ? Optional.empty() : Optional.of(entry.getObjectId(0));
        }
    }

    Optional<byte[]> file(ObjectId commit, String path) throws IOException {
        Optional<ObjectId> id = entry(commit, path);
        return id.isEmpty() ? Optional.empty() : blob(id.get());
    }

    static WorkTree required(Path docRepo) throws IOException {
        return around(docRepo)
                .orElseThrow(() -> Refusal.of(
                        docRepo + " is not in a git repository, so there is no base to judge a change against",
                        "Work in a clone, or run 'git init' and commit the files."));
    }

    boolean isShallow() throws IOException {
        return !shallowCommits().isEmpty();
    }

    Set<ObjectId> shallowCommits() throws IOException {
        return repository.getObjectDatabase().getShallowCommits();
    }

    /** How to get the history that is missing. */
    String fetchRemedy() throws IOException {
        return isShallow()
                ? "This clone is shallow. Run 'git fetch --unshallow --tags origin \"+refs/heads/*:refs/remotes/origin/*\"',"
                        + " or set 'fetch-depth: 0' on GitHub or 'GIT_DEPTH: 0' on GitLab."
                : "Run 'git fetch --tags origin \"+refs/heads/*:refs/remotes/origin/*\"'.";
    }

    static Refusal unreadable(Exception cause) {
        return Refusal.of(
                "the git repository cannot be read: " + cause.getMessage(),
                "Run 'git fsck'. In a partial clone, run 'git fetch --refetch --no-filter', or clone without --filter.");
    }

    @Override
    public void close() {
        repository.close();
    }
}
