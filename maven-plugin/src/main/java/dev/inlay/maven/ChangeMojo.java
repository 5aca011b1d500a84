package dev.inlay.maven;

import dev.inlay.rules.Call;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that looks at the pending change. */
abstract class ChangeMojo extends RepoMojo {
    /** The commit to compare with. By default what CI names, else the merge base with the default branch. */
    @Parameter(property = "inlay.base")
    private @Nullable String base;

    /** The owner who makes the change. By default the authors since the base, and git's user. */
    @Parameter(property = "inlay.as")
    private @Nullable String as;

    final Call how() {
        return new Call(base, as, System.getenv(), true);
    }
}
