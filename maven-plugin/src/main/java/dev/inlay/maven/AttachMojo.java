package dev.inlay.maven;

import dev.inlay.build.Archive;
import dev.inlay.build.Outcome;
import dev.inlay.build.Shard;
import dev.inlay.config.Context;
import dev.inlay.config.DocRepo;
import dev.inlay.publish.Addresses;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProjectHelper;

/** Builds the site and attaches it to the project: a zip with the classifier <code>site</code>, and each PDF with its context's name. */
@Mojo(name = "attach", defaultPhase = LifecyclePhase.PACKAGE, threadSafe = true)
public final class AttachMojo extends SiteMojo {
    private final MavenProjectHelper helper;

    /** The site's folder. */
    @Parameter(property = "inlay.outputDirectory", defaultValue = "${project.reporting.outputDirectory}")
    private File outputDirectory;

    @Inject
    public AttachMojo(MavenProjectHelper helper) {
        this.helper = helper;
    }

    @Override
    void run(DocRepo repo) throws IOException {
        Outcome outcome = build(repo, outputDirectory.toPath(), Shard.WHOLE);
        Path zip = artifactFile("-site.zip");
        Archive.ofSite(outcome).write(zip);
        helper.attachArtifact(project(), "zip", "site", zip.toFile());
        for (Context context : repo.settings().contexts()) {
            Path folder = outputDirectory.toPath().toRealPath().resolve(context.name());
            Path pdf = folder.resolve(URI.create(Addresses.pdf(context)).getPath());
            if (outcome.folders().stream().anyMatch(built -> built.path().equals(folder)) && Files.isRegularFile(pdf)) {
                helper.attachArtifact(project(), "pdf", context.name(), pdf.toFile());
            }
        }
    }
}
