package dev.inlay.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CreateFile;
import org.eclipse.lsp4j.DeleteFile;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameFile;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressKind;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** An editor that talks to the server through pipes, by the protocol alone, with its own arithmetic of positions. */
public final class FakeEditor implements LanguageClient, AutoCloseable {
    static final String ABLE = """
            {"workspace": {"applyEdit": true,
               "workspaceEdit": {"documentChanges": true, "resourceOperations": ["create", "rename", "delete"]}},
             "window": {"workDoneProgress": true},
             "textDocument": {"hover": {"contentFormat": ["markdown"]}, "rename": {"prepareSupport": true},
               "documentSymbol": {"hierarchicalDocumentSymbolSupport": true}}}""";

    private static final long PATIENCE_SECONDS = 30;
    private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

    final LanguageServer server;
    final Future<Integer> exitCode;
    final OutputStream toServer;
    final List<WorkDoneProgressKind> progress = new CopyOnWriteArrayList<>();
    final List<String> shown = new CopyOnWriteArrayList<>();

    private final Path root;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, String> texts = new ConcurrentHashMap<>();
    private final Map<String, Integer> versions = new ConcurrentHashMap<>();
    private final Map<String, PublishDiagnosticsParams> diagnostics = new ConcurrentHashMap<>();
    private final List<String> failures = new CopyOnWriteArrayList<>();

    FakeEditor(Path root) throws IOException {
        this.root = root;
        Pipe up = Pipe.open();
        Pipe down = Pipe.open();
        toServer = Channels.newOutputStream(up.sink());
        exitCode = threads.submit(() -> {
            try (OutputStream out = Channels.newOutputStream(down.sink())) {
                return EditorServer.serve(
                        Channels.newInputStream(up.source()), out, new EditorServer.Launch(null, List.of(), Map.of()));
            }
        });
        Launcher<LanguageServer> launcher =
                LSPLauncher.createClientLauncher(this, Channels.newInputStream(down.source()), toServer, threads, null);
        var unused = launcher.startListening();
        server = launcher.getRemoteProxy();
    }

    static FakeEditor start(Path root) throws IOException {
        return start(root, ABLE, "{}");
    }

    static FakeEditor start(Path root, String capabilities, String options) throws IOException {
        FakeEditor editor = new FakeEditor(root);
        InitializeParams params = new InitializeParams();
        params.setWorkspaceFolders(List.of(new WorkspaceFolder(root.toUri().toString(), "docs")));
        params.setCapabilities(
                new MessageJsonHandler(Map.of()).getGson().fromJson(capabilities, ClientCapabilities.class));
        params.setInitializationOptions(JsonParser.parseString(options));
        answer(editor.server.initialize(params));
        editor.server.initialized(new InitializedParams());
        return editor;
    }

    static <T> T answer(CompletableFuture<T> request) {
        return request.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }

