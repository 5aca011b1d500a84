package dev.inlay.cli.rules;

import dev.inlay.cli.ChangeCommand;
import dev.inlay.cli.JsonFlag;
import dev.inlay.rules.rewrite.Accept;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "accept", description = "Record that an edit is right for every context that it reaches.")
final class AcceptCommand extends ChangeCommand {
    @Parameters(paramLabel = "UNIT", description = "An edited unit, as check names it.")
    private List<String> units = new ArrayList<>();

    @Option(names = "--why", paramLabel = "TEXT", description = "The reason, for the reviewers.")
    private @Nullable String why;

    @Option(names = "--trivial", description = "The edit only mends a slip. Refused where it may change the meaning.")
    private boolean trivial;

    @Option(names = "--all", description = "Every edit that needs a decision.")
    private boolean all;

    @Option(names = "--prune", description = "Delete the decisions that no longer matter.")
    private boolean prune;

    @Mixin
    private JsonFlag json = new JsonFlag();

    @Override
    public Integer call() {
        json.finish(Accept.plan(repo(), how(), new Accept.Request(units, all, why, trivial, prune)), false, out());
        return 0;
    }
}
