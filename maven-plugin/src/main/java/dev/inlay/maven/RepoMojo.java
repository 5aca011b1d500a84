package dev.inlay.maven;

import dev.inlay.build.Failure;
import dev.inlay.build.Progress;
import dev.inlay.build.WorkingFiles;
import dev.inlay.config.DocRepo;
import dev.inlay.message.Folded;
import dev.inlay.message.Message;
import dev.inlay.message.ProgressClock;
import dev.inlay.message.Refusal;
import dev.inlay.message.Severity;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** A goal that works on a doc repo. It fails the build by throwing a {@link Refusal}. */
abstract class RepoMojo extends AbstractMojo {
    /** The top of the doc repo: the folder of <code>inlay.xml</code>. */
    @Parameter(property = "inlay.sourceDirectory", defaultValue = "${basedir}")
    private File sourceDirectory;

    /** Whether to skip the goal. */
    @Parameter(property = "inlay.skip", defaultValue = "false")
    private boolean skip;

    /** Whether to log every warning, and not only the first few of each kind. */
    @Parameter(property = "inlay.allWarnings", defaultValue = "false")
    private boolean allWarnings;

    /** In a library: the doc repos whose uses of it count, each as <code>group:artifact:version</code>. */
    @Parameter(property = "inlay.consumers")
    private List<String> consumers = List.of();

    @Parameter(defaultValue = "${session}", readonly = true)
    private MavenSession session;

    @Parameter(defaultValue = "${project}", readonly = true)
    private MavenProject project;

    @Inject
    private ProjectDependenciesResolver dependencies;

    @Inject
    private RepositorySystem repositories;

    private volatile @Nullable ProgressClock clock;

    /** Does the goal's work. */
    abstract void run(DocRepo repo) throws IOException;

    @Override
    public final void execute() throws MojoFailureException {
        if (skip) {
            getLog().info("Skipped.");
            return;
        }
        try (ProgressClock started = new ProgressClock(
                ProgressClock.isOff(System.getenv())
                        ? (task, percent, millis) -> {}
                        : ProgressClock.lines(getLog()::info))) {
            clock = started;
            run(progress().watch(open()));
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            getLog().debug(failure);
            explainLocale();
            throw new MojoFailureException(Failure.explain(failure).getMessage());
        }
    }

    /** Java takes the encoding of file names from the locale when it starts, so a plugin cannot mend it. */
    private void explainLocale() {
        if (!"ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"))) {
            return;
        }
        try (Stream<Path> files = Files.walk(sourceDirectory.toPath())) {
            files.filter(file -> file.toString().contains("\uFFFD"))
                    .findFirst()
                    .ifPresent(file -> getLog().error("Maven runs without a UTF-8 locale, so it cannot open " + file
                            + ". Run it with LC_ALL=C.UTF-8."));
        } catch (IOException | UncheckedIOException | InvalidPathException unlisted) {
            getLog().debug(unlisted);
        }
    }

    private DocRepo open() throws IOException {
        Artifacts artifacts = new Artifacts(session, project);
        List<Path> files = new ArrayList<>(artifacts.libraries(dependencies));
        consumers.stream()
                .filter(consumer -> consumer != null && !consumer.isBlank())
                .forEach(consumer -> files.add(artifacts.uses(repositories, consumer)));
        return WorkingFiles.open(sourceDirectory.toPath(), files);
    }

    /** Logged now and then, until the goal logs its answer. */
    final Progress progress() {
        ProgressClock running = clock;
        return running == null ? (task, done, total) -> {} : running::begun;
    }

    private void endProgress() {
        ProgressClock running = clock;
        if (running != null) {
            running.close();
        }
    }

    final MavenProject project() {
        return project;
    }

    /** The project's build folder. */
    final Path target() {
        return Path.of(project.getBuild().getDirectory());
    }

    /** A file in the project's build folder, named as its artifacts are. */
    final Path artifactFile(String suffix) {
        return Path.of(project.getBuild().getDirectory(), project.getBuild().getFinalName() + suffix);
    }

    final boolean isSkipped() {
        return skip;
    }

    /** Logs messages that the settings have been applied to, and fails the build if any is an error. */
    final void report(List<Message> messages) {
        log(messages);
        failOnErrors(messages);
    }

    /** Logs the errors last, where they cannot scroll away. */
    final void log(List<Message> messages) {
        endProgress();
        Folded folded = allWarnings || getLog().isDebugEnabled() ? Folded.all(messages) : Folded.of(messages);
        logEach(folded.warnings());
        folded.note("-Dinlay.allWarnings").forEach(getLog()::warn);
        logEach(folded.errors());
    }

    private void logEach(List<Message> messages) {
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
        long errors = messages.stream()
                .filter(message -> message.severity() == Severity.ERROR)
                .count();
        if (errors > 0) {
            throw Refusal.of("Inlay found " + errors + (errors == 1 ? " error" : " errors"), "See the messages above.");
        }
    }

    /** Logs the goal's answer. */
    final void print(String text) {
        endProgress();
        text.lines().forEach(getLog()::info);
    }
}
