package dev.inlay.publish.tree;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.StringWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes a tag as an XML file, for data that has no look: a cleaned drawing, a sitemap, a feed. */
public final class XmlBytes {
    private XmlBytes() {}

    /** A child without a namespace is in its parent's. */
    public static byte[] of(Tag root) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter out = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            out.writeStartDocument("UTF-8", "1.0");
            write(root, "", out);
            out.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return (text + "\n").getBytes(UTF_8);
    }

    private static void write(Tag tag, String outer, XMLStreamWriter out) throws XMLStreamException {
        String namespace = tag.namespace().isEmpty() ? outer : tag.namespace();
        out.writeStartElement(tag.name());
        if (!namespace.equals(outer)) {
            out.writeAttribute("xmlns", namespace);
        }
        for (int i = 0; i < tag.attributes().size(); i += 2) {
            out.writeAttribute(tag.attributes().get(i), tag.attributes().get(i + 1));
        }
        for (Object child : tag.children()) {
            if (child instanceof Tag inner) {
                write(inner, namespace, out);
            } else {
                out.writeCharacters((String) child);
            }
        }
        out.writeEndElement();
    }
}
