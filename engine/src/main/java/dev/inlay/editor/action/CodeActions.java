package dev.inlay.editor.action;

import com.google.gson.Gson;
import dev.inlay.editor.state.Client;
import dev.inlay.editor.state.Session;
import dev.inlay.editor.state.View;
import dev.inlay.editor.text.Located;
import dev.inlay.editor.text.Span;
import dev.inlay.editor.text.TypedText;
import dev.inlay.message.Refusal;
import dev.inlay.source.PlainText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionTriggerKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;

/**
 * The actions at a selection. No edit leaves here without its operation's proof. As a proof takes about as long as a
 * check, a client that can ask for the edit later gets most actions without it.
 */
public final class CodeActions {
    private final Session session;
    private final View view;
    private final Client client;
    private final CodeActionContext request;
    private final CancelChecker cancel;

    /** Whether the first action of each operation and mode has passed its proof. */
    private final Map<String, Boolean> applies = new HashMap<>();

    public CodeActions(Session session, View view, Client client, CodeActionContext request, CancelChecker cancel) {
        this.session = session;
        this.view = view;
        this.client = client;
        this.request = request;
        this.cancel = cancel;
    }

    public List<CodeAction> at(TypedText text, Span selection) {
        List<CodeAction> actions = new ArrayList<>();
        if (isWanted(CodeActionKind.QuickFix)) {
            actions.addAll(Mends.at(view, client, text, selection));
        }
        for (Offers.Offer offer : offers(text, selection)) {
            cancel.checkCanceled();
            String kind = offer.settles() ? CodeActionKind.QuickFix : CodeActionKind.RefactorRewrite;
            if (isWanted(kind)) {
                action(offer, kind).ifPresent(actions::add);
            }
        }
        if (!isAutomatic() && isWanted(CodeActionKind.RefactorExtract)) {
            extract(text, selection).ifPresent(actions::add);
        }
        return actions;
    }

    private List<Offers.Offer> offers(TypedText text, Span selection) {
        try {
            return session.check()
                    .using(view, judged -> Offers.at(judged, text, selection, client.asks()))
                    .orElse(List.of());
        } catch (Refusal noBase) {
            return List.of();
        }
    }

    private boolean isWanted(String kind) {
        return request.getOnly() == null || request.getOnly().stream().anyMatch(kind::startsWith);
    }

    /** An editor asks by itself at each move of the cursor, only to show its light bulb. */
    private boolean isAutomatic() {
        return request.getTriggerKind() == CodeActionTriggerKind.Automatic;
    }

    private Optional<CodeAction> action(Offers.Offer offer, String kind) {
        Operation operation = offer.operation();
        String sort = operation.name() + " " + operation.mode() + " " + operation.units();
        CodeAction action = new CodeAction(offer.title());
        action.setKind(kind);
        if (offer.ask() != null) {
            action.setCommand(new Command(offer.title(), offer.ask(), List.of(new Gson().toJsonTree(operation))));
            return Optional.of(action).filter(asking -> applies.getOrDefault(sort, true));
        }
        boolean resolvesLater = client.can("textDocument.codeAction.resolveSupport.properties", "edit");
        if (resolvesLater && (isAutomatic() || Objects.equals(applies.get(sort), true))) {
            action.setData(new Gson().toJsonTree(operation));
            return Optional.of(action);
        }
        Optional<WorkspaceEdit> edit = proved(operation);
        applies.merge(sort, edit.isPresent(), Boolean::logicalOr);
        edit.ifPresent(action::setEdit);
        return edit.map(proved -> action);
    }

    private Optional<WorkspaceEdit> proved(Operation operation) {
        try {
            return Optional.of(EditWriter.of(view, client, operation.plan(session, view)));
        } catch (Refusal doesNotApply) {
            return Optional.empty();
        }
    }

    /** For the block at the cursor, if others in the doc repo equal it. */
    private Optional<CodeAction> extract(TypedText text, Span selection) {
        return view.tree(text.path()).filter(root -> !text.isMarkdown()).stream()
                .flatMap(root -> root.around(selection.start()).stream())
                .map(Located::element)
                .filter(element -> !PlainText.isPhrase(element))
                .findFirst()
                .filter(block ->
                        !block.text().isBlank() && !block.origin().topic().isEmpty())
                .flatMap(block -> proved(Operation.of(
                        "extract", view.uri(text.path()), block.location().toString())))
                .map(edit -> {
                    CodeAction action = new CodeAction("Extract: make the copies of this text reuse it");
                    action.setKind(CodeActionKind.RefactorExtract);
                    action.setEdit(edit);
                    return action;
                });
    }
}
