package dev.inlay.cli;

import dev.inlay.rules.Call;
import dev.inlay.serve.Server;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        description = "Preview the site in a browser that reloads on each save, and answer editors in JSON.")
final class ServeCommand extends RepoCommand {
    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port on 127.0.0.1; 0 for any free one. Default: 8000.")
    private int port = 8000;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder to build into. Default: target/preview in the doc repo.")
    private @Nullable Path output;

    @Mixin
    private JsonFlag json = new JsonFlag();

    @Override
    public Integer call() throws IOException {
        Path root = repo().root();
        PrintWriter log = json.isOn() ? err() : out();
        try (Server server = Server.start(
                repo(),
                output == null ? root.resolve("target/preview") : output,
                port,
                Call.plain(environment()),
                log::println)) {
            if (json.isOn()) {
                JsonFlag.print(new TreeMap<>(Map.of("address", server.address(), "token", server.token())), out());
            }
            server.await();
        }
        return 0;
    }
}
