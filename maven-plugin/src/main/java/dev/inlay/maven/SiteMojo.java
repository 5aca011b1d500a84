package dev.inlay.maven;

import dev.inlay.build.Formats;
import dev.inlay.build.Outcome;
import dev.inlay.build.Shard;
import dev.inlay.build.SiteBuild;
import dev.inlay.build.SiteRequest;
import dev.inlay.build.Timestamp;
import dev.inlay.config.DocRepo;
import dev.inlay.rules.Call;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that builds the site. */
abstract class SiteMojo extends RepoMojo {
    /** The formats: <code>html</code>, <code>pdf</code>, <code>dita</code>, <code>chunks</code>. */
    @Parameter(property = "inlay.formats", defaultValue = "html,pdf")
    private List<String> formats;

    /** Only these contexts, and no report. */
    @Parameter(property = "inlay.contexts")
    private List<String> contexts = List.of();

    /** Whether to leave out the contexts that are marked private. */
    @Parameter(property = "inlay.public", defaultValue = "false")
    private boolean publicOnly;

    @Parameter(defaultValue = "${project.build.outputTimestamp}", readonly = true)
    private @Nullable String outputTimestamp;

    /** Writes all that can be built, and then fails if the content has errors. */
    final Outcome build(DocRepo repo, Path output, Shard shard) {
        SiteRequest request = new SiteRequest(
                output,
                Formats.parse(formats),
                contexts,
                shard,
                publicOnly,
                Timestamp.override(outputTimestamp, System.getenv()),
                new Call(null, null, System.getenv(), true));
        Outcome outcome = SiteBuild.run(repo, request, target(), (task, done, total) -> {
            getLog().info(task);
            progress().begun(task, done, total);
        });
        log(outcome.shown(getLog().isDebugEnabled()));
        print(outcome.summary());
        failOnErrors(outcome.messages());
        return outcome;
    }

    final @Nullable String outputTimestamp() {
        return outputTimestamp;
    }
}
