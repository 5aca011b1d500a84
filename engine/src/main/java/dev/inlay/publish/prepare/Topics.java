package dev.inlay.publish.prepare;

import dev.inlay.publish.Addresses;
import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.tree.TagText;
import dev.inlay.source.AlternativeTitles;
import dev.inlay.source.Element;
import java.util.List;
import java.util.Map;

/** A topic's own parts, and its sections with the headings that their types imply. */
final class Topics {
    private static final List<Map.Entry<String, String>> HEADINGS = List.of(
            Map.entry("task/prereq", "prereq"),
            Map.entry("task/result", "result"),
            Map.entry("task/postreq", "postreq"),
            Map.entry("task/tasktroubleshooting", "trouble"),
            Map.entry("troubleshooting/condition", "condition"),
            Map.entry("troubleshooting/cause", "cause"),
            Map.entry("troubleshooting/remedy", "remedy"));

    private Topics() {}

    /** Adds all but the nested topics. */
    static void fill(PageContent content, Element topic, Tag tag) {
        for (Element child : content.parts(topic)) {
            if (child.is("topic/prolog")) {
                content.rangeEnds()
                        .addAll(IndexTerms.collect(
                                content.edition(),
                                child,
                                content.address(tag.get("id")),
                                content.scope().title(),
                                content.mentions()));
                content.add(child, tag);
            } else if (child.is("task/taskbody")) {
                tag.add(content.part("body", child, body -> task(content, child, body)));
            } else if (!child.is("topic/topic") && !child.is("topic/related-links")) {
                content.add(child, tag);
            }
        }
        int afterTitle = tag.first("title").map(tag.children()::indexOf).orElse(-1) + 1;
        tag.children()
                .addAll(
                        afterTitle,
                        AlternativeTitles.withRole(topic, "subtitle").stream()
                                .map(subtitle -> content.fill(content.open("shortdesc", subtitle), subtitle))
                                .toList());
        if (tag.first("title").isEmpty()) {
            tag.children().add(0, new Tag("title").add(topic.attribute("id", "")));
        }
        LinkGroups.add(content, topic, tag);
    }

    /** A task's context and steps are named only where something comes before them. */
    private static void task(PageContent content, Element body, Tag tag) {
        for (Element child : content.parts(body)) {
            boolean first = tag.children().isEmpty();
            int at = tag.children().size();
            content.add(child, tag);
            if (tag.children().size() == at || !(tag.children().get(at) instanceof Tag added)) {
                continue;
            }
            if (!first && (child.is("task/steps") || child.is("task/steps-unordered"))) {
                // A page that is to start with the steps starts with their heading.
                tag.children()
                        .add(
                                at,
                                new Tag("heading")
                                        .set("break-before", added.get("break-before"))
                                        .add(content.words().get("steps")));
                added.unset("break-before");
            } else if (child.is("topic/example")) {
                head(content, added, "example");
            } else if (!first && (child.is("task/context") || child.is("task/steps-informal"))) {
                head(content, added, child.is("task/context") ? "context" : "steps");
            }
        }
    }

    static Tag section(PageContent content, Element section) {
        Tag tag = content.fill(content.open("section", section), section)
                .set("level", content.scope().level() + 1);
        if (tag.first("title").isEmpty() && !section.attribute("spectitle", "").isBlank()) {
            tag.children().add(0, new Tag("title").add(section.attribute("spectitle", "")));
        }
        for (Map.Entry<String, String> heading : HEADINGS) {
            if (section.is(heading.getKey())) {
                head(content, tag, heading.getValue());
            }
        }
        section.elements("learningBase/lcTime")
                .forEach(time -> tag.child("p").add(time.text().isBlank() ? time.attribute("value", "") : time.text()));
        tag.children()
                .removeIf(child -> child instanceof Tag title
                        && title.is("title")
                        && title.children().isEmpty());
        tag.first("title")
                .filter(title -> !tag.has("id") && !content.isQuote())
                .ifPresent(title -> tag.set(
                        "id", content.newId(Addresses.anchor(content.scope().topic(), slug(TagText.line(title))))));
        return tag;
    }

    private static void head(PageContent content, Tag section, String word) {
        if (!section.children().isEmpty() && section.first("title").isEmpty()) {
            section.children().add(0, new Tag("heading").add(content.words().get(word)));
        }
    }

    private static String slug(String title) {
        StringBuilder slug = new StringBuilder();
        for (int i = 0; i < title.length() && slug.length() < 48; i++) {
            if (Character.isLetterOrDigit(title.charAt(i))) {
                slug.append(Character.toLowerCase(title.charAt(i)));
            } else if (!slug.isEmpty() && slug.charAt(slug.length() - 1) != '-') {
                slug.append('-');
            }
        }
        return slug.isEmpty() ? "section" : slug.toString();
    }
}
