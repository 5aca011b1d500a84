package dev.inlay.cli.rules;

import dev.inlay.cli.RepoCommand;
import dev.inlay.rules.rewrite.Sync;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "sync", description = "Carry an origin's later edits into its forks.")
final class SyncCommand extends RepoCommand {
    @Parameters(
            paramLabel = "UNIT",
            description = "A fork, or an origin for all its forks. Default: every fork that is behind.")
    private List<String> units = new ArrayList<>();

    @Option(names = "--keep-fork", description = "Where both changed the same words, keep the fork's.")
    private boolean keepFork;

    @Mixin
    private DryRun dryRun = new DryRun();

    @Override
    public Integer call() {
        return dryRun.finish(Sync.plan(repo(), units, keepFork), out());
    }
}
