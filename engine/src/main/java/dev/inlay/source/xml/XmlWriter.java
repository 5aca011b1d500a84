package dev.inlay.source.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.source.Attributes;
import dev.inlay.source.Element;
import dev.inlay.source.Node;
import java.util.HashMap;
import java.util.Map;

/** Writes a tree as UTF-8 XML, with each element's class, so that it reads the same without any DTD. */
public final class XmlWriter {
    private final StringBuilder out = new StringBuilder();

    private XmlWriter() {}

    public static byte[] write(Element root) {
        return write(root, "");
    }

    /** With a DOCTYPE line. */
    public static byte[] write(Element root, String doctype) {
        return ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + doctype + fragment(root) + "\n").getBytes(UTF_8);
    }

    /** The element alone. */
    public static String fragment(Element element) {
        XmlWriter writer = new XmlWriter();
        writer.element(element, Map.of("xmlns", ""));
        return writer.out.toString();
    }

    /** Text that may stand between tags or in a double-quoted attribute on one line. */
    public static String escape(String text) {
        XmlWriter writer = new XmlWriter();
        writer.characters(text, false);
        return writer.out.toString().replace("\"", "&quot;");
    }

    private void element(Element element, Map<String, String> outer) {
        out.append('<').append(element.name());
        int colon = element.name().indexOf(':');
        String declaration = colon < 0 ? "xmlns" : "xmlns:" + element.name().substring(0, colon);
        Map<String, String> declared = outer;
        Attributes attributes = element.attributes();
        // A specialisation with a prefix has its declaration among its attributes.
        boolean declaresItself = colon >= 0 && element.namespace().isEmpty();
        if (!declaresItself && !element.namespace().equals(outer.get(declaration))) {
            declared = new HashMap<>(outer);
            declared.put(declaration, element.namespace());
            attributes = attributes.with(declaration, element.namespace());
        }
        for (int i = 0; i < attributes.size(); i++) {
            attribute(attributes.name(i), attributes.value(i));
        }
        if (!element.type().base().isEmpty()) {
            attribute("class", element.type().toString());
        }
        if (element.children().isEmpty()) {
            out.append("/>");
            return;
        }
        out.append('>');
        for (Node child : element.children()) {
            if (child instanceof Element inner) {
                element(inner, declared);
            } else {
                characters(child.text(), false);
            }
        }
        out.append("</").append(element.name()).append('>');
    }

    private void attribute(String name, String value) {
        out.append(' ').append(name).append("=\"");
        characters(value, true);
        out.append('"');
    }

    private void characters(String text, boolean inAttribute) {
        int done = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > '>' && c < '\uFFFE') {
                continue;
            }
            String escaped = switch (c) {
                case '&' -> "&amp;";
                case '<' -> "&lt;";
                case '>' -> "&gt;";
                case '\r' -> "&#13;";
                case '"', '\n', '\t' -> inAttribute ? "&#" + (int) c + ";" : null;
                default -> c < ' ' || c >= '\uFFFE' ? "\uFFFD" : null;
            };
            if (escaped != null) {
                out.append(text, done, i).append(escaped);
                done = i + 1;
            }
        }
        out.append(text, done, text.length());
    }
}
