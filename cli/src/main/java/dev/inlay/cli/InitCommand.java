package dev.inlay.cli;

import dev.inlay.init.Init;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

    @Mixin
    private JsonFlag json = new JsonFlag();

    @Override
    public Integer call() throws IOException {
        List<String> steps = Init.run(inlay().folder(), new Init.Options(known, hook, host), inlay().progress());
        if (json.isOn()) {
            JsonFlag.print(Map.of("steps", steps), out());
        } else {
            steps.forEach(out()::println);
        }
        return 0;
    }
}
