package dev.inlay.cli.rules;

import dev.inlay.cli.RepoCommand;
import dev.inlay.rules.Call;
import dev.inlay.rules.rewrite.Move;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "move", description = "Rename a file, folder, id or key, and rewrite every reference to it.")
final class MoveCommand extends RepoCommand {
    @Parameters(index = "0", paramLabel = "UNIT", description = "What to rename.")
    private String unit = "";

    @Parameters(index = "1", paramLabel = "TO", description = "Its new address, or just the new id or key.")
    private String to = "";

    @Mixin
    private DryRun dryRun = new DryRun();

    @Override
    public Integer call() {
        return dryRun.finish(Move.plan(repo(), Call.plain(environment()), unit, to), out());
    }
}
