package dev.inlay.publish.prepare;

import dev.inlay.publish.tree.Tag;
import dev.inlay.source.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the index terms of topics and maps. */
public final class IndexTerms {
    /** One level of a term. */
    public record Word(String text, String sortAs) {}

    /** An index term at a place. {@code start} and {@code end} name the range that it opens or closes. */
    public record Mention(
            List<Word> path,
            String address,
            String title,
            String start,
            String end,
            List<String> see,
            List<String> seeAlso) {}

    /** A mark in these would get no page of its own. */
    private static final Set<String> WITHOUT_MARKS = Set.of("links", "footnotes", "heading", "page-break");

    private IndexTerms() {}

    /** Notes a term in the text. On paper it leaves a mark, for the page number; on the web its topic is near enough. */
    static @Nullable Tag mark(PageContent content, Element term) {
        if (content.isQuote()) {
            return null;
        }
        Tag mark = content.edition().isPrint()
                ? new Tag("mark")
                        .set("id", content.newId("index_" + content.numbering().next("index")))
                : null;
        String address = content.address(mark == null ? content.scope().topic() : mark.get("id"));
        collect(content.edition(), term, List.of(), address, content.scope().title(), content.mentions());
        return mark;
    }

    /**
     * Notes the terms in a prolog or a {@code topicmeta}.
     *
     * @return the ranges that they end. Such a range goes on through the topic and all below it (DITA 1.3, {@code indexterm}).
     */
    public static List<String> collect(
            Edition edition, Element metadata, String address, String title, List<Mention> out) {
        List<Mention> found = new ArrayList<>();
        collect(edition, metadata, List.of(), address, title, found);
        found.stream().filter(mention -> mention.end().isEmpty()).forEach(out::add);
        return found.stream()
                .map(Mention::end)
                .filter(range -> !range.isEmpty())
                .toList();
    }

    private static void collect(
            Edition edition, Element element, List<Word> above, String address, String title, List<Mention> out) {
        if (!element.is("topic/indexterm")) {
            element.elements().forEach(child -> collect(edition, child, above, address, title, out));
            return;
        }
        List<Word> path = new ArrayList<>(above);
        String text = PageContent.quote(edition, element, true);
        if (!text.isEmpty()) {
            path.add(new Word(
                    text,
                    element.first("indexing-d/index-sort-as")
                            .or(() -> element.first("ut-d/sort-as"))
                            .map(key -> key.attribute("value", key.text()).strip())
                            .orElse("")));
        }
        List<Element> below = element.elements("topic/indexterm");
        below.forEach(child -> collect(edition, child, path, address, title, out));
        if (below.isEmpty()) {
            out.add(new Mention(
                    path,
                    address,
                    title,
                    element.attribute("start", ""),
                    element.attribute("end", ""),
                    references(edition, element, "indexing-d/index-see"),
                    references(edition, element, "indexing-d/index-see-also")));
        }
    }

    private static List<String> references(Edition edition, Element term, String type) {
        return term.elements(type).stream()
                .map(see -> see.find(level -> level.equals(see) || level.is("topic/indexterm")).stream()
                        .map(level -> PageContent.quote(edition, level, true))
                        .collect(Collectors.joining(", ")))
                .toList();
    }

    /** Ends ranges on the page where a printed topic ends. */
    public static void close(List<String> ranges, Tag topic, Numbering numbering, List<Mention> out) {
        if (ranges.isEmpty()) {
            return;
        }
        Tag last = topic;
        for (Optional<Tag> inner = lastBlock(topic); inner.isPresent(); inner = lastBlock(last)) {
            last = inner.get();
        }
        String id = "range-end-" + numbering.next("range-end");
        last.child("mark").set("id", id);
        ranges.forEach(range -> out.add(new Mention(List.of(), id, "", "", range, List.of(), List.of())));
    }

    private static Optional<Tag> lastBlock(Tag tag) {
        return tag.tags().stream()
                .filter(child -> child.isBlock() && !WITHOUT_MARKS.contains(child.name()))
                .reduce((earlier, later) -> later);
    }
}
