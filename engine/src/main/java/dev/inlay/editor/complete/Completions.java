package dev.inlay.editor.complete;

import dev.inlay.editor.answer.Pointer;
import dev.inlay.editor.state.Buffer;
import dev.inlay.editor.state.View;
import dev.inlay.editor.text.Located;
import dev.inlay.editor.text.Span;
import dev.inlay.editor.text.TypedAttribute;
import dev.inlay.editor.text.TypedElement;
import dev.inlay.editor.text.TypedText;
import dev.inlay.source.Document;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;

/** Tells what is being typed at a cursor, and who knows what may stand there. */
public final class Completions {
    /** The characters after which an editor should ask. */
    public static final List<String> TRIGGERS = List.of("<", "\"", "'", "/", "#", " ", "(", "[");

    private static final Pattern END_TAG = Pattern.compile("</([\\w.:-]*)$");

    private final View view;
    private final TypedText text;
    private final int offset;
    private final Document document;
    private final Allowed allowed;

    private Completions(View view, Buffer buffer, int offset) {
        this.view = view;
        this.text = buffer.typed();
        this.offset = offset;
        this.document = text.isMarkdown()
                ? view.documents().get(text.path())
                : view.documents().parse(text.path(), buffer.wellFormed());
        this.allowed = Pointer.isSettings(text)
                ? new AllowedSettings(view)
                : new AllowedDita(view, document, Located.of(document, text));
    }

    /**
     * What may stand at an offset.
     *
     * @param view may lack the last keystrokes in the buffer
     */
    public static CompletionList at(View view, Buffer buffer, int offset) {
        return new Completions(view, buffer, offset)
                .find()
                .map(Proposals::list)
                .orElseGet(() -> new CompletionList(List.of()));
    }

    private Optional<Proposals> find() {
        TypedElement element = text.markup().document().around(offset);
        Optional<TypedAttribute> inValue = element.attributes().stream()
                .filter(attribute -> attribute.valueTouches(offset))
                .findFirst();
        if (inValue.isPresent()) {
            return Optional.of(value(element, inValue.get()));
        }
        if (text.isMarkdown()) {
            return Optional.empty();
        }
        if (!element.isInStartTag(offset) || offset == element.startTag().start()) {
            return endTag(element);
        }
        return Optional.of(element.nameSpan().touches(offset) ? elementName(element) : attributeName(element));
    }

    private Optional<Proposals> endTag(TypedElement open) {
        Matcher typed = END_TAG.matcher(text.text())
                .region(text.line(text.position(offset).getLine()).start(), offset);
        if (!typed.find() || open.name().isEmpty()) {
            return Optional.empty();
        }
        Proposals proposals = new Proposals(text, new Span(typed.start(1), offset), offset);
        String closing = text.text().startsWith(">", offset) ? "" : ">";
        proposals.add(open.name(), open.name() + closing, CompletionItemKind.Class, () -> "");
        return Optional.of(proposals);
    }

    private Proposals elementName(TypedElement element) {
        // A tag that is being typed may run into the word after it.
        boolean finished = element.ending() != TypedElement.Ending.UNFINISHED;
        Span word = finished ? element.nameSpan() : new Span(element.nameSpan().start(), offset);
        Proposals proposals = new Proposals(text, word, offset);
        allowed.elements(element).forEach(name -> proposals.add(name, CompletionItemKind.Class));
        return proposals;
    }

    private Proposals attributeName(TypedElement element) {
        Optional<TypedAttribute> typed = element.attributes().stream()
                .filter(attribute -> attribute.nameSpan().touches(offset))
                .findFirst();
        Proposals proposals =
                new Proposals(text, typed.map(TypedAttribute::nameSpan).orElse(new Span(offset, offset)), offset);
        String value = typed.map(TypedAttribute::valueSpan).isPresent() ? "" : "=\"\"";
        for (String name : allowed.attributes(element)) {
            if (element.attribute(name).isEmpty() || element.attribute(name).equals(typed)) {
                proposals.add(name, name + value, CompletionItemKind.Property, () -> "");
            }
        }
        return proposals;
    }

    private Proposals value(TypedElement element, TypedAttribute attribute) {
        Targets targets = new Targets(view, text, document, offset);
        if (Pointer.namesKey(attribute.name())) {
            return targets.ofKeyReference(attribute);
        }
        if (Pointer.namesFile(text, attribute.name())) {
            return targets.ofAddress(element, attribute);
        }
        Proposals proposals = new Proposals(text, attribute.tokenAt(offset), offset);
        for (String value : allowed.values(element, attribute.name())) {
            proposals.add(value, TypedAttribute.escape(value), CompletionItemKind.EnumMember, () -> "");
        }
        return proposals;
    }
}
