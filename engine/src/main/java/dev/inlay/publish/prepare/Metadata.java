package dev.inlay.publish.prepare;

import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.tree.TagType;
import dev.inlay.source.Element;
import dev.inlay.source.PlainText;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Authors, keywords, {@code data} and the like, for a team's own stylesheet. The text of each is in its {@code value}
 * attribute, so a stylesheet that does not ask for metadata prints none.
 */
public final class Metadata {
    private static final List<String> STATES = List.of("importance", "status", "rev");

    private Metadata() {}

    /** Gives a tag the states, the prolog and the data of its element. */
    static void attach(Edition edition, Element element, Tag tag) {
        STATES.forEach(name -> tag.set(name, element.attribute(name)));
        for (Element child : element.elements()) {
            if (child.is("topic/prolog")
                    || child.is("topic/titlealts")
                    || child.is("topic/data")
                    || child.is("topic/data-about")) {
                tag.attach(of(edition, child));
            }
        }
    }

    /** Gives a page or a book the metadata of the root map, if a stylesheet of the doc repo may want it. */
    public static void attachOfMap(Edition edition, Tag root) {
        if (edition.passesMetadata()) {
            edition.publication().map().elements("map/topicmeta").forEach(meta -> root.attach(of(edition, meta)));
        }
    }

    private static Tag of(Edition edition, Element element) {
        TagType type = edition.kind(element);
        Tag tag = new Tag(type.name()).set("class", type.classes());
        for (int i = 0; i < element.attributes().size(); i++) {
            String name = element.attributes().name(i);
            if (name.matches("[A-Za-z][\\w-]*")) {
                tag.set(name, element.attributes().value(i));
            }
        }
        if (!tag.has("value")
                && (element.children().stream().anyMatch(LooseContent::isWords) || holdsOnlyPhrases(element))) {
            tag.set("value", words(edition, element));
        }
        element.elements().stream()
                .filter(child -> !child.is("topic/draft-comment") && !child.is("topic/required-cleanup"))
                .forEach(child -> tag.add(of(edition, child)));
        return tag;
    }

    private static boolean holdsOnlyPhrases(Element element) {
        return !element.is("topic/keywords")
                && !element.elements().isEmpty()
                && element.elements().stream().allMatch(PlainText::isPhrase);
    }

    private static String words(Edition edition, Element element) {
        return PageContent.quote(edition, element, false);
    }

    /** The keywords and index terms in a prolog or a {@code topicmeta}, each once. */
    public static List<String> keywords(Edition edition, Element holder) {
        return holder.find(element -> element.is("topic/keywords")).stream()
                .flatMap(keywords -> keywords.elements().stream())
                .flatMap(word -> word.is("topic/indexterm") ? terms(word) : Stream.of(word))
                .map(word -> words(edition, word))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    private static Stream<Element> terms(Element term) {
        return Stream.concat(
                Stream.of(term), term.elements("topic/indexterm").stream().flatMap(Metadata::terms));
    }

    /** Adds a {@code meta} for what a prolog or a {@code topicmeta} says. Where HTML has no name for it, Dublin Core's is used. */
    public static void addForHead(Edition edition, Element holder, Tag page) {
        meta(page, "keywords", String.join(", ", keywords(edition, holder)));
        holder.elements("topic/author").forEach(author -> meta(page, "author", words(edition, author)));
        holder.elements("topic/publisher").forEach(name -> meta(page, "publisher", words(edition, name)));
        holder.elements("topic/copyright").forEach(notice -> meta(page, "copyright", copyright(edition, notice)));
        for (Element dates : holder.elements("topic/critdates")) {
            dates.first("topic/created").ifPresent(date -> meta(page, "dcterms.created", date.attribute("date", "")));
            dates.elements("topic/revised").stream()
                    .reduce((earlier, later) -> later)
                    .ifPresent(date -> meta(page, "dcterms.modified", date.attribute("modified", "")));
        }
        holder.find(element -> element.is("topic/category"))
                .forEach(category -> meta(page, "dcterms.subject", words(edition, category)));
        holder.find(element -> element.is("topic/audience"))
                .forEach(audience -> meta(page, "dcterms.audience", audience.attribute("type", "")));
        holder.find(element -> element.is("topic/othermeta"))
                .forEach(other -> meta(page, other.attribute("name", ""), other.attribute("content", "")));
    }

    private static String copyright(Edition edition, Element notice) {
        String years = notice.elements("topic/copyryear").stream()
                .map(year -> year.attribute("year", ""))
                .collect(Collectors.joining(", "));
        String holder = notice.first("topic/copyrholder")
                .map(name -> words(edition, name))
                .orElse("");
        String text = PlainText.line(years + " " + holder);
        return text.isEmpty() ? "" : "© " + text;
    }

    private static void meta(Tag page, String name, String content) {
        if (!name.isBlank() && !content.isBlank()) {
            page.child("meta").set("name", name).set("content", content);
        }
    }
}
