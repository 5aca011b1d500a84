package dev.inlay.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.message.Refusal;
import java.io.PrintWriter;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine;

/** Starts the {@code inlay} command. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(run(new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.err, true, UTF_8), System.getenv(), args));
    }

    /** Runs one command and gives its exit code. */
    static int run(PrintWriter out, PrintWriter err, Map<String, String> environment, String... args) {
        CommandLine line = new CommandLine(new InlayCommand(environment));
        Stream.concat(ReuseCommands.all().stream(), RuleCommands.all().stream()).forEach(command -> line.addSubcommand(command.getAnnotation(Command.class).name(), command));
        line.setOut(out).setErr(err).setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
        line.setExecutionExceptionHandler((failure, command, parsed) -> {
            if (failure instanceof Refusal refusal) {
                err.println(refusal.getMessage());
                return refusal.exitCode();
            }
            throw failure;
        });
        int code = line.execute(args);
        out.flush();
        err.flush();
        return code;
    }
}
