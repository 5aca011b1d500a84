package dev.inlay.cli.rules;

import dev.inlay.build.CachedCheck;
import dev.inlay.cli.ChangeCommand;
import dev.inlay.rules.Outcome;
import dev.inlay.rules.format.Format;
import dev.inlay.rules.format.Screen;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "check", description = "Judge the working tree against its base, by the fork rules.")
final class CheckCommand extends ChangeCommand {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (the default), json, markdown, github, gitlab, sarif, html or oxygen.")
    private String format = "text";

    @Option(names = "--json", description = "The same as --format json.")
    private boolean json;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write that format to a file, and print the text.")
    private @Nullable Path output;

    @Option(names = "--staged", description = "Judge what is staged for the next commit, as the hook does.")
    private boolean staged;

    @Override
    public Integer call() {
        Format chosen = json ? Format.JSON : Format.named(format);
        Outcome outcome = new CachedCheck(repo(), repo().root().resolve("target"), how()).run(staged);
        Format printed = output == null || json ? chosen : Format.TEXT;
        if (output != null) {
            Format.save(chosen.text(outcome, repo().root()), output);
        }
        if (printed == Format.JSON || printed == Format.GITLAB || printed == Format.SARIF) {
            err().println("Base: " + outcome.base());
        }
        out().print(
                        printed == Format.TEXT && !inlay().isVerbose()
                                ? Screen.of(outcome, "--verbose").text()
                                : printed.text(outcome, repo().root()));
        return outcome.fails() ? 1 : 0;
    }
}
