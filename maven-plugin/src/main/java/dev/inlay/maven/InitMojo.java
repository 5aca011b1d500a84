package dev.inlay.maven;

import dev.inlay.config.DocRepo;
import dev.inlay.init.Init;
import dev.inlay.message.Refusal;
import java.io.IOException;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Writes <code>inlay.xml</code> and a pom for the maps in a folder, or starts a small doc set. Overwrites nothing. */
@Mojo(name = "init", requiresProject = false, aggregator = true, threadSafe = true)
public final class InitMojo extends RepoMojo {
    /** Whether to record today's errors as known, so that only new ones fail. */
    @Parameter(property = "inlay.known", defaultValue = "false")
    private boolean known;

    /** Whether to add a git hook that checks each commit. */
    @Parameter(property = "inlay.hook", defaultValue = "false")
    private boolean hook;

    /** Adds a workflow for <code>github</code> or <code>gitlab</code> that checks pull requests and publishes to Pages. */
    @Parameter(property = "inlay.ci")
    private @Nullable String ci;

    @Override
    void run(DocRepo repo) throws IOException {
        Init.Host host = ci == null
                ? null
                : Stream.of(Init.Host.values())
                        .filter(each -> each.name().equalsIgnoreCase(ci))
                        .findFirst()
                        .orElseThrow(() ->
                                Refusal.wrongCall("there is no workflow for '" + ci + "'", "Use github or gitlab."));
        Init.run(repo.root(), new Init.Options(known, hook, host), progress()).forEach(this::print);
    }
}
