package dev.inlay.cli.rules;

import dev.inlay.cli.RepoCommand;
import dev.inlay.rules.rewrite.Merge;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "merge", description = "Undo a fork that equals its origin again.")
final class MergeCommand extends RepoCommand {
    @Parameters(
            paramLabel = "UNIT",
            description = "A fork, or an origin for all its forks. Default: every fork that has converged.")
    private List<String> units = new ArrayList<>();

    @Mixin
    private DryRun dryRun = new DryRun();

    @Override
    public Integer call() {
        return dryRun.finish(Merge.plan(repo(), units), out());
    }
}
