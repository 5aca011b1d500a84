package dev.inlay.maven;

import dev.inlay.build.Outcome;
import dev.inlay.build.ReportBuild;
import dev.inlay.config.DocRepo;
import java.io.File;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Writes the reuse report alone. */
@Mojo(name = "report", threadSafe = true)
public final class ReportMojo extends ChangeMojo {
    /** The report's folder. */
    @Parameter(property = "inlay.outputDirectory", defaultValue = "${project.reporting.outputDirectory}/reuse")
    private File outputDirectory;

    /** Whether to leave out private contexts, even if <code>inlay.xml</code> asks for them. */
    @Parameter(property = "inlay.public", defaultValue = "false")
    private boolean publicOnly;

    @Override
    void run(DocRepo repo) {
        Outcome outcome = ReportBuild.run(repo, outputDirectory.toPath(), how(), publicOnly);
        print(outcome.summary());
        report(outcome.shown(getLog().isDebugEnabled()));
    }
}
