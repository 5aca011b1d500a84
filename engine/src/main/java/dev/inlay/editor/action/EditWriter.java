package dev.inlay.editor.action;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.editor.state.Buffer;
import dev.inlay.editor.state.Client;
import dev.inlay.editor.state.View;
import dev.inlay.editor.text.LineDiff;
import dev.inlay.editor.text.TypedText;
import dev.inlay.message.Refusal;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.rewrite.Result;
import dev.inlay.source.SourceText;
import dev.inlay.source.Sources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.CreateFile;
import org.eclipse.lsp4j.DeleteFile;
import org.eclipse.lsp4j.RenameFile;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Writes what an operation would do as one {@link WorkspaceEdit}, which the editor applies, and takes back with one undo. */
public final class EditWriter {
    private static final String USE_COMMAND = "Nothing was changed. Save the files, and run the inlay command.";

    private final View view;
    private final Client client;
    private final List<Either<TextDocumentEdit, ResourceOperation>> steps = new ArrayList<>();

    EditWriter(View view, Client client) {
        this.view = view;
        this.client = client;
    }

    public static WorkspaceEdit of(View view, Client client, Result result) {
        return new EditWriter(view, client)
                .add(result.state(), result.files(), Map.of())
                .edit();
    }

    /**
     * Adds the steps to a later state, all but the renaming of files. Their text is edited under their old names.
     *
     * @param files those in which the two states differ
     * @param renamed from old paths to new ones
     */
    EditWriter add(Snapshot later, Set<String> files, Map<String, String> renamed) {
        Sources now = view.documents().sources();
        for (String file : files) {
            String target = renamed.getOrDefault(file, file);
            if (renamed.containsValue(file)) {
                continue;
            }
            if (!later.sources().exists(target)) {
                resource(new DeleteFile(view.uri(file)));
            } else if (!now.exists(file)) {
                create(file, text(later.sources(), file));
            } else if (!Arrays.equals(View.bytes(now, file), View.bytes(later.sources(), target))) {
                change(view.text(file), text(later.sources(), target).text());
            }
        }
        return this;
    }

    EditWriter rename(Map<String, String> renamed) {
        renamed.forEach((from, to) -> resource(new RenameFile(view.uri(from), view.uri(to))));
        return this;
    }

    private static SourceText text(Sources sources, String file) {
        return View.saved(sources, file)
                .filter(source -> source.text().indexOf('\0') < 0)
                .orElseThrow(() -> Refusal.of("an editor cannot write " + file + ", which is no text", USE_COMMAND));
    }

    /** An editor saves a new file as UTF-8, whatever its XML declaration says. */
    private void create(String file, SourceText source) {
        boolean isAscii = US_ASCII.newEncoder().canEncode(source.text()) && !source.byteOrderMark();
        if (!source.charset().equals(UTF_8) && !isAscii) {
            throw Refusal.of("an editor cannot create " + file + " in " + source.charset(), USE_COMMAND);
        }
        resource(new CreateFile(view.uri(file)));
        change(new TypedText(file, ""), source.text());
    }

    /** Replaces only the lines that differ, so that cursors and marks stay where they are. */
    EditWriter change(TypedText before, String after) {
        String wanted = before.text().startsWith("\uFEFF") && !after.startsWith("\uFEFF") ? "\uFEFF" + after : after;
        List<TextEdit> edits = LineDiff.between(before.text(), wanted).stream()
                .map(hunk -> new TextEdit(
                        before.range(hunk.before()),
                        wanted.substring(hunk.after().start(), hunk.after().end())))
                .toList();
        Buffer open = view.buffers().get(before.path());
        Integer version = open == null ? null : open.version();
        steps.add(Either.forLeft(
                new TextDocumentEdit(new VersionedTextDocumentIdentifier(view.uri(before.path()), version), edits)));
        return this;
    }

    private void resource(ResourceOperation operation) {
        if (!client.can("workspace.workspaceEdit.resourceOperations", operation.getKind())) {
            throw Refusal.of("this editor does not let a server " + operation.getKind() + " a file", USE_COMMAND);
        }
        steps.add(Either.forRight(operation));
    }

    /** With the buffers' versions where the editor takes them, so that it refuses an edit that typing has overtaken. */
    WorkspaceEdit edit() {
        if (client.can("workspace.workspaceEdit.documentChanges")
                || steps.stream().anyMatch(Either::isRight)) {
            return new WorkspaceEdit(steps);
        }
        Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
        steps.forEach(step -> changes.put(
                step.getLeft().getTextDocument().getUri(), step.getLeft().getEdits()));
        return new WorkspaceEdit(changes);
    }
}
