package dev.inlay.editor.answer;

import dev.inlay.editor.state.View;
import dev.inlay.editor.text.Span;
import dev.inlay.editor.text.TypedElement;
import dev.inlay.editor.text.TypedText;
import dev.inlay.source.PlainText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Inlay hints and code lenses. */
public final class Hints {
    /** The command behind a count. Its arguments are a file's URI and a position. */
    public static final String SHOW_USES = "inlay.uses";

    private static final int LONGEST_TEXT = 40;
    private static final int MOST_TEXTS = 3;

    private Hints() {}

    public static List<CodeLens> lenses(View view, TypedText text, List<String> writer) {
        return Counts.in(view, text, writer).stream()
                .map(count -> {
                    List<Object> place = List.of(
                            view.uri(text.path()), text.position(count.head().start()));
                    return new CodeLens(text.range(count.head()), new Command(count.label(), SHOW_USES, place), null);
                })
                .toList();
    }

    /** The counts, each after its start tag. */
    public static List<InlayHint> counts(View view, TypedText text, Span shown, List<String> writer) {
        return Counts.in(view, text, writer).stream()
                .filter(count -> shown.touches(count.head().end()))
                .map(count -> hint(text, count.head().end(), count.label(), count.contexts()))
                .toList();
    }

    /** What each reference by key reads as. */
    public static List<InlayHint> keys(View view, TypedText text, Span shown) {
        List<InlayHint> hints = new ArrayList<>();
        text.markup().document().walk(element -> {
            if (shown.touches(element.startTag().end())) {
                Pointer.main(text, element)
                        .filter(Pointer::isKey)
                        .ifPresent(pointer -> addKey(Renditions.of(view, pointer), text, element, hints));
            }
        });
        return hints;
    }

    private static void addKey(
            Map<Renditions.Rendition, Set<String>> renditions,
            TypedText text,
            TypedElement element,
            List<InlayHint> hints) {
        List<String> texts = renditions.keySet().stream()
                .map(Hints::shortText)
                .filter(each -> !each.isEmpty())
                .distinct()
                .toList();
        if (texts.isEmpty()) {
            return;
        }
        String label = String.join(" | ", texts.subList(0, Math.min(MOST_TEXTS, texts.size())));
        String byContext = renditions.entrySet().stream()
                .map(entry -> String.join(", ", entry.getValue()) + ": " + shortText(entry.getKey()))
                .collect(Collectors.joining("\n"));
        hints.add(hint(text, element.startTag().end(), texts.size() > MOST_TEXTS ? label + " | …" : label, byContext));
    }

    private static String shortText(Renditions.Rendition rendition) {
        return PlainText.brief(rendition.text().isEmpty() ? rendition.source() : rendition.text(), LONGEST_TEXT);
    }

    private static InlayHint hint(TypedText text, int offset, String label, String tooltip) {
        InlayHint hint = new InlayHint(text.position(offset), Either.forLeft(label));
        hint.setPaddingLeft(true);
        hint.setPaddingRight(true);
        if (!tooltip.isEmpty()) {
            hint.setTooltip(tooltip);
        }
        return hint;
    }
}
