package dev.inlay.publish.prepare;

import dev.inlay.publish.tree.Tag;
import dev.inlay.source.Element;
import java.util.List;
import java.util.Optional;

/** A syntax diagram in the usual notation: [optional], {one | other}, repeated…, and an underlined default. */
final class SyntaxDiagram {
    private SyntaxDiagram() {}

    static Tag of(PageContent content, Element diagram) {
        Tag tag = content.open("syntaxdiagram", diagram);
        lines(content, diagram, tag);
        return DisplayAttributes.apply(content, diagram, tag);
    }

    private static void lines(PageContent content, Element block, Tag out) {
        Tag line = null;
        for (Element child : LooseContent.phrases(block)) {
            if (child.is("topic/title")) {
                out.add(content.fill(content.open("heading", child), child));
            } else if (child.is("pr-d/fragment") || child.is("pr-d/synblk")) {
                out.add(content.part("div", child, inner -> lines(content, child, inner)));
                line = null;
            } else {
                line = line == null ? out.child("div").set("class", "syntax") : line.add(" ");
                term(content, child, line, false);
            }
        }
    }

    private static void term(PageContent content, Element element, Tag out, boolean alone) {
        String importance = element.attribute("importance", "");
        boolean optional = importance.equals("optional");
        Tag term = importance.equals("default") ? out.child("u") : out;
        term.add(optional ? "[" : "");
        if (element.is("topic/figgroup")) {
            term.add(content.part("ph", element, group -> group(content, element, group, optional || alone)));
        } else if (element.is("pr-d/fragref")) {
            content.add(element, term.add("<"));
            term.add(">");
        } else {
            content.add(element, term);
        }
        term.add(optional ? "]" : "");
    }

    private static void group(PageContent content, Element group, Tag out, boolean enclosed) {
        boolean choice = group.is("pr-d/groupchoice");
        List<Element> terms = LooseContent.phrases(group);
        Optional<Element> repeat = group.first("pr-d/repsep");
        repeat.ifPresent(terms::remove);
        group.first("topic/title").ifPresent(terms::remove);
        boolean braces = terms.size() > 1 && (repeat.isPresent() || (choice && !enclosed));
        group.first("topic/title")
                .ifPresent(title -> out.add(
                        content.fill(content.open("label", title), title).add(":")));
        out.add(braces ? "{" : "");
        String between = choice ? " | " : " ";
        for (int i = 0; i < terms.size(); i++) {
            boolean note = terms.get(i).is("topic/fn") || terms.get(i).is("pr-d/synnoteref");
            out.add(i == 0 || note || group.is("pr-d/groupcomp") ? "" : between);
            term(content, terms.get(i), out, false);
        }
        out.add(braces ? "}" : "");
        repeat.ifPresent(separator ->
                out.add(content.quote(separator).isEmpty() ? "…" : " [" + content.quote(separator) + " …]"));
    }
}
