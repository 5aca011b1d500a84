package dev.inlay.maven;

import dev.inlay.config.DocRepo;
import dev.inlay.rules.rewrite.Sync;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Carries an origin's later edits into its forks. */
@Mojo(name = "sync", threadSafe = true)
public final class SyncMojo extends RepoMojo {
    /** Forks, or origins for all their forks. By default every fork that is behind. */
    @Parameter(property = "inlay.unit")
    private List<String> unit = List.of();

    /** Whether the fork's wording stands where both changed the same words. */
    @Parameter(property = "inlay.keepFork", defaultValue = "false")
    private boolean keepFork;

    /** Whether to prove the outcome and show the diff, but write nothing. */
    @Parameter(property = "inlay.dryRun", defaultValue = "false")
    private boolean dryRun;

    @Override
    void run(DocRepo repo) {
        print(Sync.plan(repo, unit, keepFork).finish(dryRun));
    }
}
