package dev.inlay.rules.text;

import dev.inlay.source.Element;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.xmlunit.builder.DiffBuilder;
import org.xmlunit.diff.ComparisonControllers;

/** Puts two readings to XMLUnit. */
final class Similarity {
    private Similarity() {}

    static boolean holds(Reading one, Reading other) {
        return !DiffBuilder.compare(dom(one))
                .withTest(dom(other))
                .withComparisonController(ComparisonControllers.StopWhenDifferent)
                .checkForSimilar()
                .build()
                .hasDifferences();
    }

    private static Document dom(Reading reading) {
        try {
            Document document = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .newDocument();
            document.setStrictErrorChecking(false);
            append(reading, document.appendChild(document.createElementNS(null, "reading")), document);
            document.normalize();
            return document;
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void append(Reading reading, org.w3c.dom.Node parent, Document document) {
        org.w3c.dom.Node holder = parent;
        if (!reading.isBarePhrase()) {
            Element element = reading.element();
            var made = document.createElementNS(
                    element.namespace().isEmpty() ? null : element.namespace(), element.name());
            reading.attributes().forEach((name, value) -> made.setAttributeNS(null, name.replace(':', '.'), value));
            holder = parent.appendChild(made);
        }
        for (int i = 0; i < reading.texts().size(); i++) {
            holder.appendChild(document.createTextNode(reading.texts().get(i)));
            if (i < reading.children().size()) {
                append(reading.children().get(i), holder, document);
            }
        }
    }
}
