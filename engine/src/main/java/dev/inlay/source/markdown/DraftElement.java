package dev.inlay.source.markdown;

import dev.inlay.source.Attributes;
import dev.inlay.source.DitaClass;
import dev.inlay.source.Element;
import dev.inlay.source.Limits;
import dev.inlay.source.Node;
import dev.inlay.source.Origin;
import dev.inlay.source.Text;
import dev.inlay.source.Unit;
import dev.inlay.source.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.commonmark.node.SourceSpan;

/** A DITA element while it is being made from Markdown. Its children are {@link Text}s and other drafts. */
final class DraftElement {
    private static final Pattern ILLEGAL = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\x{FFFE}\\x{FFFF}]");
    /** Neighbouring texts are joined up to this length; without a bound, joining would take quadratic time. */
    private static final int JOINED = 4096;

    String name;
    String namespace = "";
    final Map<String, String> attributes = new LinkedHashMap<>();
    final List<Object> children = new ArrayList<>();
    final int line;
    final int column;
    int endLine;

    /** The content is nested deeper than {@link Limits#DEPTH}, or has more than {@link Limits#ELEMENTS} elements. */
    static final class PastLimit extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    DraftElement(String name, int line, int column) {
        this.name = name;
        this.line = line;
        this.column = column;
        this.endLine = line;
    }

    /** One that stands where a Markdown node does. */
    static DraftElement at(String name, org.commonmark.node.Node source) {
        org.commonmark.node.Node placed = source;
        while (placed.getSourceSpans().isEmpty() && placed.getParent() != null) {
            placed = placed.getParent();
        }
        List<SourceSpan> spans = placed.getSourceSpans();
        if (spans.isEmpty()) {
            return new DraftElement(name, 1, 1);
        }
        DraftElement element = new DraftElement(
                name, spans.get(0).getLineIndex() + 1, spans.get(0).getColumnIndex() + 1);
        element.endLine = spans.get(spans.size() - 1).getLineIndex() + 1;
        return element;
    }

    /** An empty element that DITA needs around this one. It is placed just before, so that each place names one element. */
    DraftElement wrapper(String wrapperName) {
        return new DraftElement(wrapperName, line, column - 1);
    }

    /** Adds an empty child at this element's place, and returns it. */
    DraftElement child(String childName) {
        return add(new DraftElement(childName, line, column));
    }

    /** Returns the child. */
    DraftElement add(DraftElement child) {
        children.add(child);
        return child;
    }

    /** Adds text, without the characters that XML cannot hold. */
    DraftElement text(String text) {
        children.add(new Text(legal(text)));
        return this;
    }

    /** Sets an attribute, unless the value is empty. */
    DraftElement set(String attribute, String value) {
        if (!value.isEmpty()) {
            attributes.put(attribute, legal(value));
        }
        return this;
    }

    String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    DraftElement addClass(String token) {
        return set("outputclass", (get("outputclass") + " " + token).strip());
    }

    boolean is(String... names) {
        return List.of(names).contains(name);
    }

    List<DraftElement> elements() {
        return children.stream()
                .filter(DraftElement.class::isInstance)
                .map(DraftElement.class::cast)
                .toList();
    }

    /** Removes the children, and returns them. */
    List<Object> takeChildren() {
        List<Object> taken = List.copyOf(children);
        children.clear();
        return taken;
    }

    static boolean isBlank(Object child) {
        return child instanceof Text text && text.text().isBlank();
    }

    /** The finished tree, with the classes, defaults and units that the same elements have in an XML file. */
    Element finish(String file) {
        return finish(file, is("map"), "", 0, new int[1]);
    }

    private Element finish(String file, boolean inMap, String outerTopic, int depth, int[] count) {
        if (depth >= Limits.DEPTH || ++count[0] > Limits.ELEMENTS) {
            throw new PastLimit();
        }
        Vocabulary.Declaration declaration = namespace.isEmpty() ? Vocabulary.find(name, inMap) : null;
        DitaClass type = declaration == null ? DitaClass.NONE : declaration.type();
        Attributes all = declaration == null ? Attributes.NONE : declaration.defaults();
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            all = all.with(attribute.getKey(), attribute.getValue());
        }
        String topic = type.is("topic/topic") ? get("id") : outerTopic;
        List<Node> nodes = new ArrayList<>();
        int last = endLine;
        for (Object child : children) {
            if (child instanceof DraftElement draft) {
                Element inner = draft.finish(file, inMap, topic, depth + 1, count);
                last = draft.is("fn") ? last : Math.max(last, inner.origin().endLine());
                nodes.add(inner);
            } else {
                append((Text) child, nodes);
            }
        }
        Unit unit = null;
        if (type.is("topic/topic")) {
            unit = new Unit(file, topic);
        } else if (attributes.containsKey("id") && namespace.isEmpty()) {
            unit = new Unit(file, inMap ? get("id") : topic + "/" + get("id"));
        }
        return new Element(
                name, namespace, type, all, nodes, new Origin(file, line, column, last, -1, -1, topic, unit));
    }

    private static void append(Text text, List<Node> nodes) {
        int last = nodes.size() - 1;
        if (!text.isBreak()
                && last >= 0
                && nodes.get(last) instanceof Text before
                && !before.isBreak()
                && before.text().length() < JOINED) {
            nodes.set(last, new Text(before.text() + text.text()));
        } else {
            nodes.add(text);
        }
    }

    private static String legal(String text) {
        return ILLEGAL.matcher(text).replaceAll("");
    }
}
