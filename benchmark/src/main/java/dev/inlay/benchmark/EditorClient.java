package dev.inlay.benchmark;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** An editor with one open file, which talks to a language server's process. */
public final class EditorClient implements LanguageClient, AutoCloseable {
    private static final long PATIENCE_MINUTES = 3;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    private final Process process;
    private final LanguageServer server;
    private final String uri;
    private String text;
    private int version = 1;

    EditorClient(List<String> command, Path repo, Path file) throws IOException {
        uri = file.toUri().toString();
        text = Files.readString(file);
        process = new ProcessBuilder(command)
                .directory(repo.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        var launcher = LSPLauncher.createClientLauncher(
                this, process.getInputStream(), process.getOutputStream(), threads, messages -> messages);
        var unused = launcher.startListening();
        server = launcher.getRemoteProxy();
        InitializeParams start = new InitializeParams();
        start.setCapabilities(new ClientCapabilities());
        start.setWorkspaceFolders(List.of(new WorkspaceFolder(repo.toUri().toString(), "docs")));
        answer(server.initialize(start));
        server.initialized(new InitializedParams());
        documents().didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "xml", version, text)));
    }

    static <T> T answer(CompletableFuture<T> request) {
        return request.orTimeout(PATIENCE_MINUTES, TimeUnit.MINUTES).join();
    }

    Process process() {
        return process;
    }

    TextDocumentService documents() {
        return server.getTextDocumentService();
    }

    TextDocumentIdentifier file() {
        return new TextDocumentIdentifier(uri);
    }

    String text() {
        return text;
    }

    /** The place after the first of some words. */
    Position after(String words) {
        String before = text.substring(0, text.indexOf(words) + words.length());
        return new Position(
                (int) before.chars().filter(each -> each == '\n').count(),
                before.length() - before.lastIndexOf('\n') - 1);
    }

    void type(String whole) {
        text = whole;
        documents()
                .didChange(new DidChangeTextDocumentParams(
                        new VersionedTextDocumentIdentifier(uri, ++version),
                        List.of(new TextDocumentContentChangeEvent(whole))));
    }

    /** Waits for those of the text as it is now. */
    List<Diagnostic> diagnostics() throws InterruptedException {
        while (true) {
            PublishDiagnosticsParams next =
                    requireNonNull(published.poll(PATIENCE_MINUTES, TimeUnit.MINUTES), "no diagnostics came");
            if (next.getUri().equals(uri) && Integer.valueOf(version).equals(next.getVersion())) {
                return next.getDiagnostics();
            }
        }
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
        published.add(diagnostics);
    }

    @Override
    public void showMessage(MessageParams message) {
        System.err.println(message.getMessage());
    }

    @Override
    public void logMessage(MessageParams message) {
        showMessage(message);
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        return CompletableFuture.failedFuture(new UnsupportedOperationException());
    }

    @Override
    public void telemetryEvent(Object event) {
        // The server sends none.
    }

    @Override
    public void close() {
        answer(server.shutdown());
        server.exit();
        process.onExit().join();
        threads.shutdown();
    }
}
