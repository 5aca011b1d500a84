package dev.inlay.maven;

import dev.inlay.config.DocRepo;
import dev.inlay.rules.rewrite.Extract;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Turns pasted copies into one unit and references to it. */
@Mojo(name = "extract", threadSafe = true)
public final class ExtractMojo extends RepoMojo {
    /** The text to keep, as a unit or FILE:LINE; then, after commas, its copies. By default all that equal it. */
    @Parameter(property = "inlay.unit", required = true)
    private List<String> unit = List.of();

    /** Whether to prove the outcome and show the diff, but write nothing. */
    @Parameter(property = "inlay.dryRun", defaultValue = "false")
    private boolean dryRun;

    @Override
    void run(DocRepo repo) {
        print(Extract.plan(repo, unit).finish(dryRun));
    }
}
