package dev.inlay.editor;

import dev.inlay.build.Analysis;
import dev.inlay.concurrent.Workers;
import dev.inlay.config.Context;
import dev.inlay.resolve.Publication;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Shows in the editor how far a doc repo is loaded. The work never waits for the editor. */
final class LoadingProgress implements AutoCloseable {
    private static final int PERCENT = 100;

    private final Connection connection;
    private final Either<String, Integer> token = Either.forLeft("inlay-" + UUID.randomUUID());
    private CompletableFuture<Void> lastSent;
    private int done;

    private LoadingProgress(Connection connection) {
        this.connection = connection;
        this.lastSent = connection.client().can("window.workDoneProgress")
                ? connection.editor().createProgress(new WorkDoneProgressCreateParams(token))
                : new CompletableFuture<>();
    }

    static LoadingProgress begin(Connection connection) {
        LoadingProgress progress = new LoadingProgress(connection);
        WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
        begin.setTitle("Inlay");
        begin.setMessage("Reading the doc repo");
        begin.setPercentage(0);
        progress.send(begin);
        return progress;
    }

    /** Resolves every context. */
    void resolve(Analysis analysis) {
        List<Context> contexts = analysis.contexts();
        Workers.call(() -> contexts.parallelStream()
                .map(context -> {
                    Publication publication = analysis.resolved(context);
                    report("Resolved " + context.name(), contexts.size());
                    return publication;
                })
                .toList());
    }

    private synchronized void report(String message, int total) {
        WorkDoneProgressReport report = new WorkDoneProgressReport();
        report.setMessage(message);
        report.setPercentage(++done * PERCENT / total);
        send(report);
    }

    /** In order, and only once the editor has taken the token. */
    private synchronized void send(WorkDoneProgressNotification news) {
        lastSent = lastSent.thenRun(
                () -> connection.editor().notifyProgress(new ProgressParams(token, Either.forLeft(news))));
    }

    @Override
    public void close() {
        send(new WorkDoneProgressEnd());
    }
}
