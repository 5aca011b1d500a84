package dev.inlay.rules.rewrite.edit;

import dev.inlay.resolve.Page;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.Target;
import dev.inlay.resolve.filter.Flag;
import dev.inlay.rules.records.Digest;
import dev.inlay.rules.text.Reading;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.Node;
import dev.inlay.source.PlainText;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.DOMImplementation;
import org.w3c.dom.Document;

/**
 * Writes resolved pages as DOMs for XMLUnit. Layout is normalised, a plain {@code ph} gives way to its content, and an
 * address is replaced by what it leads to. It shares no code with the comparison that {@code check} makes.
 */
final class PageDom {
    private static final DOMImplementation DOM = implementation();
    private static final Set<String> ADDRESSES = Set.of("href", "data", "value");

    private final Publication publication;
    private final Predicate<String> counts;
    private final boolean renamed;
    private final Map<Page, Integer> numbers = new HashMap<>();
    private final Map<String, String> digests = new HashMap<>();

    /**
     * @param counts whether an attribute counts, by its name
     * @param renamed whether files and ids may have other names, so that a link is known only by the position of its target
     */
    PageDom(Publication publication, Predicate<String> counts, boolean renamed) {
        this.publication = publication;
        this.counts = counts;
        this.renamed = renamed;
        publication.pages().forEach(page -> numbers.put(page, numbers.size()));
    }

    private static DOMImplementation implementation() {
        try {
            return DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Of a page, or with none, of the merged map. */
    Document of(@Nullable Page page) {
        Document document = DOM.createDocument(null, "page", null);
        document.setStrictErrorChecking(false);
        write(page == null ? publication.map() : page.root(), page, document.getDocumentElement(), new Line(), false);
        document.normalize();
        return document;
    }

    /** Running text. A space is written just before the next thing that shows, so none stands at either end. */
    private static final class Line {
        private int shown;
        private boolean spaceIsDue;

        void show(String text, org.w3c.dom.Node parent) {
            String spaced = spaceIsDue && shown > 0 ? " " + text : text;
            parent.appendChild(parent.getOwnerDocument().createTextNode(spaced));
            spaceIsDue = false;
            shown++;
        }

        void flow(String text, org.w3c.dom.Node parent) {
            String[] words = text.split("[ \t\r\n]+", -1);
            for (int i = 0; i < words.length; i++) {
                spaceIsDue |= i > 0;
                if (!words[i].isEmpty()) {
                    show(words[i], parent);
                }
            }
        }

        void end() {
            shown = 0;
        }
    }

    private void write(Element element, @Nullable Page page, org.w3c.dom.Node parent, Line line, boolean inPre) {
        Map<String, String> attributes = attributes(element, page);
        boolean plain = isPhrase(element) && attributes.keySet().stream().noneMatch(counts);
        org.w3c.dom.Node holder = parent;
        if (!plain) {
            // A specialisation may have a prefix, but counts as in no namespace.
            String qualified = element.namespace().isEmpty() ? element.name().replace(':', '_') : element.name();
            var made = parent.getOwnerDocument().createElementNS(element.namespace(), qualified);
            attributes.forEach((name, value) -> made.setAttributeNS(null, name.replace(':', '.'), value));
            holder = parent.appendChild(made);
        }
        boolean pre = inPre || Reading.keepsSpace(element);
        boolean flows = Reading.isInline(element) && !Reading.isAside(element);
        Line inner = flows ? line : new Line();
        int shown = inner.shown;
        // What a gap says is a message, which names the very keys and files that a move renames.
        List<Node> children = "inlay-gap".equals(element.attribute("outputclass")) ? List.of() : element.children();
        for (Node node : children) {
            if (node instanceof Element child) {
                if (!Publication.isLinkText(child)
                        && !(page == null && "resource-only".equals(child.attribute("processing-role")))) {
                    write(child, page, holder, Reading.holdsText(element) ? inner : new Line(), pre);
                }
            } else if (pre) {
                inner.show(node.text().replace("\r\n", "\n"), holder);
            } else {
                inner.flow(node.text(), holder);
            }
        }
        if (!Reading.isInline(element)) {
            line.end();
        } else if (!plain && !PlainText.isAnnotation(element) && (!flows || inner.shown == shown)) {
            line.show("", holder);
        }
    }

    private static boolean isPhrase(Element element) {
        return element.is("topic/text") || element.type().toString().equals("- topic/ph ");
    }

    /** With what the filters add. */
    Map<String, String> attributes(Element element, @Nullable Page page) {
        Map<String, String> all = new HashMap<>();
        for (int i = 0; i < element.attributes().size(); i++) {
            String name = element.attributes().name(i);
            String value = element.attributes().value(i).strip();
            boolean isAddress = ADDRESSES.contains(name) && element.namespace().isEmpty();
            // An id in SVG or MathML is content: other attributes refer to it.
            String key = element.namespace().isEmpty() ? name : "foreign-" + name;
            all.put(key, isAddress ? target(element, name, value) : value.replaceAll("\\s+", " "));
        }
        if (page != null) {
            page.passthrough(element).forEach((name, value) -> all.put("passed-" + name, value));
            page.flags(element).forEach(flag -> all.merge("flags", describe(flag), String::concat));
        }
        return all;
    }

    private String describe(Flag flag) {
        return List.of(
                        flag.color(),
                        flag.backcolor(),
                        flag.changebar(),
                        flag.outputclass(),
                        flag.styles(),
                        flag.start().text(),
                        asset(flag.start().image()),
                        flag.end().text(),
                        asset(flag.end().image()))
                .toString();
    }

    private String target(Element element, String attribute, String href) {
        if (Address.isExternal(href) || "external".equals(element.attribute("scope"))) {
            return href;
        }
        Address address = Address.of("", href);
        if (publication.assets().containsKey(address.file())) {
            return asset(address.file()) + "#" + address.fragment();
        }
        if (!renamed || !attribute.equals("href")) {
            return href;
        }
        return publication.target(href).map(this::position).orElse("not in this context");
    }

    private String position(Target target) {
        return "page " + numbers.get(target.page()) + ", element "
                + target.page().root().find(any -> true).indexOf(target.element());
    }

    /** A picture or a download is known by its content. */
    private String asset(String path) {
        String file = publication.assets().get(path);
        return file == null
                ? ""
                : digests.computeIfAbsent(file, key -> {
                    try {
                        return "content " + Digest.of(publication.sources().read(file));
                    } catch (IOException e) {
                        return "unreadable " + file;
                    }
                });
    }
}
