package dev.inlay.maven;

import dev.inlay.build.Archive;
import dev.inlay.config.DocRepo;
import dev.inlay.uses.Consumers;
import dev.inlay.uses.DocSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.project.MavenProjectHelper;

/** Packs what the doc repo exports as a jar, and attaches its uses of libraries with the classifier <code>uses</code>. In a project of another packaging, the jar has the classifier <code>dita</code>. */
@Mojo(name = "package", defaultPhase = LifecyclePhase.PACKAGE, threadSafe = true)
public final class PackageMojo extends RepoMojo {
    private final MavenProjectHelper helper;

    @Inject
    public PackageMojo(MavenProjectHelper helper) {
        this.helper = helper;
    }

    @Override
    void run(DocRepo repo) throws IOException {
        boolean isMain = project().getPackaging().equals("inlay");
        Path jar = artifactFile(isMain ? ".jar" : "-dita.jar");
        Archive.ofLibrary(repo).write(jar);
        if (isMain) {
            project().getArtifact().setFile(jar.toFile());
        } else {
            helper.attachArtifact(project(), "jar", "dita", jar.toFile());
        }
        if (!repo.documents().sources().libraries().isEmpty()) {
            String uses = Consumers.write(
                    project().getGroupId() + ":" + project().getArtifactId(),
                    DocSet.resolve(repo, repo.settings().contexts()));
            helper.attachArtifact(
                    project(),
                    "json",
                    "uses",
                    Files.writeString(artifactFile("-uses.json"), uses).toFile());
        }
    }
}
