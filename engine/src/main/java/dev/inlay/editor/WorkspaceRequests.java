package dev.inlay.editor;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import dev.inlay.editor.action.EditWriter;
import dev.inlay.editor.action.Operation;
import dev.inlay.editor.action.Renaming;
import dev.inlay.editor.answer.Backlinks;
import dev.inlay.editor.answer.Cursor;
import dev.inlay.editor.answer.Hints;
import dev.inlay.editor.answer.Subjects;
import dev.inlay.editor.answer.Symbols;
import dev.inlay.editor.state.Session;
import dev.inlay.editor.state.View;
import dev.inlay.message.Refusal;
import dev.inlay.rules.rewrite.Result;
import dev.inlay.serve.Server;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileRename;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.RenameFilesParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** Routes the protocol's {@code workspace} messages, and runs the server's commands. */
final class WorkspaceRequests implements WorkspaceService {
    /** The command that starts the preview. Its arguments are a file's URI and maybe a proxy's host; its answer is that file's pages. */
    static final String PREVIEW = "inlay.pages";

    private final Sessions sessions;
    private final Connection connection;
    private final Previews previews;

    WorkspaceRequests(Sessions sessions, Connection connection) {
        this.sessions = sessions;
        this.connection = connection;
        this.previews = new Previews(connection);
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        // All settings are in inlay.xml, or given at the start.
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        connection.handle(() -> sessions.opened().forEach(Session::diskChanged));
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        // A doc repo is found from the files that are opened in it.
    }

    @Override
    public CompletableFuture<Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>> symbol(
            WorkspaceSymbolParams params) {
        return connection.answer(() -> {
            List<Supplier<View>> states =
                    sessions.all().stream().map(Session::current).toList();
            return cancel -> Either.forRight(states.stream()
                    .flatMap(state -> Symbols.search(state.get(), params.getQuery()).stream())
                    .toList());
        });
    }

    @Override
    public CompletableFuture<@Nullable WorkspaceEdit> willRenameFiles(RenameFilesParams params) {
        return connection.<@Nullable WorkspaceEdit>answer(() -> {
            Map<String, String> moved = new LinkedHashMap<>();
            Session found = null;
            for (FileRename rename : params.getFiles()) {
                Sessions.SourceFile from = sessions.find(rename.getOldUri()).orElse(null);
                Sessions.SourceFile to = sessions.find(rename.getNewUri()).orElse(null);
                if (from != null && to != null && from.session().equals(to.session())) {
                    found = Objects.requireNonNullElse(found, from.session());
                    moved.put(from.path(), to.path());
                }
            }
            if (found == null) {
                return cancel -> null;
            }
            Session session = found;
            Supplier<View> state = session.current();
            return cancel -> Renaming.before(state.get(), connection.client(), session.call(), moved);
        });
    }

    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
        List<Object> arguments = Objects.requireNonNullElse(params.getArguments(), List.of());
        return connection.answer(() -> switch (params.getCommand()) {
            case Operation.RUN -> run(Operation.read(argument(arguments, 0)));
            case Hints.SHOW_USES ->
                showUses(file(arguments), new Gson().fromJson(argument(arguments, 1), Position.class));
            case PREVIEW -> pages(arguments);
            default ->
                throw Refusal.wrongCall(
                        "there is no command '" + params.getCommand() + "'", "The answer to initialize lists them.");
        });
    }

    private static JsonElement argument(List<Object> arguments, int index) {
        if (index < arguments.size() && arguments.get(index) instanceof JsonElement json) {
            return json;
        }
        throw Refusal.wrongCall("the command lacks its argument " + (index + 1), "See docs/editors.md.");
    }

    private Sessions.SourceFile file(List<Object> arguments) {
        return sessions.require(argument(arguments, 0).getAsString());
    }

    /** Has the editor apply the operation, and answers with its summary and the files that it touched. */
    private Function<CancelChecker, Object> run(Operation operation) {
        Session session = sessions.require(operation.uri()).session();
        Supplier<View> state = session.current();
        return cancel -> {
            View view = state.get();
            Result result = operation.plan(session, view);
            WorkspaceEdit edit = EditWriter.of(view, connection.client(), result);
            cancel.checkCanceled();
            ApplyWorkspaceEditResponse applied = connection
                    .editor()
                    .applyEdit(new ApplyWorkspaceEditParams(edit, "Inlay: " + operation.name()))
                    .join();
            if (!applied.isApplied()) {
                throw Refusal.of("the editor did not apply the edit", "If you typed meanwhile, try again.");
            }
            return Map.of(
                    "summary",
                    result.summary(),
                    "files",
                    result.files().stream().map(view::uri).toList());
        };
    }

    private Function<CancelChecker, Object> showUses(Sessions.SourceFile file, Position position) {
        Supplier<View> state = file.session().current();
        return cancel -> {
            View view = state.get();
            String summary = new Backlinks(view)
                    .summary(
                            Subjects.at(Cursor.at(view, file.path(), position)),
                            file.session().writer(view));
            connection.editor().showMessage(new MessageParams(MessageType.Info, summary));
            return summary;
        };
    }

    private Function<CancelChecker, Object> pages(List<Object> arguments) {
        Sessions.SourceFile file = file(arguments);
        return cancel -> {
            Server server = previews.of(file.session());
            if (arguments.size() > 1) {
                server.admitProxy(argument(arguments, 1).getAsString());
            }
            return server.pages(file.path());
        };
    }

    void close() {
        previews.close();
    }
}
