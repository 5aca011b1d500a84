package dev.inlay.rules.rewrite.fork;

import dev.inlay.rules.compare.Units;
import dev.inlay.rules.rewrite.edit.ContentModel;
import dev.inlay.rules.rewrite.edit.Draft;
import dev.inlay.rules.rewrite.edit.Snippets;
import dev.inlay.rules.text.StartTag;
import dev.inlay.source.Element;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Writes the file that a copy lives in: its original's, with all else taken out. */
public final class Skeleton {
    private final Draft draft;

    public Skeleton(Draft draft) {
        this.draft = draft;
    }

    /** A new file of the same document type as the elements' own, which holds their new texts and just enough around them. */
    public String file(Map<Element, String> texts, String title) {
        Units units = draft.on().units();
        Set<Element> around = texts.keySet().stream()
                .flatMap(element -> units.outward(element).stream())
                .collect(Collectors.toSet());
        String home = texts.keySet().iterator().next().origin().file();
        Element root = units.root(home).orElseThrow();
        return draft.source(home).substring(0, root.origin().start()) + skeleton(root, texts, around, title) + "\n";
    }

    private String skeleton(Element element, Map<Element, String> texts, Set<Element> around, String title) {
        String own = texts.get(element);
        if (own != null) {
            return own;
        }
        StartTag tag = StartTag.at(draft.text(element), 0);
        for (String name : tag.attributes().keySet()) {
            boolean needed = name.startsWith("xml")
                    || name.contains(":")
                    || List.of("class", "domains", "specializations", "cols", "dir", "translate", "name")
                            .contains(name)
                    || (name.equals("id") && element.is("topic/topic"));
            tag = needed ? tag : tag.with(name, null);
        }
        Set<String> names = element.elements().stream()
                .filter(around::contains)
                .map(Element::name)
                .collect(Collectors.toCollection(HashSet::new));
        StringBuilder text = new StringBuilder(tag.opened());
        for (Element child : element.elements()) {
            String part = "";
            if (around.contains(child)) {
                part = skeleton(child, texts, around, title);
            } else if (child.is("topic/colspec")) {
                part = draft.text(child);
            } else if (ContentModel.isRequired(element, child) && names.add(child.name())) {
                part = filler(child, title);
            }
            text.append(part.isEmpty() ? "" : "\n" + draft.indent(child) + part);
        }
        return text + "\n" + draft.indent(element) + "</" + element.name() + ">";
    }

    private String filler(Element element, String title) {
        String shell = new Snippets(draft).shell(element, UnaryOperator.identity());
        return element.is("topic/title")
                ? StartTag.at(shell, 0).opened() + StartTag.escape(title) + "</" + element.name() + ">"
                : shell;
    }
}
