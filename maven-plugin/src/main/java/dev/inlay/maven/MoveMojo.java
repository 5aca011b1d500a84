package dev.inlay.maven;

import dev.inlay.config.DocRepo;
import dev.inlay.rules.Call;
import dev.inlay.rules.rewrite.Move;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Renames a file, folder, id or key, and rewrites every reference to it. */
@Mojo(name = "move", threadSafe = true)
public final class MoveMojo extends RepoMojo {
    /** What to rename. */
    @Parameter(property = "inlay.unit", required = true)
    private String unit = "";

    /** Its new address, or just the new id or key. */
    @Parameter(property = "inlay.to", required = true)
    private String to = "";

    /** Whether to prove the outcome and show the diff, but write nothing. */
    @Parameter(property = "inlay.dryRun", defaultValue = "false")
    private boolean dryRun;

    @Override
    void run(DocRepo repo) {
        print(Move.plan(repo, Call.plain(System.getenv()), unit, to).finish(dryRun));
    }
}