    static void await(String what, BooleanSupplier condition) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() - end).as("waiting for %s", what).isNegative();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5));
        }
    }

    TextDocumentService documents() {
        return server.getTextDocumentService();
    }

    String uri(String file) {
        return root.resolve(file).toUri().toString();
    }

    String file(String uri) {
        return root.relativize(Path.of(URI.create(uri))).toString().replace('\\', '/');
    }

    TextDocumentIdentifier id(String file) {
        return new TextDocumentIdentifier(uri(file));
    }

    /** As it is in its buffer, else on disk. */
    String text(String file) {
        try {
            return texts.containsKey(file) ? texts.get(file) : Files.readString(root.resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    FakeEditor open(String file) {
        return texts.containsKey(file) ? this : open(file, text(file));
    }

    FakeEditor open(String file, String text) {
        texts.put(file, text);
        documents()
                .didOpen(new DidOpenTextDocumentParams(
                        new TextDocumentItem(uri(file), "dita", versions.merge(file, 1, Integer::sum), text)));
        return this;
    }

    void close(String file) {
        texts.remove(file);
        documents().didClose(new DidCloseTextDocumentParams(id(file)));
    }

    /** Types over some text, and gives the place of the {@code |} in what is typed, if there is one. */
    Position type(String file, String old, String typed) {
        int start = open(file).text(file).indexOf(old);
        assertThat(start).as("'%s' in %s", old, file).isNotNegative();
        change(file, new Range(position(file, start), position(file, start + old.length())), typed.replace("|", ""));
        return position(file, start + Math.max(0, typed.indexOf('|')));
    }

    private void change(String file, Range range, String typed) {
        String text = text(file);
        texts.put(
                file,
                text.substring(0, offset(file, range.getStart()))
                        + typed
                        + text.substring(offset(file, range.getEnd())));
        documents()
                .didChange(new DidChangeTextDocumentParams(
                        new VersionedTextDocumentIdentifier(uri(file), versions.merge(file, 1, Integer::sum)),
                        List.of(new TextDocumentContentChangeEvent(range, typed))));
    }

    /** The place of the {@code |} in some text of a file, or else of that text's start. */
    Position at(String file, String marked) {
        int start = text(file).indexOf(marked.replace("|", ""));
        assertThat(start).as("'%s' in %s", marked, file).isNotNegative();
        return position(file, start + Math.max(0, marked.indexOf('|')));
    }

    Range whole(String file) {
        return new Range(new Position(0, 0), position(file, text(file).length()));
    }

    private Position position(String file, int offset) {
        int line = 0;
        int start = 0;
        for (Matcher end = LINE_END.matcher(text(file)); end.find() && end.end() <= offset; line++) {
            start = end.end();
        }
        return new Position(line, offset - start);
    }

    private int offset(String file, Position position) {
        int start = 0;
        Matcher end = LINE_END.matcher(text(file));
        for (int line = 0; line < position.getLine(); line++) {
            assertThat(end.find()).as("line %d of %s", position.getLine(), file).isTrue();
            start = end.end();
        }
        return start + position.getCharacter();
    }

    String text(String file, Range range) {
        return text(file).substring(offset(file, range.getStart()), offset(file, range.getEnd()));
    }

    /** The file, and the text in the range. */
    String show(Location location) {
        return file(location.getUri()) + " " + text(file(location.getUri()), location.getRange());
    }

    /** Those of an open file's newest version. */
    List<Diagnostic> diagnostics(String file) {
        await(
                "the diagnostics of " + file,
                () -> diagnostics.containsKey(file)
                        && versions.get(file).equals(diagnostics.get(file).getVersion()));
        return diagnostics.get(file).getDiagnostics();
    }

    /** Waits until a file's diagnostics have these rules. */
    void awaitRules(String file, String... rules) {
        try {
            await("the diagnostics of " + file, () -> List.of(rules).equals(rules(file)));
        } catch (AssertionError late) {
            assertThat(rules(file)).as("the rules in %s", diagnostics.get(file)).containsExactly(rules);
        }
    }

    private List<String> rules(String file) {
        return diagnostics.containsKey(file)
                ? diagnostics.get(file).getDiagnostics().stream()
                        .map(found -> found.getCode().getLeft())
                        .toList()
                : null;
    }

    List<CodeAction> actions(String file, Position position) {
        return answer(documents()
                        .codeAction(new CodeActionParams(
                                id(file), new Range(position, position), new CodeActionContext(List.of()))))
                .stream()
                .map(Either::getRight)
                .toList();
    }

    CodeAction action(String file, Position position, String title) {
        List<CodeAction> all = actions(file, position);
        assertThat(all).map(CodeAction::getTitle).contains(title);
        return all.stream()
                .filter(action -> action.getTitle().equals(title))
                .findFirst()
                .orElseThrow();
    }

    /** As an editor does: text changes in buffers, and files are made, renamed and deleted on disk. */
    void apply(WorkspaceEdit edit) {
        try {
            for (Either<TextDocumentEdit, ResourceOperation> step : edit.getDocumentChanges()) {
                if (step.isLeft()) {
                    apply(step.getLeft());
                } else if (step.getRight() instanceof CreateFile create) {
                    Path file = Path.of(URI.create(create.getUri()));
                    Files.createDirectories(file.getParent());
                    Files.createFile(file);
                } else if (step.getRight() instanceof RenameFile rename) {
                    rename(file(rename.getOldUri()), file(rename.getNewUri()));
                } else {
                    String file = file(((DeleteFile) step.getRight()).getUri());
                    Files.delete(root.resolve(file));
                    close(file);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void apply(TextDocumentEdit edit) {
        String file = file(edit.getTextDocument().getUri());
        assertThat(edit.getTextDocument().getVersion()).isEqualTo(texts.containsKey(file) ? versions.get(file) : null);
        open(file);
        List<TextEdit> backwards = new ArrayList<>(edit.getEdits());
        backwards.sort(
                Comparator.comparing(each -> -offset(file, each.getRange().getStart())));
        backwards.forEach(each -> change(file, each.getRange(), each.getNewText()));
    }

    void rename(String from, String to) throws IOException {
        saveAll();
        Files.createDirectories(root.resolve(to).getParent());
        Files.move(root.resolve(from), root.resolve(to));
        close(from);
    }

    void saveAll() throws IOException {
        for (Map.Entry<String, String> buffer : new HashMap<>(texts).entrySet()) {
            Files.write(root.resolve(buffer.getKey()), buffer.getValue().getBytes(UTF_8));
            documents().didSave(new DidSaveTextDocumentParams(id(buffer.getKey())));
        }
    }

    @Override
    public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
        apply(params.getEdit());
        return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams params) {
        diagnostics.put(file(params.getUri()), params);
    }

    @Override
    public CompletableFuture<Void> createProgress(WorkDoneProgressCreateParams params) {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void notifyProgress(ProgressParams params) {
        progress.add(params.getValue().getLeft().getKind());
    }

    @Override
    public void showMessage(MessageParams message) {
        shown.add(message.getMessage());
    }

    @Override
    public void logMessage(MessageParams message) {
        if (message.getType() == MessageType.Error) {
            failures.add(message.getMessage());
        }
    }

    @Override
    public void telemetryEvent(Object event) {
        failures.add("telemetry");
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        return CompletableFuture.failedFuture(new UnsupportedOperationException());
    }

    /** Also holds that the server met no failure of its own. */
    @Override
    public void close() throws IOException {
        toServer.close();
        await("the server's end", exitCode::isDone);
        threads.shutdownNow();
        assertThat(failures).isEmpty();
    }
}
