package dev.inlay.maven;

import dev.inlay.config.DocRepo;
import dev.inlay.rules.rewrite.Merge;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Undoes a fork that equals its origin again. */
@Mojo(name = "merge", threadSafe = true)
public final class MergeMojo extends RepoMojo {
    /** Forks, or origins for all their forks. By default every fork that has converged. */
    @Parameter(property = "inlay.unit")
    private List<String> unit = List.of();

    /** Whether to prove the outcome and show the diff, but write nothing. */
    @Parameter(property = "inlay.dryRun", defaultValue = "false")
    private boolean dryRun;

    @Override
    void run(DocRepo repo) {
        print(Merge.plan(repo, unit).finish(dryRun));
    }
}
