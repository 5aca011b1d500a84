package dev.inlay.maven;

import dev.inlay.config.DocRepo;
import dev.inlay.uses.Reuse;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that answers a question about reuse. */
abstract class QuestionMojo extends RepoMojo {
    private record Reply(String text, Optional<String> caution) {}

    /** Whether to answer in JSON. */
    @Parameter(property = "inlay.json", defaultValue = "false")
    private boolean json;

    /** A file to write the answer to, instead of standard output. */
    @Parameter(property = "inlay.outputFile")
    private @Nullable File outputFile;

    abstract String answer(Reuse reuse, boolean inJson);

    /** Asks about a doc repo, all of it resolved. */
    <T> T ask(DocRepo repo, Function<Reuse, T> question) {
        return question.apply(Reuse.of(repo));
    }

    @Override
    final void run(DocRepo repo) throws IOException {
        Reply reply = ask(repo, reuse -> new Reply(answer(reuse, json), reuse.caution()));
        String answer = reply.text;
        if (outputFile == null) {
            // Not through the log, so that under -q the answer is all that a script reads.
            byte[] bytes = (answer.stripTrailing() + "\n").getBytes(StandardCharsets.UTF_8);
            System.out.write(bytes);
            System.out.flush();
        } else {
            Path file = outputFile.toPath().toAbsolutePath();
            Files.createDirectories(file.resolveSibling(""));
            Files.writeString(file, answer);
        }
        reply.caution.ifPresent(getLog()::warn);
    }
}
