package dev.inlay.cli;

import dev.inlay.build.Progress;
import dev.inlay.build.WorkingFiles;
import dev.inlay.config.DocRepo;
import dev.inlay.message.Message;
import dev.inlay.message.Severity;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** A command that works on a doc repo. It gives its exit code, or throws a {@code Refusal}. */
public abstract class RepoCommand implements Callable<Integer> {
    @ParentCommand
    private InlayCommand inlay;

    @Spec
    private CommandSpec spec;

    private @Nullable DocRepo repo;

    /** The doc repo that {@code -C} names, or that the current folder is in. From here on, progress is shown. */
    protected final DocRepo repo() {
        if (repo == null) {
            // A build counts its own tasks.
            Progress progress = inlay.showsProgress() ? null : inlay.progress();
            DocRepo opened = WorkingFiles.open(root(), inlay.artifacts());
            repo = progress == null ? opened : progress.watch(opened);
        }
        return repo;
    }

    protected final Path root() {
        return inlay.root();
    }

    protected final InlayCommand inlay() {
        return inlay;
    }

    /** The environment variables. */
    protected final Map<String, String> environment() {
        return inlay.environment();
    }

    /** For the answer; with {@code --json}, for nothing but the JSON. */
    protected final PrintWriter out() {
        return ProgressDisplay.after(inlay::endProgress, spec.commandLine().getOut());
    }

    /** For messages. */
    protected final PrintWriter err() {
        return ProgressDisplay.after(inlay::endProgress, spec.commandLine().getErr());
    }

    /** Prints messages that the settings have been applied to, and gives the exit code: 1 if any is an error. */
    protected final int report(List<Message> messages) {
        messages.forEach(message -> err().println(message.format()));
        return messages.stream().anyMatch(message -> message.severity() == Severity.ERROR) ? 1 : 0;
    }
}
