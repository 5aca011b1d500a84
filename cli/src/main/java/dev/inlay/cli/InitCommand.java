package dev.inlay.cli;

import dev.inlay.init.Init;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "init",
        description = "Write inlay.xml and a pom for the maps here, or start a small doc set. Overwrites nothing.")
final class InitCommand extends RepoCommand {
    @Option(names = "--known", description = "Record today's errors as known, so that only new ones fail.")
    private boolean known;

    @Option(names = "--hook", description = "Add a git hook that checks each commit.")
    private boolean hook;

    @Option(
            names = "--ci",
            paramLabel = "HOST",
            description = "Add a workflow for github or gitlab that checks pull requests and publishes to Pages.")
    private Init.@Nullable Host host;

    @Override
    public Integer call() throws IOException {
        Init.run(inlay().folder(), new Init.Options(known, hook, host)).forEach(out()::println);
        return 0;
    }
}
