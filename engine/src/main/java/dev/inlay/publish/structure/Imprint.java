package dev.inlay.publish.structure;

import dev.inlay.publish.prepare.Edition;
import dev.inlay.source.AlternativeTitles;
import dev.inlay.source.Element;
import dev.inlay.source.PlainText;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a map says about its publication, for a cover or a front page. */
public final class Imprint {
    private final Edition edition;
    private final List<Element> meta;

    public Imprint(Edition edition) {
        this.edition = edition;
        this.meta = edition.publication().map().elements("map/topicmeta");
    }

    public String library() {
        return titles("bookmap/booklibrary").collect(Collectors.joining(" "));
    }

    public List<String> subtitles() {
        return Stream.concat(
                        titles("bookmap/booktitlealt"),
                        AlternativeTitles.withRole(edition.publication().map(), "subtitle").stream()
                                .map(edition::text))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    public String summary() {
        return all("map/shortdesc").map(edition::text).findFirst().orElse("");
    }

    /** Authors, publisher, edition and numbers, a line each. */
    public List<String> details() {
        return Stream.of(
                        "topic/author",
                        "topic/publisher",
                        "bookmap/edition",
                        "bookmap/volume",
                        "bookmap/bookpartno",
                        "bookmap/booknumber",
                        "bookmap/isbn")
                .map(type -> all(type)
                        .map(Imprint::name)
                        .filter(text -> !text.isEmpty())
                        .distinct()
                        .map(text -> label(type, text))
                        .collect(Collectors.joining(", ")))
                .filter(line -> !line.isEmpty())
                .distinct()
                .toList();
    }

    public String author() {
        return all("topic/author")
                .map(Imprint::name)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    }

    public String copyright() {
        String years = Stream.concat(
                        Stream.concat(all("bookmap/copyrfirst"), all("bookmap/copyrlast"))
                                .map(Imprint::words),
                        all("topic/copyryear").map(year -> year.attribute("year", "")))
                .filter(year -> !year.isEmpty())
                .distinct()
                .collect(Collectors.joining("–"));
        String owner = Stream.concat(all("bookmap/bookowner"), all("topic/copyrholder"))
                .map(Imprint::words)
                .distinct()
                .collect(Collectors.joining(", "));
        return years.isEmpty() && owner.isEmpty()
                ? ""
                : PlainText.collapse("© " + years + " " + owner).strip();
    }

    private String label(String type, String text) {
        if (type.equals("bookmap/isbn")) {
            return "ISBN " + text;
        }
        return type.equals("bookmap/edition") && text.matches("[\\d.]+")
                ? edition.words().get("edition", text)
                : text;
    }

    private Stream<String> titles(String type) {
        return edition.publication().title().stream()
                .flatMap(title -> title.elements(type).stream())
                .map(edition::text);
    }

    private Stream<Element> all(String type) {
        return meta.stream().flatMap(part -> part.find(element -> element.is(type)).stream());
    }

    /** The name in an author or publisher, without addresses and dates. */
    private static String name(Element element) {
        List<Element> names = element.find(part -> part.is("bookmap/organization")
                || part.is("bookmap/person")
                || part.is("xnal-d/personname")
                || part.is("xnal-d/organizationname"));
        if (names.isEmpty()) {
            return element.is("bookmap/publisherinformation") ? "" : words(element);
        }
        return names.stream().map(Imprint::words).distinct().collect(Collectors.joining(", "));
    }

    /** Book metadata is all {@code data}, which is not published elsewhere. */
    private static String words(Element element) {
        return PlainText.collapse(element.children().stream()
                        .map(child -> child instanceof Element inner ? " " + words(inner) + " " : child.text())
                        .collect(Collectors.joining()))
                .strip();
    }
}
