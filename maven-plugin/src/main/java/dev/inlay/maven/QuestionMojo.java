package dev.inlay.maven;

import dev.inlay.config.DocRepo;
import dev.inlay.uses.Reuse;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that answers a question about reuse. */
abstract class QuestionMojo extends RepoMojo {
    /** Whether to answer in JSON. */
    @Parameter(property = "inlay.json", defaultValue = "false")
    private boolean json;

    /** A file to write the answer to, instead of standard output. */
    @Parameter(property = "inlay.outputFile")
    private @Nullable File outputFile;

    abstract String answer(Reuse reuse, boolean inJson);

    @Override
    final void run(DocRepo repo) throws IOException {
        Reuse reuse = Reuse.of(repo);
        String answer = answer(reuse, json);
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
        reuse.caution().ifPresent(getLog()::warn);
    }
}
