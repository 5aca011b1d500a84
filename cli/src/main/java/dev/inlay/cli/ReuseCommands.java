package dev.inlay.cli;

import java.util.List;

/** The commands that answer questions about reuse. */
final class ReuseCommands {
    private ReuseCommands() {}

    /** In the order of the help. */
    static List<Class<? extends RepoCommand>> all() {
        return List.of(UsesCommand.class, QueryCommand.class, SearchCommand.class, ReportCommand.class);
    }
}
