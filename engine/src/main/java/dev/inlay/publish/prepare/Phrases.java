package dev.inlay.publish.prepare;

import dev.inlay.publish.tree.Tag;
import dev.inlay.source.Element;
import dev.inlay.source.Node;
import dev.inlay.source.PlainText;
import java.util.List;

/** Elements that are published as they stand, with the signs that some of them imply. */
final class Phrases {
    private static final List<List<String>> SIGNS = List.of(
            List.of("xml-d/xmlelement", "<", ">"),
            List.of("xml-d/xmlatt", "@", ""),
            List.of("xml-d/textentity", "&", ";"),
            List.of("xml-d/parameterentity", "%", ";"),
            List.of("xml-d/numcharref", "&#", ";"),
            List.of("xml-d/xmlpi", "<?", "?>"));

    private Phrases() {}

    static Tag of(PageContent content, String name, Element element) {
        Tag tag = content.open(name, element);
        if (element.has("href")) {
            LinkElements.phrase(content, element, tag);
        } else if (name.equals("menucascade")) {
            for (Element step : LooseContent.phrases(element)) {
                tag.add(tag.children().isEmpty() ? "" : "\u00A0› ");
                content.add(step, tag);
            }
        } else {
            content.fill(tag, element);
        }
        switch (name) {
            case "markupname" ->
                SIGNS.stream()
                        .filter(sign -> element.is(sign.get(0)))
                        .forEach(sign -> enclose(tag, sign.get(1), sign.get(2)));
            case "q" ->
                enclose(tag, content.words().get("quote-open"), content.words().get("quote-close"));
            case "tm" ->
                tag.add(
                        switch (element.attribute("tmtype", "tm")) {
                            case "reg" -> "®";
                            case "service" -> "℠";
                            default -> "™";
                        });
            case "boolean" -> tag.add(element.attribute("state", ""));
            case "state" -> tag.add(element.attribute("name", "") + "=" + element.attribute("value", ""));
            case "equation-number" -> content.numbering().equation(content, tag);
            case "equation-block" -> content.numbering().equationBlock(content, tag);
            case "p", "shortdesc" -> tag.set("blocks", hasBlocks(tag));
            default -> {}
        }
        return tag;
    }

    /** Whether a child is a short description among the phrases of an abstract, and so a phrase itself (DITA 1.3, {@code abstract}). */
    static boolean isRunIn(Element parent, int index) {
        List<Node> children = parent.children();
        return parent.is("topic/abstract")
                && children.get(index) instanceof Element child
                && child.is("topic/shortdesc")
                && (isPhraseNext(children, index, -1) || isPhraseNext(children, index, 1));
    }

    private static boolean isPhraseNext(List<Node> children, int from, int step) {
        for (int i = from + step; i >= 0 && i < children.size(); i += step) {
            if (children.get(i) instanceof Element element && !PlainText.isAnnotation(element)) {
                return PlainText.isPhrase(element);
            }
            if (LooseContent.isWords(children.get(i))) {
                return true;
            }
        }
        return false;
    }

    static void enclose(Tag tag, String before, String after) {
        tag.children().add(0, before);
        tag.add(after);
    }

    private static boolean hasBlocks(Tag tag) {
        for (Object child : tag.children()) {
            if (child instanceof Tag inner && (inner.isBlock() || hasBlocks(inner))) {
                return true;
            }
        }
        return false;
    }
}
