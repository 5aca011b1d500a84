package dev.inlay.cli;

import dev.inlay.build.Outcome;
import dev.inlay.build.OutcomeJson;
import dev.inlay.config.Release;
import dev.inlay.config.RepoRoot;
import dev.inlay.message.Folded;
import dev.inlay.message.Message;
import dev.inlay.message.ProgressClock;
import dev.inlay.message.Refusal;
import dev.inlay.message.Severity;
import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;
import picocli.CommandLine.Unmatched;

/** The top command. It has the options that all commands share, and by itself it stands in for DITA-OT's {@code dita}. */
@Command(
        name = "inlay",
        sortOptions = false,
        customSynopsis = {
            "inlay COMMAND [OPTION]...",
            "       inlay -i MAP -f FORMAT [-o DIR] [--filter=FILE] [--NAME=VALUE]...",
            "       inlay --project=FILE [--deliverable=ID] [-o DIR]"
        },
        description =
                "Builds DITA documentation and knows where every piece of it is used. Without a command it takes the flags of DITA-OT's dita.",
        footer = "%nExit 0: fine. Exit 1: errors in the content, or failing findings. Exit 2: a wrong call.")
public final class InlayCommand implements Callable<Integer> {
    private final Map<String, String> environment;

    @Spec
    private CommandSpec spec;

    @Mixin
    private DitaFlags dita;

    @Unmatched
    private List<String> others = new ArrayList<>();

    @Option(
            names = "-C",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            order = 100,
            description = "The doc repo. Default: the nearest folder upward with an inlay.xml, else the git work tree.")
    private @Nullable Path folder;

    @Option(
            names = "--with",
            paramLabel = "FILE",
            scope = ScopeType.INHERIT,
            order = 101,
            description = "A library's jar, or a consumer's uses, which Maven would find by itself. May be repeated.")
    private List<Path> artifacts = new ArrayList<>();

    @Option(
            names = {"-v", "--verbose"},
            scope = ScopeType.INHERIT,
            order = 102,
            description =
                    "In a build, show each step, each file written, every warning, and messages of severity info. In a check, show every finding, diff and topic.")
    private boolean verbose;

    @Option(
            names = {"-d", "--debug"},
            scope = ScopeType.INHERIT,
            order = 103,
            description = "Show the stack trace of a failure.")
    boolean debug;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = 104,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", order = 105, description = "Show the version.")
    private boolean version;

    private volatile @Nullable ProgressDisplay progress;

    InlayCommand(Map<String, String> environment) {
        this.environment = environment;
    }

    Path root() {
        dita.refuseAny(others);
        return folder == null ? RepoRoot.around(Path.of("")) : folder;
    }

    /** The folder that {@code -C} names, else the current one. */
    Path folder() {
        dita.refuseAny(others);
        return folder == null ? Path.of("") : folder;
    }

    /** The folder that {@code -C} names. */
    @Nullable
    Path namedFolder() {
        dita.refuseAny(others);
        return folder;
    }

    public List<Path> artifacts() {
        for (Path file : artifacts) {
            if (!Files.isRegularFile(file)) {
                throw Refusal.wrongCall("there is no file '" + file + "'", "Paths are relative to the current folder.");
            }
        }
        return artifacts;
    }

    Map<String, String> environment() {
        return environment;
    }

    /** The progress of a command that is no build. It is shown from now until the command prints or ends. */
    public ProgressDisplay progress() {
        ProgressDisplay running = progress;
        return running != null ? running : startProgress(false);
    }

    boolean showsProgress() {
        return progress != null;
    }

    void endProgress() {
        ProgressDisplay running = progress;
        if (running != null) {
            running.close();
        }
    }

    private ProgressDisplay startProgress(boolean everyTask) {
        endProgress();
        ProgressDisplay started = new ProgressDisplay(spec.commandLine().getErr(), progressStyle(everyTask));
        progress = started;
        return started;
    }

    private ProgressDisplay.Style progressStyle(boolean everyTask) {
        if (everyTask) {
            return ProgressDisplay.Style.EVERY_TASK;
        }
        if (ProgressClock.isOff(environment)) {
            return ProgressDisplay.Style.NONE;
        }
        boolean redraws = hasTerminal() && !environment.containsKey("CI") && !"dumb".equals(environment.get("TERM"));
        return redraws ? ProgressDisplay.Style.BAR : ProgressDisplay.Style.LINES;
    }

    /** Runs a build with its progress shown, prints its messages and its summary, and gives the exit code. */
    public int build(boolean json, Function<ProgressDisplay, Outcome> build) {
        PrintWriter err = spec.commandLine().getErr();
        PrintWriter out = spec.commandLine().getOut();
        boolean terminal = hasTerminal();
        Outcome outcome;
        try (ProgressDisplay shown = startProgress(verbose)) {
            outcome = build.apply(shown);
        }
        if (json) {
            JsonFlag.print(OutcomeJson.of(outcome), out);
        } else {
            print(outcome, terminal, out, err);
        }
        return outcome.messages().stream().anyMatch(message -> message.severity() == Severity.ERROR) ? 1 : 0;
    }

    /** A pipe gets every message, since a program may be reading. */
    private void print(Outcome outcome, boolean terminal, PrintWriter out, PrintWriter err) {
        List<Message> messages = outcome.shown(verbose);
        Folded folded = terminal && !verbose ? Folded.of(messages) : Folded.all(messages);
        folded.warnings().forEach(message -> err.println(message.format()));
        folded.note("--verbose").forEach(err::println);
        folded.errors().forEach(message -> err.println(message.format()));
        if (verbose) {
            for (Outcome.Folder each : outcome.folders()) {
                each.written()
                        .forEach(file -> out.println("Wrote " + each.path().resolve(file)));
            }
        }
        outcome.summary().lines().forEach(out::println);
    }

    @SuppressWarnings("SystemConsoleNull") // From Java 22 a pipe has a console too, which the newer method tells apart.
    private static boolean hasTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    @Override
    public Integer call() throws IOException {
        if (version) {
            spec.commandLine().getOut().println("Inlay " + Release.version());
            return 0;
        }
        if (spec.commandLine().getParseResult().originalArgs().isEmpty()) {
            spec.commandLine().usage(spec.commandLine().getErr());
            return 2;
        }
        return build(
                false,
                dita.build(
                        others,
                        folder,
                        artifacts(),
                        environment,
                        spec.commandLine().getErr()::println)::apply);
    }

    public boolean isVerbose() {
        return verbose;
    }
}
