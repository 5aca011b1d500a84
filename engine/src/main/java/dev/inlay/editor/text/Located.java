package dev.inlay.editor.text;

import dev.inlay.source.Document;
import dev.inlay.source.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A parsed element, at its place in the text that the editor shows.
 *
 * @param span all of it
 * @param head its start tag; in Markdown, its first line
 */
public record Located(Element element, Span span, Span head, List<Located> children) {
    /** A document's tree; empty if it has none. */
    public static Optional<Located> of(Document document, TypedText text) {
        if (text.isMarkdown()) {
            return document.root().map(root -> byLines(root, text));
        }
        return document.root()
                .flatMap(root ->
                        paired(List.of(root), text.markup().document()).stream().findFirst());
    }

    /** This one, and those in it that are around a cursor, innermost first. */
    public List<Located> around(int offset) {
        List<Located> outward = new ArrayList<>();
        Optional<Located> next = Optional.of(this);
        while (next.isPresent()) {
            outward.add(0, next.get());
            next = next.get().children.stream()
                    .filter(child -> child.span.start() <= offset && offset < child.span.end())
                    .findFirst();
        }
        return outward;
    }

    /** Goes by order and name, since the repair of half-typed XML may shift columns. */
    private static List<Located> paired(List<Element> parsed, TypedElement parent) {
        List<Located> pairs = new ArrayList<>();
        int next = 0;
        for (Element element : parsed) {
            // What an entity brings in is typed elsewhere.
            for (int i = next; i < parent.children().size() && element.origin().start() >= 0; i++) {
                TypedElement typed = parent.children().get(i);
                if (typed.name().equals(element.name())) {
                    pairs.add(new Located(element, typed.span(), typed.startTag(), paired(element.elements(), typed)));
                    next = i + 1;
                    break;
                }
            }
        }
        return pairs;
    }

    private static Located byLines(Element element, TypedText text) {
        Span first = text.line(element.origin().line() - 1);
        Span last = text.line(Math.max(element.origin().line(), element.origin().endLine()) - 1);
        List<Located> children =
                element.elements().stream().map(child -> byLines(child, text)).toList();
        return new Located(element, new Span(first.start(), last.end()), first, children);
    }

    /** This one and all below it, in document order. */
    public List<Located> all() {
        List<Located> all = new ArrayList<>();
        addTo(all);
        return all;
    }

    private void addTo(List<Located> all) {
        all.add(this);
        children.forEach(child -> child.addTo(all));
    }
}
