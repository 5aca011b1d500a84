package dev.inlay.cli.rules;

import dev.inlay.cli.RepoCommand;
import dev.inlay.rules.rewrite.Extract;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "extract", description = "Turn pasted copies into one unit and references to it.")
final class ExtractCommand extends RepoCommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "UNIT",
            description = "The text to keep, as a unit or FILE:LINE; then its copies. Default: all that equal it.")
    private List<String> units = new ArrayList<>();

    @Mixin
    private DryRun dryRun = new DryRun();

    @Override
    public Integer call() {
        return dryRun.finish(Extract.plan(repo(), units), out());
    }
}
