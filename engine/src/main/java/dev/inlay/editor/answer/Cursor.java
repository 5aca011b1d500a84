package dev.inlay.editor.answer;

import dev.inlay.editor.state.View;
import dev.inlay.editor.text.Located;
import dev.inlay.editor.text.TypedAttribute;
import dev.inlay.editor.text.TypedElement;
import dev.inlay.editor.text.TypedText;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Position;

/** A place in a file that a request asks about. */
public record Cursor(View view, TypedText text, int offset) {
    public static Cursor at(View view, String path, Position position) {
        TypedText text = view.text(path);
        return new Cursor(view, text, text.offset(position));
    }

    public String path() {
        return text.path();
    }

    /** The innermost element around it, as it is typed. */
    public TypedElement element() {
        return text.markup().document().around(offset);
    }

    /** The attribute whose name or value it is in. */
    public Optional<TypedAttribute> attribute() {
        return element().attributes().stream()
                .filter(attribute -> attribute.span().touches(offset))
                .findFirst();
    }

    /** The reference whose attribute it is in. */
    public Optional<Pointer> pointer() {
        return attribute().flatMap(attribute -> Pointer.of(text, element(), attribute, offset));
    }

    /** The same; else the reference that the element around it makes. */
    public Optional<Pointer> nearestPointer() {
        return pointer().or(() -> Pointer.main(text, element()));
    }

    /** The parsed elements around it, innermost first. */
    public List<Located> outward() {
        return view.tree(path()).map(root -> root.around(offset)).orElse(List.of());
    }
}
