package dev.inlay.publish.prepare;

import dev.inlay.publish.Addresses;
import dev.inlay.publish.media.MathMl;
import dev.inlay.publish.media.Svg;
import dev.inlay.publish.tree.Tag;
import dev.inlay.source.Element;
import dev.inlay.source.Node;
import dev.inlay.source.PlainText;
import dev.inlay.source.Text;
import dev.inlay.source.Tokens;
import dev.inlay.source.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Content that stands where DITA does not allow it. Whatever is wrong with a source, its words are published. */
final class LooseContent {
    /** Elements of a topic's body, which are no metadata wherever they have strayed. */
    private static final Set<String> BODY = Set.copyOf(
            Tokens.of(
                    "topic shortdesc abstract body bodydiv section example p note lq pre lines ul ol sl li dl fig table simpletable"));
    /** Elements that may hold blocks and still are not shown. */
    private static final Set<String> CLOSED =
            Set.copyOf(Tokens.of("draft-comment required-cleanup foreign unknown object desc fn"));

    private static final Set<String> FLOWS = Set.of("topic", "body", "bodydiv");

    private LooseContent() {}

    /** The children of an element that should hold no text, with a paragraph around each run of text and phrases in it. */
    static List<Element> parts(Element parent) {
        if (parent.children().stream().noneMatch(LooseContent::isWords)) {
            return parent.elements();
        }
        List<Element> parts = new ArrayList<>();
        List<Node> run = new ArrayList<>();
        for (Node child : parent.children()) {
            if (child instanceof Element element && !PlainText.isPhrase(element)) {
                close(run, parent, parts);
                parts.add(element);
            } else {
                run.add(child);
            }
        }
        close(run, parent, parts);
        return parts;
    }

    private static void close(List<Node> run, Element parent, List<Element> parts) {
        if (run.stream().anyMatch(LooseContent::isWords)) {
            parts.add(Vocabulary.create("p", parent.origin(), run));
        } else {
            run.stream()
                    .filter(Element.class::isInstance)
                    .map(Element.class::cast)
                    .forEach(parts::add);
        }
        run.clear();
    }

    /** The children of an element that should hold only phrases, with a phrase around each piece of text. */
    static List<Element> phrases(Element parent) {
        List<Element> phrases = new ArrayList<>();
        for (Node child : parent.children()) {
            if (child instanceof Element element) {
                phrases.add(element);
            } else if (isWords(child)) {
                phrases.add(Vocabulary.create(
                        "ph", parent.origin(), List.of(new Text(child.text().strip()))));
            }
        }
        return phrases;
    }

    static boolean isWords(Node node) {
        return node instanceof Text text && !text.text().isBlank();
    }

    /** An element that no grammar knows: a phrase, or a division where a block would stand or it holds one. */
    static Tag unknown(PageContent content, Element element, Tag parent) {
        if (element.namespace().equals(Svg.NAMESPACE) || element.namespace().equals(MathMl.NAMESPACE)) {
            Tag drawn = new Tag("ph");
            Foreign.draw(content, element, drawn);
            if (!drawn.children().isEmpty()) {
                return drawn;
            }
        }
        boolean block = FLOWS.contains(parent.name())
                || element.elements().stream()
                        .anyMatch(child -> new Tag(content.edition().kind(child).name()).isBlock());
        return content.fill(content.open(block ? "div" : "ph", element), element);
    }

    /** The blocks of a body that have strayed into metadata; null if there are none. */
    static @Nullable Tag inMetadata(PageContent content, Element metadata) {
        Tag found = new Tag("div");
        addBlocks(content, metadata, found);
        return found.children().isEmpty() ? null : found;
    }

    private static void addBlocks(PageContent content, Element parent, Tag out) {
        for (Element child : parent.elements()) {
            String name = content.edition().kind(child).name();
            if (BODY.contains(name)) {
                content.add(child, out);
            } else if (!CLOSED.contains(name)
                    || (child.type().base().isEmpty() && child.namespace().isEmpty())) {
                addBlocks(content, child, out);
            }
        }
    }

    /** A tag, followed by all in its element that the tag has no place for. */
    static Tag after(PageContent content, Tag tag, Element element, Predicate<Element> expected) {
        if (element.children().isEmpty()) {
            return tag;
        }
        Tag rest = new Tag("ph");
        phrases(element).stream().filter(expected.negate()).forEach(stray -> content.add(stray, rest.add(" ")));
        return rest.tags().isEmpty() ? tag : new Tag("ph").add(tag).add(rest);
    }

    /** All in a {@code <dita>} that is no topic, by the topic that it follows; the first also takes what precedes it. */
    static Map<Element, List<Element>> byTopic(Element root) {
        Map<Element, List<Element>> strays = new HashMap<>();
        Element topic = Addresses.opening(root);
        for (Element part : parts(root)) {
            if (part.is("topic/topic")) {
                topic = part;
            } else {
                strays.computeIfAbsent(topic, first -> new ArrayList<>()).add(part);
            }
        }
        return strays;
    }
}
