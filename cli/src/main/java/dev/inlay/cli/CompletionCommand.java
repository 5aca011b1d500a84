package dev.inlay.cli;

import java.util.List;
import java.util.Map;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "completion", description = "Print the completion script for bash and zsh: source <(inlay completion)")
final class CompletionCommand extends RepoCommand {
    @Mixin
    private JsonFlag json = new JsonFlag();

    @Override
    public Integer call() {
        String script = AutoComplete.bash("inlay", Main.commandLine(environment(), List.of()));
        if (json.isOn()) {
            JsonFlag.print(Map.of("script", script), out());
        } else {
            out().print(script);
        }
        return 0;
    }
}
