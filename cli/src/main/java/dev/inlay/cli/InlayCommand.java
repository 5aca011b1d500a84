package dev.inlay.cli;

import dev.inlay.config.RepoRoot;
import dev.inlay.message.Refusal;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The top command, with the options that all commands share. */
@Command(name = "inlay", description = "Builds DITA documentation and knows where every piece of it is used.")
final class InlayCommand implements Callable<Integer> {
    private final Map<String, String> environment;

    @Option(names = "-C", paramLabel = "DIR", scope = ScopeType.INHERIT, order = 100, description = "The doc repo. Default: the nearest folder upward with an inlay.xml, else the git work tree.")
    private @Nullable Path folder;

    @Option(names = {"-h", "--help"}, usageHelp = true, scope = ScopeType.INHERIT, order = 101, description = "Show this help.")
    boolean help;

    InlayCommand(Map<String, String> environment) {
        this.environment = environment;
    }

    Path root() {
        return folder == null ? RepoRoot.around(Path.of("")) : folder;
    }

    Map<String, String> environment() {
        return environment;
    }

    @Override
    public Integer call() {
        throw Refusal.wrongCall("no command", "See 'inlay --help'.");
    }
}
