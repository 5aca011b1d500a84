package dev.inlay.maven;

import dev.inlay.build.CachedCheck;
import dev.inlay.config.DocRepo;
import dev.inlay.rules.Outcome;
import dev.inlay.rules.format.Format;
import dev.inlay.rules.format.Screen;
import java.io.File;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Judges the working tree against its base, by the fork rules. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends ChangeMojo {
    /** What to write besides the log: json, markdown, github, gitlab, sarif, html or oxygen. */
    @Parameter(property = "inlay.format", defaultValue = "text")
    private String format = "text";

    /** The file for that format. Without one it goes to standard output. */
    @Parameter(property = "inlay.outputFile")
    private @Nullable File outputFile;

    /** Whether to judge what is staged for the next commit, as the hook does. */
    @Parameter(property = "inlay.staged", defaultValue = "false")
    private boolean staged;

    /** Whether to log every finding, diff and topic, not only what fits on a screen. */
    @Parameter(property = "inlay.verbose", defaultValue = "false")
    private boolean verbose;

    @Override
    void run(DocRepo repo) {
        Format chosen = Format.named(format);
        Outcome outcome = new CachedCheck(repo, target(), how()).run(staged);
        if (outputFile != null) {
            Format.save(chosen.text(outcome, repo.root()), outputFile.toPath());
        } else if (chosen != Format.TEXT) {
            // GitHub reads an annotation only at the start of a line, where the log would put its level.
            System.out.print(chosen.text(outcome, repo.root()));
        }
        Screen screen = verbose ? Screen.whole(outcome) : Screen.of(outcome, "-Dinlay.verbose");
        print(screen.preamble());
        log(screen.messages());
        print(screen.ending());
        failOnErrors(outcome.messages());
    }
}
