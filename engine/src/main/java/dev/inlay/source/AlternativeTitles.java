package dev.inlay.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The other titles of a topic or a topic reference: DITA 1.3's elements, and DITA 2.0's {@code titlealt} with its roles. */
public final class AlternativeTitles {
    private static final Map<String, List<String>> OLDER = Map.of(
            "navigation",
            List.of("topic/navtitle"),
            "search",
            List.of("topic/searchtitle", "map/searchtitle"),
            "linking",
            List.of("map/linktext", "topic/linktext"));

    private AlternativeTitles() {}

    /** What names a topic in the contents. In DITA 2.0, the title for links stands in for one for navigation. */
    public static Optional<Element> navigation(Element topic) {
        return of(topic, "navigation").or(() -> linking(topic));
    }

    /** What names a topic in a link. */
    public static Optional<Element> linking(Element topic) {
        return of(topic, "linking").or(() -> topic.first("topic/title"));
    }

    /** The first title in a role that a topic or a reference has, in either version's form. */
    public static Optional<Element> of(Element owner, String role) {
        for (Element title : all(owner)) {
            if (hasRole(title, role)
                    || OLDER.getOrDefault(role, List.of()).stream().anyMatch(title::is)) {
                return Optional.of(title);
            }
        }
        return Optional.empty();
    }

    /** Only those in DITA 2.0's form, which on a reference hold without {@code locktitle}. */
    public static List<Element> withRole(Element owner, String role) {
        List<Element> titles = all(owner);
        titles.removeIf(title -> !hasRole(title, role));
        return titles;
    }

    private static boolean hasRole(Element title, String role) {
        return title.is("topic/titlealt")
                && Tokens.of(title.attribute("title-role")).contains(role);
    }

    private static List<Element> all(Element owner) {
        List<Element> titles = new ArrayList<>();
        for (Element part : owner.elements()) {
            if (part.is("topic/titlealts") || part.is("topic/prolog") || part.is("map/topicmeta")) {
                for (Element title : part.elements()) {
                    if (isTitle(title) && !title.text().isBlank()) {
                        titles.add(title);
                    }
                }
            }
        }
        return titles;
    }

    private static boolean isTitle(Element element) {
        String base = element.type().base();
        return element.is("topic/titlealt") || base.endsWith("title") || base.endsWith("linktext");
    }
}
