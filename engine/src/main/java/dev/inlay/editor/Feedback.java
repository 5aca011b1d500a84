package dev.inlay.editor;

import dev.inlay.config.Settings;
import dev.inlay.editor.answer.Diagnostics;
import dev.inlay.editor.state.Buffer;
import dev.inlay.editor.state.Session;
import dev.inlay.editor.state.View;
import dev.inlay.message.Refusal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;

/** What the server tells the editor unasked about one doc repo: its diagnostics, and that its counts have changed. */
final class Feedback {
    /** Keystrokes that come faster than this are judged together. */
    private static final long QUIET_MILLIS = 15;

    /** The first requests have the cores to themselves. */
    private static final long STORE_DELAY_SECONDS = 3;

    private final Connection connection;
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(Connection::daemon);
    private final ScheduledExecutorService keeper = Executors.newSingleThreadScheduledExecutor(Connection::daemon);
    private final AtomicLong changes = new AtomicLong();

    // Only the one thread uses these.
    private final Map<String, PublishDiagnosticsParams> sent = new HashMap<>();
    private boolean loaded;
    private String lastTrouble = "";

    Feedback(Connection connection) {
        this.connection = connection;
    }

    void changed(Session session) {
        long change = changes.incrementAndGet();
        if (!thread.isShutdown()) {
            var unused = thread.schedule(
                    () -> connection.handle(() -> update(session, change)), QUIET_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    private void update(Session session, long change) {
        if (change != changes.get()) {
            return;
        }
        boolean isFirst = !loaded;
        View view = resolved(session);
        session.settle(view);
        if (!session.isCurrent(view)) {
            return;
        }
        Map<String, List<Diagnostic>> found = diagnostics(session, view);
        if (session.isCurrent(view)) {
            publish(view, found);
            refresh();
        }
        if (isFirst) {
            // The uses of a key need them all, and the first time the code is still cold.
            view.backpointers();
            // Without settings, the folder may be no doc repo, and gets no cache.
            if (view.repo().documents().sources().exists(Settings.FILE) && !keeper.isShutdown()) {
                var unused = keeper.schedule(
                        () -> connection.handle(view.live()::store), STORE_DELAY_SECONDS, TimeUnit.SECONDS);
            }
        }
    }

    /** The first time takes seconds in a large doc repo, and shows how far it is. */
    private View resolved(Session session) {
        if (loaded) {
            View view = session.current().get();
            view.analysis().resolved();
            return view;
        }
        try (LoadingProgress progress = LoadingProgress.begin(connection)) {
            View view = session.current().get();
            progress.resolve(view.analysis());
            loaded = true;
            return view;
        }
    }

    private Map<String, List<Diagnostic>> diagnostics(Session session, View view) {
        try {
            Optional<Map<String, List<Diagnostic>>> judged =
                    session.check().using(view, check -> Diagnostics.of(view, Optional.of(check)));
            lastTrouble = "";
            return judged.orElseGet(() -> Diagnostics.of(view, Optional.empty()));
        } catch (Refusal noBase) {
            String trouble = "The reach of edits is unknown: " + Connection.explain(noBase);
            if (!trouble.equals(lastTrouble)) {
                connection.editor().showMessage(new MessageParams(MessageType.Warning, trouble));
            }
            lastTrouble = trouble;
            return Diagnostics.of(view, Optional.empty());
        }
    }

    /** Only what differs from the last time; but an open file hears of each of its versions. */
    private void publish(View view, Map<String, List<Diagnostic>> found) {
        Set<String> files = new HashSet<>(found.keySet());
        files.addAll(view.buffers().keySet());
        files.addAll(sent.keySet());
        for (String file : files) {
            Buffer open = view.buffers().get(file);
            PublishDiagnosticsParams now = new PublishDiagnosticsParams(
                    view.uri(file), found.getOrDefault(file, List.of()), open == null ? null : open.version());
            if (!now.equals(sent.put(file, now))) {
                connection.editor().publishDiagnostics(now);
            }
            if (open == null && now.getDiagnostics().isEmpty()) {
                sent.remove(file);
            }
        }
    }

    /** An edit in one file changes the counts in others. */
    private void refresh() {
        if (connection.client().can("workspace.inlayHint.refreshSupport")) {
            var unused = connection.editor().refreshInlayHints();
        }
        if (connection.client().can("workspace.codeLens.refreshSupport")) {
            var unused = connection.editor().refreshCodeLenses();
        }
    }

    void close() {
        thread.shutdownNow();
        keeper.shutdownNow();
        try {
            // The cache may be half written.
            var unused = keeper.awaitTermination(1, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
