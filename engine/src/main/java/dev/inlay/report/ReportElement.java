package dev.inlay.report;

import dev.inlay.output.Fingerprint;
import dev.inlay.source.Attributes;
import dev.inlay.source.DitaClass;
import dev.inlay.source.Element;
import dev.inlay.source.Node;
import dev.inlay.source.Origin;
import dev.inlay.source.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An element of the data that the report's stylesheet reads, while it is being built. */
final class ReportElement {
    private static final Origin NOWHERE = new Origin("", 0, 0, 0, -1, -1, "", null);

    private final String name;
    private final List<String> attributes = new ArrayList<>();
    private final List<Object> children = new ArrayList<>();

    ReportElement(String name) {
        this.name = name;
    }

    /** Sets an attribute, unless the value is null or empty. */
    ReportElement set(String attribute, @Nullable Object value) {
        if (value != null && !value.equals("")) {
            attributes.add(attribute);
            attributes.add(value.toString());
        }
        return this;
    }

    ReportElement text(String text) {
        children.add(new Text(text));
        return this;
    }

    ReportElement add(ReportElement child) {
        children.add(child);
        return this;
    }

    /** Adds a child and gives it. */
    ReportElement child(String childName) {
        ReportElement child = new ReportElement(childName);
        children.add(child);
        return child;
    }

    Element element() {
        List<Node> nodes = new ArrayList<>(children.size());
        children.forEach(child -> nodes.add(child instanceof ReportElement datum ? datum.element() : (Node) child));
        return new Element(name, "", DitaClass.NONE, Attributes.of(attributes.toArray(new String[0])), nodes, NOWHERE);
    }

    Fingerprint addTo(Fingerprint fingerprint) {
        fingerprint.add(name + attributes.size() + "/" + children.size());
        attributes.forEach(fingerprint::add);
        for (Object child : children) {
            if (child instanceof ReportElement datum) {
                datum.addTo(fingerprint);
            } else {
                fingerprint.add("#").add(((Text) child).text());
            }
        }
        return fingerprint;
    }
}
