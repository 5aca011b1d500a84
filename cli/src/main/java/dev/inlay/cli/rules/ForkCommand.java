package dev.inlay.cli.rules;

import dev.inlay.cli.ChangeCommand;
import dev.inlay.rules.rewrite.Fork;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fork", description = "Confine a pending edit to some contexts. All others get the base text back.")
final class ForkCommand extends ChangeCommand {
    @Parameters(paramLabel = "UNIT", description = "The edited unit, or FILE:LINE for an element without an id.")
    private String unit = "";

    @Option(
            names = "--for",
            required = true,
            split = ",",
            paramLabel = "CONTEXT",
            description = "The contexts that the edit is for.")
    private List<String> contexts = new ArrayList<>();

    @Option(
            names = "--mode",
            paramLabel = "MODE",
            description = "version (the default) for any edit; wrap, local or shared for an addition.")
    private String mode = "version";

    @Mixin
    private DryRun dryRun = new DryRun();

    @Override
    public Integer call() {
        return dryRun.finish(Fork.plan(repo(), how(), unit, contexts, mode), out());
    }
}
