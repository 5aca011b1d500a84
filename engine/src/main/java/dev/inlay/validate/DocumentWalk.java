package dev.inlay.validate;

import dev.inlay.source.Attributes;
import dev.inlay.source.ConditionalAttributes;
import dev.inlay.source.Doctype;
import dev.inlay.source.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One descent through a document, which hands each element to the checks and notes its conditions. */
final class DocumentWalk {
    private final Grammar grammar;
    private final List<Slip> slips = new ArrayList<>();
    private final Map<CheckedDocument.AttributeValue, List<Element>> conditions = new HashMap<>();
    private final UnknownElements unknown;
    private final AttributeCheck attributes;
    private final ChildrenCheck children;

    private DocumentWalk(Grammar grammar, boolean isDita2) {
        this.grammar = grammar;
        this.unknown = new UnknownElements(grammar, slips);
        this.attributes = new AttributeCheck(grammar, isDita2, slips);
        this.children = new ChildrenCheck(grammar, isDita2, slips);
    }

    static DocumentWalk of(Element root, Grammar grammar, boolean isDita2) {
        DocumentWalk walk = new DocumentWalk(grammar, isDita2);
        walk.visit(root, false);
        return walk;
    }

    List<Slip> slips() {
        return slips;
    }

    Map<CheckedDocument.AttributeValue, List<Element>> conditions() {
        return conditions;
    }

    /** @param inShell whether it is a placeholder inside an element that a conref replaces */
    private void visit(Element element, boolean inShell) {
        ElementType type = grammar.typeOf(element);
        noteConditions(element, type);
        boolean isShell = (type != null && attributes.check(element, type, inShell)) || inShell;
        if (element.is("topic/foreign") || element.is("topic/unknown") || element.is("topic/required-cleanup")) {
            return;
        }
        List<Element> known = new ArrayList<>();
        boolean hasUnknown = false;
        for (int i = 0; i < element.children().size(); i++) {
            if (element.children().get(i) instanceof Element child) {
                Element meant = unknown.isUnknown(child)
                        ? unknown.report(child, element, type).orElse(null)
                        : child;
                if (meant != null) {
                    known.add(meant);
                    visit(meant, isShell);
                } else if (child.namespace().isEmpty()) {
                    visit(child, isShell);
                }
                hasUnknown |= meant == null;
            }
        }
        if (type != null && !type.isOpen()) {
            children.check(element, type, known, isShell || hasUnknown);
        }
        if (!isShell && element.is("topic/tgroup")) {
            TableCheck.check(element, slips);
        }
    }

    /** Any attribute that the grammar lacks may be a condition of the user's own. */
    private void noteConditions(Element element, @Nullable ElementType type) {
        Attributes all = element.attributes();
        for (int i = 0; i < all.size() && !all.areInert(); i++) {
            String name = all.name(i);
            boolean isOwn = (type == null
                            || !type.attributes().containsKey(name)
                            || grammar.doctype().kind() != Doctype.Kind.STANDARD)
                    && !name.contains(":")
                    && !StandardGrammar.hasAttribute(name);
            if ((isOwn || ConditionalAttributes.STANDARD.contains(name)) && !grammar.isDitaval()) {
                conditions
                        .computeIfAbsent(
                                new CheckedDocument.AttributeValue(name, all.value(i)), key -> new ArrayList<>(2))
                        .add(element);
            }
        }
    }
}
