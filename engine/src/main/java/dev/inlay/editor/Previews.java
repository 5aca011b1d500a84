package dev.inlay.editor;

import dev.inlay.config.DocRepo;
import dev.inlay.editor.state.Session;
import dev.inlay.serve.Server;
import dev.inlay.source.FolderSources;
import dev.inlay.uses.Libraries;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;

/** The preview server of each doc repo, started when a writer first asks for it. Like {@code serve}, it shows the saved files. */
final class Previews {
    private final Connection connection;
    private final Map<Session, Server> servers = new HashMap<>();

    Previews(Connection connection) {
        this.connection = connection;
    }

    synchronized Server of(Session session) {
        return servers.computeIfAbsent(session, this::start);
    }

    private Server start(Session session) {
        DocRepo repo =
                DocRepo.open(session.root(), Libraries.mount(new FolderSources(session.root()), session.artifacts()));
        try {
            return Server.start(
                    repo,
                    session.previewFolder(),
                    0,
                    session.call(),
                    line -> connection.editor().logMessage(new MessageParams(MessageType.Log, line)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    synchronized void close() {
        for (Server server : servers.values()) {
            try {
                server.close();
            } catch (IOException e) {
                connection.log(e);
            }
        }
    }
}
