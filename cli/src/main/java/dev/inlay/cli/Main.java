package dev.inlay.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.build.Failure;
import dev.inlay.cli.reuse.ReuseCommands;
import dev.inlay.cli.rules.RuleCommands;
import dev.inlay.message.NearMiss;
import dev.inlay.message.Refusal;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Starts the {@code inlay} command. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        System.setProperty("java.awt.headless", "true");
        System.exit(Relaunch.run(args, words -> {
            PrintWriter err = new PrintWriter(System.err, true, UTF_8);
            // What a run has written so far is as safe as if it were killed.
            MemoryWatch.start(() -> Runtime.getRuntime().halt(fail(err, new OutOfMemoryError(), List.of())));
            return run(new PrintWriter(System.out, true, UTF_8), err, System.getenv(), words);
        }));
    }

    /** Runs one command and gives its exit code. */
    static int run(PrintWriter out, PrintWriter err, Map<String, String> environment, String... args) {
        List<String> words = DitaFlags.respelt(List.of(args));
        CommandLine line = commandLine(environment, words).setOut(out).setErr(err);
        try {
            line.setParameterExceptionHandler((wrong, all) -> fail(err, wrongCall(wrong), List.of()));
            line.setExecutionExceptionHandler((failure, command, parsed) -> fail(err, failure, words));
            line.setExecutionStrategy(parsed -> {
                try {
                    return new CommandLine.RunLast().execute(parsed);
                } finally {
                    line.<InlayCommand>getCommand().endProgress();
                }
            });
            return line.execute(words.toArray(String[]::new));
        } catch (OutOfMemoryError | StackOverflowError | LinkageError failure) {
            return fail(err, failure, words);
        } finally {
            out.flush();
            err.flush();
        }
    }

    static List<Class<? extends RepoCommand>> commands() {
        return Stream.<List<Class<? extends RepoCommand>>>of(
                        List.of(BuildCommand.class, ServeCommand.class, LspCommand.class),
                        ReuseCommands.all(),
                        RuleCommands.all(),
                        List.of(InitCommand.class, CompletionCommand.class))
                .flatMap(List::stream)
                .toList();
    }

    /** Reading a command's options takes time, so only those are read that the arguments can need: all, for no arguments. */
    static CommandLine commandLine(Map<String, String> environment, List<String> args) {
        CommandLine line = new CommandLine(new InlayCommand(environment));
        boolean named = commands().stream().anyMatch(command -> args.contains(name(command))) || args.contains("-i");
        for (Class<? extends RepoCommand> command : commands()) {
            if (!named || args.contains(name(command)) || args.contains("--help") || args.contains("-h")) {
                line.addSubcommand(name(command), command);
            }
        }
        line.getSubcommands()
                .values()
                .forEach(command -> command.getCommandSpec()
                        .usageMessage()
                        .sortOptions(false)
                        .sortSynopsis(false));
        return line.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setAllowSubcommandsAsOptionParameters(true)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(24);
    }

    static String name(Class<? extends RepoCommand> command) {
        return command.getAnnotation(Command.class).name();
    }

    private static Refusal wrongCall(ParameterException wrong) {
        String offer = "";
        if (wrong instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            offer = NearMiss.offer(
                    unmatched.getUnmatched().get(0).replaceFirst("=.*", ""),
                    wrong.getCommandLine().getCommandSpec().optionsMap().keySet());
        }
        String text = String.valueOf(wrong.getMessage()).replaceFirst("^Error: ", "");
        return Refusal.wrongCall(
                text.substring(0, 1).toLowerCase(Locale.ROOT) + text.substring(1),
                offer + "See '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    }

    private static int fail(PrintWriter err, Throwable failure, List<String> args) {
        if (args.contains("--debug") || args.contains("-d")) {
            failure.printStackTrace(err);
        }
        Refusal refusal = Failure.explain(failure);
        err.println(refusal.getMessage());
        return refusal.exitCode();
    }
}
