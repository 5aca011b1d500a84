package dev.inlay.rules.text;

import dev.inlay.source.Element;
import java.util.EnumSet;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.dom.DOMSource;
import org.w3c.dom.DOMImplementation;
import org.w3c.dom.Document;
import org.xmlunit.diff.ComparisonControllers;
import org.xmlunit.diff.ComparisonResult;
import org.xmlunit.diff.DOMDifferenceEngine;

/** Puts two readings to XMLUnit. */
final class Similarity {
    // Shared, because setting up a parser takes far longer than a comparison. It never parses: both sides are DOMs.
    private static final DocumentBuilderFactory FACTORY = DocumentBuilderFactory.newDefaultNSInstance();
    private static final DOMImplementation DOM = implementation();

    private Similarity() {}

    static boolean holds(Reading one, Reading other) {
        Set<ComparisonResult> outcomes = EnumSet.noneOf(ComparisonResult.class);
        DOMDifferenceEngine engine = new DOMDifferenceEngine(FACTORY);
        engine.setComparisonController(ComparisonControllers.StopWhenDifferent);
        engine.addDifferenceListener((comparison, outcome) -> outcomes.add(outcome));
        engine.compare(new DOMSource(dom(one)), new DOMSource(dom(other)));
        return !outcomes.contains(ComparisonResult.DIFFERENT);
    }

    private static DOMImplementation implementation() {
        try {
            return FACTORY.newDocumentBuilder().getDOMImplementation();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Document dom(Reading reading) {
        Document document = DOM.createDocument(null, "reading", null);
        document.setStrictErrorChecking(false);
        append(reading, document.getDocumentElement(), document);
        document.normalize();
        return document;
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
