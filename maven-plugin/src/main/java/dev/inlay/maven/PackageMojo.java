package dev.inlay.maven;

import dev.inlay.build.Archive;
import dev.inlay.config.DocRepo;
import java.io.IOException;
import java.nio.file.Path;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.MavenProjectHelper;

/** Packs the sources as a jar, so that other doc repos can depend on them as a library. */
@Mojo(name = "package", defaultPhase = LifecyclePhase.PACKAGE, threadSafe = true)
public final class PackageMojo extends RepoMojo {
    private final MavenProjectHelper helper;

    @Parameter(defaultValue = "${project}", readonly = true)
    private MavenProject project;

    @Inject
    public PackageMojo(MavenProjectHelper helper) {
        this.helper = helper;
    }

    @Override
    void run(DocRepo repo) throws IOException {
        boolean isMain = project.getPackaging().equals("inlay");
        Path jar = Path.of(project.getBuild().getDirectory(), project.getBuild().getFinalName() + (isMain ? "" : "-dita") + ".jar");
        Archive.ofSources(repo.documents().sources()).write(jar);
        if (isMain) {
            project.getArtifact().setFile(jar.toFile());
        } else {
            helper.attachArtifact(project, "jar", "dita", jar.toFile());
        }
    }
}
