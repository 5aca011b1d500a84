package dev.inlay.cli;

import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(name = "completion", description = "Print the completion script for bash and zsh: source <(inlay completion)")
final class CompletionCommand extends RepoCommand {
    @Override
    public Integer call() {
        out().print(AutoComplete.bash("inlay", Main.commandLine(environment(), List.of())));
        return 0;
    }
}
