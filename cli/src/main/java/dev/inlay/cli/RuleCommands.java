package dev.inlay.cli;

import java.util.List;

/** The commands of the fork rules. */
final class RuleCommands {
    private RuleCommands() {}

    /** In the order of the help. */
    static List<Class<? extends RepoCommand>> all() {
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
