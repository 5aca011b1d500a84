package dev.inlay.cli.reuse;

import dev.inlay.cli.RepoCommand;
import java.util.List;

/** The commands that answer questions about reuse. */
public final class ReuseCommands {
    private ReuseCommands() {}

    /** In the order of the help. */
    public static List<Class<? extends RepoCommand>> all() {
        return List.of(UsesCommand.class, QueryCommand.class, SearchCommand.class, ReportCommand.class);
    }
}
