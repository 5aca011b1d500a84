package dev.inlay.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Runs git itself, for what JGit cannot read: the user's settings, sparse indexes, and the objects that a partial clone lacks. */
final class GitCommand {
    private GitCommand() {}

    /** Its standard output; empty if it fails, or git is not installed. */
    static Optional<byte[]> run(WorkTree tree, Map<String, String> environment, String... arguments) {
        List<String> command = new ArrayList<>(List.of("git"));
        Collections.addAll(command, arguments);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(tree.top().toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().putAll(environment);
        // A hook inherits these for the outer repository, and a submodule is another one.
        builder.environment().keySet().removeAll(Set.of("GIT_DIR", "GIT_WORK_TREE"));
        builder.environment().put("GIT_TERMINAL_PROMPT", "0");
        try {
            Process git = builder.start();
            git.getOutputStream().close();
            try (InputStream out = git.getInputStream()) {
                byte[] answer = out.readAllBytes();
                return git.waitFor() == 0 ? Optional.of(answer) : Optional.empty();
            }
        } catch (IOException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    /** The records of a command that was given {@code -z}. */
    static Optional<List<String>> records(WorkTree tree, Map<String, String> environment, String... arguments) {
        return run(tree, environment, arguments)
                .map(bytes -> Stream.of(new String(bytes, UTF_8).split("\0", -1))
                        .filter(line -> !line.isEmpty())
                        .toList());
    }
}
