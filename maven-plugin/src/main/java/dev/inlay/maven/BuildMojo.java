package dev.inlay.maven;

import dev.inlay.build.Shard;
import dev.inlay.config.DocRepo;
import java.io.File;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Builds every context into a folder of its own, and the reuse report into <code>reuse/</code>. */
@Mojo(name = "build", defaultPhase = LifecyclePhase.SITE, threadSafe = true)
public final class BuildMojo extends SiteMojo {
    /** The site's folder. */
    @Parameter(property = "inlay.outputDirectory", defaultValue = "${project.reporting.outputDirectory}")
    private File outputDirectory;

    /** Only the Ith of N even shares, written I/N. The N folders, merged, equal one build. */
    @Parameter(property = "inlay.shard", defaultValue = "1/1")
    private String shard;

    @Override
    void run(DocRepo repo) {
        build(repo, outputDirectory.toPath(), Shard.parse(shard));
    }
}
