package dev.inlay.editor.complete;

import dev.inlay.editor.text.Span;
import dev.inlay.editor.text.TypedText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Collects what could stand in place of the word at the cursor, best first. */
final class Proposals {
    /** A longer list takes the editor more time to read than the writer to type one more letter. */
    private static final int MOST = 300;

    private final TypedText text;
    private final Span word;
    private final String typed;
    private final Set<String> labels = new HashSet<>();
    private final List<CompletionItem> items = new ArrayList<>();
    private boolean incomplete;

    /** @param word what a proposal replaces; the part before the cursor narrows them */
    Proposals(TypedText text, Span word, int cursor) {
        this.text = text;
        this.word = word;
        this.typed = text.text(new Span(word.start(), cursor)).toLowerCase(Locale.ROOT);
    }

    void add(String label, CompletionItemKind kind) {
        add(label, label, kind, () -> "");
    }

    /** @param markup as it must be typed */
    void add(String label, String markup, CompletionItemKind kind, Supplier<String> detail) {
        if (!markup.toLowerCase(Locale.ROOT).contains(typed) || !labels.add(label)) {
            return;
        }
        if (items.size() == MOST) {
            incomplete = true;
            return;
        }
        CompletionItem item = new CompletionItem(label);
        item.setKind(kind);
        item.setSortText(String.valueOf(MOST * 10 + items.size()));
        item.setFilterText(markup);
        item.setTextEdit(Either.forLeft(new TextEdit(text.range(word), markup)));
        String shown = detail.get();
        if (!shown.isEmpty()) {
            item.setDetail(shown);
        }
        items.add(item);
    }

    /** A list that was narrowed must be asked for again when a letter is deleted. */
    CompletionList list() {
        return new CompletionList(incomplete || !typed.isEmpty(), items);
    }
}
