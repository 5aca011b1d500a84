package dev.inlay.maven;

import dev.inlay.build.Failure;
import dev.inlay.config.DocRepo;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.message.Severity;
import dev.inlay.rules.Transaction;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that works on a doc repo. It fails the build by throwing a {@link Refusal}. */
abstract class RepoMojo extends AbstractMojo {
    /** The top of the doc repo: the folder of <code>inlay.xml</code>. */
    @Parameter(property = "inlay.sourceDirectory", defaultValue = "${basedir}")
    private File sourceDirectory;

    /** Whether to skip the goal. */
    @Parameter(property = "inlay.skip", defaultValue = "false")
    private boolean skip;

    /** Does the goal's work. */
    abstract void run(DocRepo repo) throws IOException;

    @Override
    public final void execute() throws MojoFailureException {
        if (skip) {
            getLog().info("Skipped.");
            return;
        }
        try {
            run(open());
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            getLog().debug(failure);
            throw new MojoFailureException(Failure.explain(failure).getMessage());
        }
    }

    /** The doc repo as it stands now. */
    final DocRepo open() {
        Transaction.recover(sourceDirectory.toPath());
        return DocRepo.open(sourceDirectory.toPath());
    }

    final boolean isSkipped() {
        return skip;
    }

    /** Logs messages that the settings have been applied to, and fails the build if any is an error. */
    final void report(List<Message> messages) {
        log(messages);
        failOnErrors(messages);
    }

    final void log(List<Message> messages) {
        for (Message message : messages) {
            Consumer<String> log = switch (message.severity()) {
                case ERROR -> getLog()::error;
                case WARNING -> getLog()::warn;
                default -> getLog()::info;
            };
            message.format().lines().forEach(log);
        }
    }

    static void failOnErrors(List<Message> messages) {
        long errors = messages.stream().filter(message -> message.severity() == Severity.ERROR).count();
        if (errors > 0) {
            throw Refusal.of("Inlay found " + errors + (errors == 1 ? " error" : " errors"), "See the messages above.");
        }
    }

    /** Logs the goal's answer. */
    final void print(String text) {
        text.lines().forEach(getLog()::info);
    }
}
