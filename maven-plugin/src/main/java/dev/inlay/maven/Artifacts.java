package dev.inlay.maven;

import dev.inlay.build.Archive;
import dev.inlay.build.WorkingFiles;
import dev.inlay.message.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.DependencyResolutionResult;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.graph.DependencyFilter;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** Finds the files through which doc repos depend on one another. */
record Artifacts(MavenSession session, MavenProject project) {

    /**
     * The project's dependencies; the engine tells which are libraries. A library in the same build is packed as it stands,
     * since {@code mvn site} has not packaged it.
     */
    List<Path> libraries(ProjectDependenciesResolver resolver) throws IOException {
        if (project.getDependencies().isEmpty()) {
            return List.of();
        }
        Set<MavenProject> modules = new LinkedHashSet<>();
        DependencyFilter elsewhere = (node, parents) -> {
            Optional<MavenProject> module =
                    Optional.ofNullable(node.getDependency()).flatMap(dependency -> module(dependency.getArtifact()));
            module.ifPresent(modules::add);
            return module.isEmpty();
        };
        DependencyResolutionResult result;
        try {
            result = resolver.resolve(new DefaultDependencyResolutionRequest(project, session.getRepositorySession())
                    .setResolutionFilter(elsewhere));
        } catch (DependencyResolutionException e) {
            if (project.getPackaging().equals("inlay")) {
                throw Refusal.of(
                        String.valueOf(e.getMessage()), "Install or deploy the library, or correct the dependency.");
            }
            // A code project's other modules may not be built yet. A library that is missing shows as undefined keys.
            result = e.getResult();
        }
        List<Path> files = new ArrayList<>();
        result.getResolvedDependencies().stream()
                .map(dependency -> dependency.getArtifact().getFile().toPath())
                .filter(file -> Files.isRegularFile(file) && file.toString().matches(".*\\.(jar|zip)"))
                .forEach(files::add);
        for (MavenProject module : modules) {
            Path archive = Path.of(
                    project.getBuild().getDirectory(),
                    "inlay",
                    module.getGroupId() + "-" + module.getArtifactId() + ".jar");
            Path root = module.getBasedir()
                    .toPath()
                    .resolve(module.getProperties().getProperty("inlay.sourceDirectory", ""));
            Archive.ofLibrary(WorkingFiles.open(root, List.of())).write(archive);
            files.add(archive);
        }
        return files;
    }

    private Optional<MavenProject> module(Artifact artifact) {
        return session.getProjects().stream()
                .filter(module -> module.getPackaging().equals("inlay")
                        && module.getGroupId().equals(artifact.getGroupId())
                        && module.getArtifactId().equals(artifact.getArtifactId())
                        && module.getVersion().equals(artifact.getBaseVersion()))
                .findFirst();
    }

    /** The uses that a consumer's build attached. */
    Path uses(RepositorySystem repositories, String consumer) {
        String[] parts = consumer.strip().split(":", -1);
        if (parts.length != 3) {
            throw Refusal.wrongCall("'" + consumer + "' does not name a consumer", "Write group:artifact:version.");
        }
        try {
            ArtifactRequest request = new ArtifactRequest(
                    new DefaultArtifact(parts[0], parts[1], "uses", "json", parts[2]),
                    project.getRemoteProjectRepositories(),
                    null);
            return repositories
                    .resolveArtifact(session.getRepositorySession(), request)
                    .getArtifact()
                    .getFile()
                    .toPath();
        } catch (ArtifactResolutionException e) {
            throw Refusal.of(
                    "the uses of the consumer " + consumer
                            + " are in no repository, so the reach of an edit is unknown",
                    "Install or deploy that consumer. If it needs this library first, build the library once with -Dinlay.consumers= (empty).");
        }
    }
}
