package dev.inlay.maven;

import dev.inlay.config.DocRepo;
import dev.inlay.rules.Call;
import dev.inlay.serve.Server;
import java.io.File;
import java.io.IOException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Previews the site in a browser that reloads on each save, and answers editors in JSON. */
@Mojo(name = "serve", threadSafe = true)
public final class ServeMojo extends RepoMojo {
    /** The port on 127.0.0.1; 0 for any free one. */
    @Parameter(property = "inlay.port", defaultValue = "8000")
    private int port;

    /** The folder to build into. */
    @Parameter(property = "inlay.outputDirectory", defaultValue = "${project.build.directory}/preview")
    private File outputDirectory;

    @Override
    void run(DocRepo repo) throws IOException {
        try (Server server = Server.start(
                repo,
                outputDirectory.toPath(),
                target(),
                port,
                new Call(null, null, System.getenv(), true),
                this::print)) {
            server.await();
        }
    }
}
