package dev.inlay.editor;

import dev.inlay.config.Release;
import dev.inlay.editor.action.Operation;
import dev.inlay.editor.answer.Hints;
import dev.inlay.editor.complete.Completions;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.FileOperationFilter;
import org.eclipse.lsp4j.FileOperationOptions;
import org.eclipse.lsp4j.FileOperationPattern;
import org.eclipse.lsp4j.FileOperationsServerCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The language server, from {@code initialize} to {@code exit}. It writes no source: the editor applies every edit. */
public final class EditorServer implements LanguageServer {
    /**
     * What the command line gives.
     *
     * @param folder the one doc repo to serve; without it, each file belongs to the doc repo around it
     * @param artifacts libraries' archives, and consumers' uses
     */
    public record Launch(@Nullable Path folder, List<Path> artifacts, Map<String, String> environment) {}

    private static final Logger LIBRARY_LOG = Logger.getLogger("org.eclipse.lsp4j");

    private final Connection connection = new Connection();
    private final Sessions sessions;
    private final DocumentRequests documents;
    private final WorkspaceRequests workspace;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

    private EditorServer(Launch launch) {
        this.sessions = new Sessions(launch, connection);
        this.documents = new DocumentRequests(sessions, connection);
        this.workspace = new WorkspaceRequests(sessions, connection);
    }

    /** Serves one client until it says {@code exit}, closes the stream or dies, and gives the exit code. */
    public static int serve(InputStream in, OutputStream out, Launch launch) throws InterruptedException {
        // LSP4J logs a stack trace for each malformed message, and for each that meets a closed stream.
        LIBRARY_LOG.setLevel(Level.OFF);
        EditorServer server = new EditorServer(launch);
        Launcher<LanguageClient> launcher = new LSPLauncher.Builder<LanguageClient>()
                .setLocalService(server)
                .setRemoteInterface(LanguageClient.class)
                .setInput(in)
                .setOutput(out)
                .setExecutorService(server.connection.threads())
                .create();
        server.connection.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        server.connection.threads().execute(() -> server.endWith(listening));
        try {
            server.ended.get();
            return server.connection.isShutDown() ? 0 : 1;
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        } finally {
            server.workspace.close();
            server.sessions.close();
            server.connection.close();
        }
    }

    private void endWith(Future<Void> listening) {
        try {
            listening.get();
        } catch (ExecutionException brokenStream) {
            connection.log(brokenStream);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        exit();
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        connection.initialize(params);
        sessions.initialize(params);
        if (params.getProcessId() != null) {
            // A client in a container names a process that this one cannot see.
            ProcessHandle.of(params.getProcessId()).ifPresent(client -> {
                var unused = client.onExit().thenRun(this::exit);
            });
        }
        return CompletableFuture.completedFuture(
                new InitializeResult(capabilities(), new ServerInfo("Inlay", Release.version())));
    }

    private ServerCapabilities capabilities() {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        CodeActionOptions actions = new CodeActionOptions(
                List.of(CodeActionKind.QuickFix, CodeActionKind.RefactorExtract, CodeActionKind.RefactorRewrite));
        actions.setResolveProvider(true);
        FileOperationsServerCapabilities files = new FileOperationsServerCapabilities();
        files.setWillRename(
                new FileOperationOptions(List.of(new FileOperationFilter(new FileOperationPattern("**/*"), "file"))));
        WorkspaceServerCapabilities inWorkspace = new WorkspaceServerCapabilities();
        inWorkspace.setFileOperations(files);

        ServerCapabilities can = new ServerCapabilities();
        can.setTextDocumentSync(sync);
        can.setInlayHintProvider(true);
        can.setCodeLensProvider(new CodeLensOptions(false));
        can.setReferencesProvider(true);
        can.setCallHierarchyProvider(true);
        can.setDefinitionProvider(true);
        can.setHoverProvider(true);
        can.setCodeActionProvider(actions);
        can.setCompletionProvider(new CompletionOptions(false, Completions.TRIGGERS));
        can.setRenameProvider(new RenameOptions(connection.client().can("textDocument.rename.prepareSupport")));
        can.setDocumentSymbolProvider(true);
        can.setWorkspaceSymbolProvider(true);
        can.setExecuteCommandProvider(
                new ExecuteCommandOptions(List.of(Operation.RUN, Hints.SHOW_USES, WorkspaceRequests.PREVIEW)));
        can.setWorkspace(inWorkspace);
        return can;
    }

    @Override
    public void initialized(InitializedParams params) {
        connection.handle(sessions::openWorkspace);
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        connection.shutDown();
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        ended.complete(true);
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // The server sends no trace.
    }

    @Override
    public void cancelProgress(WorkDoneProgressCancelParams params) {
        // Loading is not offered as cancellable.
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return workspace;
    }
}
