package dev.inlay.cli;

import dev.inlay.rules.Call;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that looks at the pending change. */
public abstract class ChangeCommand extends RepoCommand {
    @Option(
            names = "--base",
            paramLabel = "REV",
            description =
                    "The commit to compare with. Default: what CI names, else the merge base with the default branch.")
    private @Nullable String base;

    @Option(
            names = "--as",
            paramLabel = "OWNER",
            description = "Who makes the change. Default: the authors since the base, and git's user.")
    private @Nullable String as;

    protected final Call how() {
        return new Call(base, as, environment(), false);
    }
}
