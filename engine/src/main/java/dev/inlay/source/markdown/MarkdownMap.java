package dev.inlay.source.markdown;

import dev.inlay.source.Address;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;

/**
 * Makes a map of a Markdown file. The first heading is the title, lists of links are topic references, further headings
 * group them, link definitions are keys, and a table is a relationship table.
 */
final class MarkdownMap {
    private static final Set<String> MARKDOWN = Set.of("md", "markdown");
    private static final Set<String> MAPS = Set.of("ditamap", "mditamap");

    private record Level(DraftElement holder, int depth) {}

    private final MarkdownContent content;
    private final boolean mdita;

    /** @param mdita whether the Markdown topics that it names are MDITA */
    MarkdownMap(Node document, boolean mdita) {
        this.content = new MarkdownContent(document);
        this.mdita = mdita;
    }

    DraftElement read(Node document) {
        FrontMatter front = FrontMatter.of(document);
        DraftElement map =
                new DraftElement("map", 1, 1).set("id", front.first("id").orElse(""));
        Deque<Level> levels = new ArrayDeque<>(List.of(new Level(map, 0)));
        for (Node block = document.getFirstChild(); block != null; block = block.getNext()) {
            if (block instanceof Heading heading
                    && heading.getLevel() == 1
                    && map.elements().stream().allMatch(part -> part.is("keydef"))) {
                map.children.add(0, content.element("title", block));
            } else if (block instanceof Heading heading) {
                while (levels.element().depth() >= heading.getLevel()) {
                    levels.pop();
                }
                levels.push(new Level(levels.element().holder().add(reference(block)), heading.getLevel()));
            } else if (block instanceof LinkReferenceDefinition key) {
                map.add(keydef(key));
            } else if (block instanceof TableBlock) {
                map.add(table(block));
            } else if (block instanceof ListBlock) {
                list(block, levels.element().holder());
            } else if (block instanceof Paragraph) {
                links(block, levels.element().holder());
            }
        }
        if (map.elements().stream().noneMatch(part -> part.is("title"))) {
            front.first("title").ifPresent(title -> map.children.add(0, new DraftElement("title", 1, 1).text(title)));
        }
        int titles =
                (int) map.elements().stream().filter(part -> part.is("title")).count();
        front.prolog(new DraftElement("topicmeta", 1, 1)).ifPresent(meta -> map.children.add(titles, meta));
        return map;
    }

    private void list(Node list, DraftElement parent) {
        DraftElement holder = parent;
        if (list instanceof OrderedList) {
            holder = parent.is("map") ? parent.add(DraftElement.at("", list).wrapper("topicgroup")) : parent;
            holder.set("collection-type", "sequence");
        }
        for (Node item = list.getFirstChild(); item != null; item = item.getNext()) {
            DraftElement reference = holder;
            for (Node block = item.getFirstChild(); block != null; block = block.getNext()) {
                if (block instanceof ListBlock) {
                    list(block, reference);
                } else if (block instanceof Paragraph && reference.equals(holder)) {
                    reference = holder.add(reference(block));
                } else if (block instanceof Paragraph) {
                    links(block, reference);
                }
            }
        }
    }

    /** A reference for the first link in a line; without a link, the line is a heading. */
    private DraftElement reference(Node line) {
        List<Link> links = links(line);
        if (!links.isEmpty()) {
            DraftElement first = reference(links.get(0));
            links.subList(1, links.size()).forEach(link -> first.add(reference(link)));
            return first;
        }
        DraftElement heading = DraftElement.at("topichead", line);
        heading.child("topicmeta").add(content.element("navtitle", line));
        return heading;
    }

    private DraftElement reference(Link link) {
        DraftElement reference = DraftElement.at("topicref", link);
        address(reference, link.getDestination());
        if (!MarkdownContent.isBareKey(link.getDestination(), link.getTitle()) && link.getFirstChild() != null) {
            reference.child("topicmeta").add(content.element("navtitle", link));
        }
        return reference;
    }

    private void links(Node block, DraftElement parent) {
        links(block).forEach(link -> parent.add(reference(link)));
    }

    private static List<Link> links(Node parent) {
        List<Link> links = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            links.addAll(child instanceof Link link ? List.of(link) : links(child));
        }
        return links;
    }

    private DraftElement table(Node table) {
        DraftElement reltable = DraftElement.at("reltable", table);
        for (Node section = table.getFirstChild(); section != null; section = section.getNext()) {
            for (Node row = section.getFirstChild(); row != null; row = row.getNext()) {
                DraftElement cells =
                        reltable.add(DraftElement.at(section instanceof TableHead ? "relheader" : "relrow", row));
                for (Node cell = row.getFirstChild(); cell != null; cell = cell.getNext()) {
                    DraftElement made =
                            cells.add(DraftElement.at(section instanceof TableHead ? "relcolspec" : "relcell", cell));
                    links(cell, made);
                    if (made.is("relcolspec") && made.children.isEmpty() && cell.getFirstChild() != null) {
                        made.add(content.element("title", cell));
                    }
                }
            }
        }
        return reltable;
    }

    private void address(DraftElement reference, String destination) {
        MarkdownContent.address(reference, destination);
        if (reference.attributes.containsKey("format") || destination.startsWith(Markdown.KEY)) {
            return;
        }
        // Each reference names its format, which would otherwise cascade from the reference above it.
        String extension = Address.extension(destination.split("#", 2)[0]);
        if (MARKDOWN.contains(extension)) {
            reference.set("format", mdita ? "mdita" : "markdown");
        } else if (MAPS.contains(extension)) {
            reference.set("format", "ditamap");
        } else {
            reference.set("format", extension.equals("xml") ? "dita" : extension);
        }
    }

    private DraftElement keydef(LinkReferenceDefinition key) {
        DraftElement keydef = DraftElement.at("keydef", key)
                .set("keys", key.getLabel().strip().replaceAll("\\s+", "-"));
        address(keydef, key.getDestination());
        if (key.getTitle() != null) {
            keydef.child("topicmeta").child("linktext").text(key.getTitle());
        }
        return keydef;
    }
}
