package dev.inlay.maven;

import dev.inlay.config.DocRepo;
import dev.inlay.rules.rewrite.Fork;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Confines a pending edit to some contexts. All others get the base text back. */
@Mojo(name = "fork", threadSafe = true)
public final class ForkMojo extends ChangeMojo {
    /** The edited unit, or FILE:LINE for an element without an id. */
    @Parameter(property = "inlay.unit", required = true)
    private String unit = "";

    /** The contexts that the edit is for, with commas between. */
    @Parameter(property = "inlay.for", required = true)
    private List<String> contexts = List.of();

    /** <code>version</code> for any edit; <code>wrap</code>, <code>local</code> or <code>shared</code> for an addition. */
    @Parameter(property = "inlay.mode", defaultValue = "version")
    private String mode = "version";

    /** Whether to prove the outcome and show the diff, but write nothing. */
    @Parameter(property = "inlay.dryRun", defaultValue = "false")
    private boolean dryRun;

    @Override
    void run(DocRepo repo) {
        print(Fork.plan(repo, how(), unit, contexts, mode).finish(dryRun));
    }
}
