package dev.inlay.resolve;

import dev.inlay.source.Address;
import dev.inlay.source.Document;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.Node;
import dev.inlay.testing.Docs;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What a reader gets from a publication's resolved DITA files: a line a topic, as the cases' expected.txt has it. */
public final class Outline {
    private static final Set<String> INLINE = Set.of(
            "topic/ph",
            "topic/keyword",
            "topic/term",
            "topic/text",
            "topic/xref",
            "topic/image",
            "topic/q",
            "topic/cite");
    private static final Set<String> UNSEEN = Set.of(
            "topic/topic",
            "topic/prolog",
            "topic/related-links",
            "topic/required-cleanup",
            "topic/data",
            "topic/indexterm");

    private final Documents written;
    private final Set<Element> seen = new HashSet<>();
    private final List<String> lines = new ArrayList<>();

    private Outline(Documents written) {
        this.written = written;
    }

    public static List<String> of(Publication publication) {
        Outline outline = new Outline(new Docs(DitaOutput.files(publication)).documents());
        outline.navigate(outline.written.get(publication.mapPath()).root().orElseThrow());
        return outline.lines;
    }

    private void navigate(Element parent) {
        for (Element topicref : parent.elements("map/topicref")) {
            if (topicref.has("href")
                    && !topicref.has("scope")
                    && !"resource-only".equals(topicref.attribute("processing-role"))) {
                Address address = Address.of("", topicref.attribute("href"));
                Document document = written.get(address.file());
                Element top = address.fragment().isEmpty()
                        ? document.root().orElseThrow()
                        : document.all(address.fragment()).get(0);
                top.find(element -> element.is("topic/topic") && seen.add(element))
                        .forEach(topic -> {
                            List<Element> parts = topic.elements();
                            lines.add((title(topic) + " :: " + tidy(parts.subList(1, parts.size()), true)).strip());
                        });
            }
            navigate(topicref);
        }
    }

    private String title(Element topic) {
        return tidy(topic.elements().subList(0, 1), false);
    }

    private String tidy(List<Element> elements, boolean links) {
        return elements.stream()
                .map(element -> text(element, links))
                .collect(Collectors.joining())
                .replaceAll("[\\s\u00A0]+", " ")
                .strip();
    }

    private String text(Node node, boolean links) {
        if (!(node instanceof Element element)) {
            return node.text();
        }
        String href = element.attribute("href", "");
        if (UNSEEN.contains(element.type().base())) {
            return "";
        }
        if (element.is("topic/image")) {
            return "{img " + Address.decode(href.substring(href.lastIndexOf('/') + 1)) + "}";
        }
        if (links && (element.is("topic/xref") || !href.isEmpty())) {
            return "{>" + (Address.isExternal(href) ? href : target(element)) + "}";
        }
        String inner =
                element.children().stream().map(child -> text(child, links)).collect(Collectors.joining());
        return INLINE.contains(element.type().base()) ? inner : " " + inner + " ";
    }

    private String target(Element link) {
        Address address = Address.of(link.origin().file(), link.attribute("href", "missing"));
        Document document = written.get(address.file());
        return document.all(address.fragment()).isEmpty()
                ? "?"
                : title(document.all(address.topic()).get(0));
    }
}
