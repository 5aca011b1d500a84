package dev.inlay.editor.complete;

import dev.inlay.editor.state.View;
import dev.inlay.editor.text.Located;
import dev.inlay.editor.text.TypedElement;
import dev.inlay.source.Document;
import dev.inlay.source.Element;
import dev.inlay.validate.Grammar;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What the grammar allows in a topic, a map or a DITAVAL, and the conditions that the doc repo knows. */
final class AllowedDita implements Allowed {
    private static final List<String> ROOTS =
            List.of("topic", "concept", "task", "reference", "glossentry", "troubleshooting", "map", "bookmap", "val");

    private final ConditionValues conditions;
    private final Grammar grammar;
    private final Optional<Located> root;

    AllowedDita(View view, Document document, Optional<Located> root) {
        this.conditions = new ConditionValues(view, document);
        this.grammar = Grammar.of(document);
        this.root = root;
    }

    @Override
    public Collection<String> elements(TypedElement element) {
        Optional<TypedElement> parent =
                element.parent().filter(found -> found.parent().isPresent());
        if (parent.isEmpty()) {
            return ROOTS;
        }
        return located(parent.get())
                .map(holder -> grammar.childrenAfter(holder.element(), countBefore(element, holder)))
                .orElse(List.of());
    }

    private static int countBefore(TypedElement element, Located holder) {
        return (int) holder.children().stream()
                .filter(sibling -> sibling.head().start() < element.startTag().start())
                .count();
    }

    @Override
    public Collection<String> attributes(TypedElement element) {
        return parsed(element).map(grammar::attributes).orElse(List.of());
    }

    @Override
    public Collection<String> values(TypedElement element, String attribute) {
        Set<String> values = new LinkedHashSet<>();
        parsed(element).ifPresent(found -> values.addAll(grammar.values(found, attribute)));
        if (element.name().equals("prop") && attribute.equals("att")) {
            values.addAll(conditions.attributes());
        } else if (element.name().equals("prop") && attribute.equals("val")) {
            values.addAll(conditions.of(element.value("att")));
        } else if (values.isEmpty() && conditions.attributes().contains(attribute)) {
            values.addAll(conditions.of(attribute));
        }
        return values;
    }

    private Optional<Element> parsed(TypedElement element) {
        return located(element).map(Located::element);
    }

    private Optional<Located> located(TypedElement element) {
        return root.stream()
                .flatMap(top -> top.around(element.startTag().start()).stream())
                .filter(found -> found.head().equals(element.startTag()))
                .findFirst();
    }
}
