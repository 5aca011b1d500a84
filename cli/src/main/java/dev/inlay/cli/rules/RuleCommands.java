package dev.inlay.cli.rules;

import dev.inlay.cli.RepoCommand;
import java.util.List;

/** The commands of the fork rules. */
public final class RuleCommands {
    private RuleCommands() {}

    /** In the order of the help. */
    public static List<Class<? extends RepoCommand>> all() {
        return List.of(
                CheckCommand.class,
                AcceptCommand.class,
                ForkCommand.class,
                SyncCommand.class,
                MergeCommand.class,
                ExtractCommand.class,
                MoveCommand.class);
    }
}
