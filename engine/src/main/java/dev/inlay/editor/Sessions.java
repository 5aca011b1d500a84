package dev.inlay.editor;

import dev.inlay.config.RepoRoot;
import dev.inlay.config.Settings;
import dev.inlay.editor.state.Session;
import dev.inlay.message.Refusal;
import dev.inlay.rules.Call;
import dev.inlay.source.Address;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.jspecify.annotations.Nullable;

/** The doc repos that the editor has open, and which of them each file belongs to. */
final class Sessions {
    /** A file of any other kind does not by itself show that its folder is a doc repo. */
    private static final Set<String> DITA = Set.of("dita", "ditamap", "bookmap", "ditaval");

    /** @param path from the top of its doc repo */
    record SourceFile(Session session, String path) {}

    private final EditorServer.Launch launch;
    private final Connection connection;
    private final List<Path> folders = new ArrayList<>();
    private final Map<Path, Session> open = new LinkedHashMap<>();
    private final List<Feedback> feedback = new ArrayList<>();

    Sessions(EditorServer.Launch launch, Connection connection) {
        this.launch = launch;
        this.connection = connection;
    }

    @SuppressWarnings("deprecation") // Clients without workspace folders still send rootUri.
    synchronized void initialize(InitializeParams params) {
        List<WorkspaceFolder> named = Objects.requireNonNullElse(params.getWorkspaceFolders(), List.of());
        named.forEach(folder -> path(folder.getUri()).ifPresent(folders::add));
        path(params.getRootUri()).ifPresent(folders::add);
    }

    /** Starts to load the doc repos that the workspace is known to hold, before a file is opened. */
    synchronized void openWorkspace() {
        if (launch.folder() != null) {
            session(launch.folder().toAbsolutePath().normalize());
            return;
        }
        folders.stream().map(RepoRoot::around).filter(Sessions::hasSettings).forEach(this::session);
    }

    /** Those that are open; where none is, the workspace's folders. */
    synchronized Collection<Session> all() {
        if (open.isEmpty()) {
            folders.forEach(this::session);
        }
        return List.copyOf(open.values());
    }

    /** Those that are open, and no others. */
    synchronized Collection<Session> opened() {
        return List.copyOf(open.values());
    }

    /** Empty for a file that belongs to no doc repo, and for a buffer that has no file. */
    synchronized Optional<SourceFile> find(String uri) {
        return path(uri)
                .flatMap(file -> root(file)
                        .filter(root -> file.startsWith(root) && !file.equals(root))
                        .map(root -> new SourceFile(
                                session(root), root.relativize(file).toString().replace(File.separatorChar, '/'))));
    }

    SourceFile require(String uri) {
        return find(uri).orElseThrow(() -> Refusal.wrongCall(uri + " is in no doc repo", "Name a saved file of one."));
    }

    private Optional<Path> root(Path file) {
        if (launch.folder() != null) {
            return Optional.of(launch.folder().toAbsolutePath().normalize());
        }
        Path folder = Objects.requireNonNullElse(file.getParent(), file);
        Path around = RepoRoot.around(folder);
        if (hasSettings(around)) {
            return Optional.of(around);
        }
        Path root = RepoRoot.workTree(folder)
                .or(() -> folders.stream().filter(file::startsWith).findFirst())
                .orElse(folder);
        boolean isDita = DITA.contains(Address.extension(String.valueOf(file.getFileName())));
        return Optional.of(root).filter(found -> open.containsKey(found) || (isDita && Files.isDirectory(found)));
    }

    private static boolean hasSettings(Path folder) {
        return Files.exists(folder.resolve(Settings.FILE));
    }

    private Session session(Path root) {
        Session known = open.get(root);
        if (known != null) {
            return known;
        }
        Call call = new Call(
                connection.client().option("base").orElse(null),
                connection.client().option("as").orElse(null),
                launch.environment(),
                false);
        Feedback told = new Feedback(connection);
        try {
            Session session = new Session(root, launch.artifacts(), call, told::changed);
            open.put(root, session);
            feedback.add(told);
            session.start();
            return session;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Editors differ in which characters they encode. */
    private static Optional<Path> path(@Nullable String uri) {
        if (uri == null || !uri.regionMatches(true, 0, "file:", 0, "file:".length())) {
            return Optional.empty();
        }
        try {
            URI parsed = new URI(uri.replace(" ", "%20").replace("[", "%5B").replace("]", "%5D"));
            return Optional.of(Path.of(new URI(parsed.toASCIIString())).normalize());
        } catch (URISyntaxException | IllegalArgumentException noFile) {
            return Optional.empty();
        }
    }

    synchronized void close() {
        feedback.forEach(Feedback::close);
        for (Session session : open.values()) {
            try {
                session.close();
            } catch (IOException e) {
                connection.log(e);
            }
        }
    }
}
