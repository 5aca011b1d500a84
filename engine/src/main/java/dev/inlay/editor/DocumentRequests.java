package dev.inlay.editor;

import dev.inlay.editor.action.CodeActions;
import dev.inlay.editor.action.EditWriter;
import dev.inlay.editor.action.Operation;
import dev.inlay.editor.action.Renaming;
import dev.inlay.editor.answer.Backlinks;
import dev.inlay.editor.answer.Cursor;
import dev.inlay.editor.answer.Definitions;
import dev.inlay.editor.answer.Hints;
import dev.inlay.editor.answer.Hovers;
import dev.inlay.editor.answer.Subjects;
import dev.inlay.editor.answer.Symbols;
import dev.inlay.editor.complete.Completions;
import dev.inlay.editor.state.Buffer;
import dev.inlay.editor.state.Session;
import dev.inlay.editor.state.View;
import dev.inlay.editor.text.Span;
import dev.inlay.editor.text.TypedText;
import dev.inlay.message.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyIncomingCallsParams;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCall;
import org.eclipse.lsp4j.CallHierarchyOutgoingCallsParams;
import org.eclipse.lsp4j.CallHierarchyPrepareParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** Routes the protocol's {@code textDocument} messages. */
final class DocumentRequests implements TextDocumentService {
    /** A request about one file, in the state that the doc repo had when it came. */
    private record Asked(Session session, View view, TypedText text, CancelChecker cancel) {
        Cursor cursor(Position position) {
            return new Cursor(view, text, text.offset(position));
        }

        List<String> writer() {
            return session.writer(view);
        }
    }

    private final Sessions sessions;
    private final Connection connection;

    DocumentRequests(Sessions sessions, Connection connection) {
        this.sessions = sessions;
        this.connection = connection;
    }

    /** @param nothing the answer for a file of no doc repo */
    private <T extends @Nullable Object> CompletableFuture<T> about(
            String uri, @Nullable T nothing, Function<Asked, T> work) {
        return connection.answer(() -> {
            Sessions.SourceFile file = sessions.find(uri).orElse(null);
            if (file == null) {
                return cancel -> nothing;
            }
            Supplier<View> state = file.session().current();
            return cancel -> {
                View view = state.get();
                return work.apply(new Asked(file.session(), view, view.text(file.path()), cancel));
            };
        });
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        connection.handle(() -> sessions.find(item.getUri())
                .ifPresent(file -> file.session()
                        .open(new Buffer(
                                item.getUri(), item.getVersion(), new TypedText(file.path(), item.getText())))));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        VersionedTextDocumentIdentifier document = params.getTextDocument();
        connection.handle(() -> sessions.find(document.getUri())
                .ifPresent(file -> file.session().buffer(file.path()).ifPresent(buffer -> {
                    TypedText text = edited(buffer.typed(), params.getContentChanges());
                    file.session().put(new Buffer(buffer.uri(), document.getVersion(), text));
                })));
    }

    private static TypedText edited(TypedText before, List<TextDocumentContentChangeEvent> changes) {
        TypedText text = before;
        for (TextDocumentContentChangeEvent change : changes) {
            text = change.getRange() == null
                    ? new TypedText(text.path(), change.getText())
                    : text.with(change.getRange(), change.getText());
        }
        return text;
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        connection.handle(() -> sessions.find(params.getTextDocument().getUri())
                .ifPresent(file -> file.session().diskChanged()));
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        connection.handle(() -> sessions.find(params.getTextDocument().getUri())
                .ifPresent(file -> file.session().remove(file.path())));
    }

