package dev.inlay.git;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.MergeCommand;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.StoredConfig;
import org.junit.jupiter.api.Assumptions;

/** A git repository for tests, which needs no git on the machine. */
public final class Clone {
    /** Variables that keep git from the machine's own settings. */
    public static final Map<String, String> ISOLATED =
            Map.of("GIT_CONFIG_GLOBAL", "no-such-file", "GIT_CONFIG_NOSYSTEM", "1", "GIT_ALLOW_PROTOCOL", "file");

    private final Path top;
    private final Git git;

    private interface Action<T> {
        T run() throws IOException, GitAPIException;
    }

    private Clone(Path top, Git git) {
        this.top = top;
        this.git = git;
        set("user", "email", "writer@example.org");
        set("core", "autocrlf", "false");
        set("gc", "auto", "0");
    }

    public static Clone init(Path top) {
        ReadOnlySystem.install();
        return new Clone(
                top,
                call(() -> Git.init()
                        .setDirectory(top.toFile())
                        .setInitialBranch("main")
                        .call()));
    }

    /** One branch, cut to a depth, as CI fetches it. */
    public Clone shallow(Path other, String branch, int depth) {
        return new Clone(
                other,
                call(() -> Git.cloneRepository()
                        .setURI(top.toUri().toString())
                        .setDirectory(other.toFile())
                        .setBranchesToClone(List.of("refs/heads/" + branch))
                        .setBranch(branch)
                        .setDepth(depth)
                        .call()));
    }

    public Clone copy(Path other) {
        return new Clone(
                other,
                call(() -> Git.cloneRepository()
                        .setURI(top.toUri().toString())
                        .setDirectory(other.toFile())
                        .call()));
    }

    public Path top() {
        return top;
    }

    public Clone set(String section, String name, String value) {
        StoredConfig config = git.getRepository().getConfig();
        config.setString(section, null, name, value);
        return call(() -> {
            config.save();
            return this;
        });
    }

    public Clone write(String file, String text) {
        return write(file, text.getBytes(UTF_8));
    }

    public Clone write(String file, byte[] bytes) {
        return call(() -> {
            Files.createDirectories(top.resolve(file).getParent());
            Files.write(top.resolve(file), bytes);
            return this;
        });
    }

    public String read(String file) {
        return call(() -> Files.readString(top.resolve(file)));
    }

    /** Replaces text that must be there. */
    public Clone edit(String file, String old, String replacement) {
        assertThat(read(file)).contains(old);
        return write(file, read(file).replace(old, replacement));
    }

    public Clone delete(String file) {
        return call(() -> {
            Files.delete(top.resolve(file));
            return this;
        });
    }

    public String commit() {
        return commit("writer@example.org");
    }

    public String commit(String author) {
        return commit(author, author, "Edit");
    }

    public String commit(String author, String committer, String message) {
        PersonIdent person = new PersonIdent("A team", author);
        return call(() -> {
            git.add().addFilepattern(".").call();
            git.add().addFilepattern(".").setUpdate(true).call();
            return git.commit()
                    .setAuthor(person)
                    .setCommitter(new PersonIdent("A team", committer))
                    .setSign(false)
                    .setNoVerify(true)
                    .setMessage(message)
                    .call()
                    .name();
        });
    }

    public Clone branch(String name) {
        call(() -> git.checkout().setCreateBranch(true).setName(name).call());
        return this;
    }

    public Clone checkout(String name) {
        call(() -> git.checkout().setName(name).call());
        return this;
    }

    /** Merges, and leaves the merge to be committed. */
    public Clone startMerge(String rev) {
        call(() -> git.merge()
                .include(git.getRepository().resolve(rev))
                .setFastForward(MergeCommand.FastForwardMode.NO_FF)
                .setCommit(false)
                .call());
        return this;
    }

    /** Runs git itself, for what JGit cannot do. Where git is not installed, the test is skipped. */
    public Clone run(String... arguments) {
        assertThat(exitOf(arguments))
                .as(() -> "git " + String.join(" ", arguments))
                .isZero();
        return this;
    }

    public int exitOf(String... arguments) {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of("git", "-c", "user.name=A team"), Stream.of(arguments))
                                .toList())
                .directory(top.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        builder.environment().putAll(ISOLATED);
        try {
            return builder.start().waitFor();
        } catch (IOException e) {
            return Assumptions.abort("git is not installed");
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A clone that git itself makes, with its flags. */
    public Clone cloneTo(Path other, String... flags) {
        run(Stream.of(List.of("clone"), List.of(flags), List.of(top.toUri().toString(), other.toString()))
                .flatMap(List::stream)
                .toArray(String[]::new));
        return new Clone(other, call(() -> Git.open(other.toFile())));
    }

    public String id(String rev) {
        return call(() -> git.getRepository().resolve(rev).name());
    }

    /** The files that differ from HEAD. */
    public Set<String> changed() {
        return call(() -> {
            var status = git.status().call();
            Set<String> files = new TreeSet<>(status.getUncommittedChanges());
            files.addAll(status.getUntracked());
            return files;
        });
    }

    private static <T> T call(Action<T> action) {
        try {
            return action.run();
        } catch (IOException | GitAPIException e) {
            throw new IllegalStateException(e);
        }
    }
}
