package dev.inlay.maven;

import dev.inlay.config.DocRepo;
import dev.inlay.rules.rewrite.Accept;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Records that an edit is right for every context that it reaches. */
@Mojo(name = "accept", threadSafe = true)
public final class AcceptMojo extends ChangeMojo {
    /** The edited units, as <code>check</code> names them, with commas between. */
    @Parameter(property = "inlay.unit")
    private List<String> unit = List.of();

    /** The reason, for the reviewers. */
    @Parameter(property = "inlay.why")
    private @Nullable String why;

    /** Whether the edit only mends a slip. Refused where it may change the meaning. */
    @Parameter(property = "inlay.trivial", defaultValue = "false")
    private boolean trivial;

    /** Whether to accept every edit that needs a decision. */
    @Parameter(property = "inlay.all", defaultValue = "false")
    private boolean all;

    /** Whether to delete the decisions that no longer matter. */
    @Parameter(property = "inlay.prune", defaultValue = "false")
    private boolean prune;

    @Override
    void run(DocRepo repo) {
        print(Accept.plan(repo, how(), new Accept.Request(unit, all, why, trivial, prune))
                .finish(false));
    }
}