    @Override
    public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
        return about(params.getTextDocument().getUri(), List.of(), asked -> {
            Span shown = asked.text.span(params.getRange());
            List<InlayHint> hints = new ArrayList<>(Hints.keys(asked.view, asked.text, shown));
            if (!connection.client().option("counts").equals(Optional.of("lens"))) {
                hints.addAll(Hints.counts(asked.view, asked.text, shown, asked.writer()));
            }
            return hints;
        });
    }

    @Override
    public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
        return about(params.getTextDocument().getUri(), List.of(), asked -> {
            boolean asHints = connection.client().option("counts").equals(Optional.of("hint"));
            return asHints ? List.of() : Hints.lenses(asked.view, asked.text, asked.writer());
        });
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        boolean withDeclaration =
                params.getContext() != null && params.getContext().isIncludeDeclaration();
        return about(
                params.getTextDocument().getUri(),
                List.of(),
                asked -> new Backlinks(asked.view)
                        .references(Subjects.at(asked.cursor(params.getPosition())), withDeclaration));
    }

    @Override
    public CompletableFuture<List<CallHierarchyItem>> prepareCallHierarchy(CallHierarchyPrepareParams params) {
        return about(
                params.getTextDocument().getUri(),
                List.of(),
                asked -> new Backlinks(asked.view)
                        .items(Subjects.at(asked.cursor(params.getPosition())), asked.writer()));
    }

    @Override
    public CompletableFuture<List<CallHierarchyIncomingCall>> callHierarchyIncomingCalls(
            CallHierarchyIncomingCallsParams params) {
        return about(
                params.getItem().getUri(),
                List.of(),
                asked -> Backlinks.unit(params.getItem())
                        .map(new Backlinks(asked.view)::incoming)
                        .orElse(List.of()));
    }

    @Override
    public CompletableFuture<List<CallHierarchyOutgoingCall>> callHierarchyOutgoingCalls(
            CallHierarchyOutgoingCallsParams params) {
        return about(
                params.getItem().getUri(),
                List.of(),
                asked -> Backlinks.unit(params.getItem())
                        .map(new Backlinks(asked.view)::outgoing)
                        .orElse(List.of()));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return about(
                params.getTextDocument().getUri(),
                Either.forLeft(List.of()),
                asked -> Either.forLeft(Definitions.at(asked.cursor(params.getPosition()))));
    }

    @Override
    public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
        return this.<@Nullable Hover>about(params.getTextDocument().getUri(), null, asked -> {
            boolean markdown = connection.client().can("textDocument.hover.contentFormat", MarkupKind.MARKDOWN);
            return Hovers.at(asked.cursor(params.getPosition()), asked.writer(), markdown)
                    .orElse(null);
        });
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return connection.answer(() -> {
            Sessions.SourceFile file =
                    sessions.find(params.getTextDocument().getUri()).orElse(null);
            Buffer buffer =
                    file == null ? null : file.session().buffer(file.path()).orElse(null);
            if (file == null || buffer == null) {
                return cancel -> Either.forLeft(List.of());
            }
            Supplier<View> state = file.session().forCompletion(file.path());
            return cancel -> Either.forRight(
                    Completions.at(state.get(), buffer, buffer.typed().offset(params.getPosition())));
        });
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return about(params.getTextDocument().getUri(), List.of(), asked -> {
            List<DocumentSymbol> outline = Symbols.outline(asked.view, asked.text.path());
            if (connection.client().can("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport")) {
                return outline.stream()
                        .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                        .toList();
            }
            return Symbols.flat(outline, params.getTextDocument().getUri(), "").stream()
                    .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
                    .toList();
        });
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return about(
                params.getTextDocument().getUri(),
                List.of(),
                asked -> new CodeActions(
                                asked.session, asked.view, connection.client(), params.getContext(), asked.cancel)
                        .at(asked.text, asked.text.span(params.getRange())).stream()
                                .map(Either::<Command, CodeAction>forRight)
                                .toList());
    }

    @Override
    public CompletableFuture<CodeAction> resolveCodeAction(CodeAction action) {
        if (action.getData() == null) {
            return connection.answer(() -> cancel -> action);
        }
        return connection.answer(() -> {
            Operation operation = Operation.read(action.getData());
            Session session = sessions.require(operation.uri()).session();
            Supplier<View> state = session.current();
            return cancel -> {
                action.setEdit(EditWriter.of(state.get(), connection.client(), operation.plan(session, state.get())));
                return action;
            };
        });
    }

    @Override
    public CompletableFuture<@Nullable Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return this.<@Nullable Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>about(
                params.getTextDocument().getUri(),
                null,
                asked -> Renaming.at(asked.cursor(params.getPosition()))
                        .map(name ->
                                new PrepareRenameResult(asked.text.range(name.span()), asked.text.text(name.span())))
                        .map(Either3::<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>forSecond)
                        .orElse(null));
    }

    @Override
    public CompletableFuture<@Nullable WorkspaceEdit> rename(RenameParams params) {
        return this.<@Nullable WorkspaceEdit>about(params.getTextDocument().getUri(), null, asked -> {
            Cursor cursor = asked.cursor(params.getPosition());
            return Renaming.at(cursor)
                    .orElseThrow(() -> Refusal.wrongCall(
                            "there is nothing to rename here", "Go to an id, a key or a file's name."))
                    .to(params.getNewName(), cursor, connection.client(), asked.session.call());
        });
    }
}
