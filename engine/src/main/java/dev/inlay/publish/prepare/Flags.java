package dev.inlay.publish.prepare;

import dev.inlay.message.Location;
import dev.inlay.publish.tree.Tag;
import dev.inlay.resolve.Page;
import dev.inlay.resolve.filter.Flag;
import dev.inlay.source.Element;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Shows a DITAVAL's flags, revision marks and passed-through attributes on the tag that an element became. */
final class Flags {
    private static final Pattern COLOR = Pattern.compile("#(\\p{XDigit}{3}){1,2}|[A-Za-z]{3,20}");
    private static final Set<String> FRAMES = Set.of(
            "topic",
            "ul",
            "ol",
            "dl",
            "dlentry",
            "tgroup",
            "thead",
            "tbody",
            "row",
            "table",
            "fig",
            "links",
            "imagemap");
    private static final Set<String> EMPTY = Set.of("image", "media", "drawing", "formula", "mark", "fn-ref", "embed");

    private Flags() {}

    static Tag mark(PageContent content, Page page, Element element, Tag made) {
        if (element.attributes().size() == 0) {
            return made;
        }
        List<Flag> flags = page.flags(element);
        Map<String, String> passed = content.edition().isPrint() ? Map.of() : page.passthrough(element);
        if (flags.isEmpty() && passed.isEmpty()) {
            return made;
        }
        Tag tag = holder(made);
        show(content, flags, tag);
        new TreeMap<>(passed)
                .forEach((name, value) ->
                        tag.set("data-" + name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_-]", "-"), value));
        return tag.set("passthrough", !passed.isEmpty());
    }

    /** Shows on a topic the flags of the reference that publishes it, which has those of the branches around it too. */
    static void inherit(PageContent content, Page page, Element topicref, Element topic, Tag tag) {
        List<Flag> own = page.flags(topic);
        show(
                content,
                page.flags(topicref).stream()
                        .filter(flag -> !own.contains(flag))
                        .toList(),
                tag);
    }

    private static void show(PageContent content, List<Flag> flags, Tag tag) {
        for (Flag flag : flags) {
            style(content, flag, tag);
            mark(content, flag.start(), tag, true);
            mark(content, flag.end(), tag, false);
        }
        for (String property :
                List.of("color", "background-color", "font-weight", "font-style", "text-decoration", "changebar")) {
            String declaration = (property.equals("changebar") ? "--changebar" : property) + ":" + tag.get(property);
            if (!flags.isEmpty() && tag.has(property)) {
                tag.addStyle(declaration);
            }
        }
    }

    /** The tag, or a phrase around it if it can hold no text. */
    static Tag holder(Tag tag) {
        return EMPTY.contains(tag.name()) ? new Tag("ph").add(tag) : tag;
    }

    /** Puts a phrase at the first or last place in a tag where text can stand. */
    static void insert(Tag phrase, Tag tag, boolean start) {
        Tag place = tag;
        while (FRAMES.contains(place.name())) {
            List<Tag> parts = place.tags();
            parts.removeIf(part -> !part.isBlock());
            if (parts.isEmpty()) {
                break;
            }
            place = parts.get(start ? 0 : parts.size() - 1);
        }
        if (start
                && !place.children().isEmpty()
                && place.children().get(0) instanceof Tag first
                && (first.is("title") || first.is("heading"))) {
            place = first;
        }
        place.children().add(start ? 0 : place.children().size(), phrase);
    }

    private static void style(PageContent content, Flag flag, Tag tag) {
        tag.addClass(flag.outputclass())
                .set("color", color(flag.color()))
                .set("background-color", color(flag.backcolor()));
        for (String style : flag.styles()) {
            switch (style) {
                case "bold" -> tag.set("font-weight", "bold");
                case "italics" -> tag.set("font-style", "italic");
                case "underline", "overline", "line-through" -> tag.set("text-decoration", style);
                case "double-underline" ->
                    tag.set("text-decoration", content.edition().isPrint() ? "underline" : "underline double");
                default -> {}
            }
        }
        if (!flag.changebar().isEmpty()) {
            Matcher named = Pattern.compile("(?:^|color\\s*:\\s*)(" + COLOR + ")\\s*(?:;|$)")
                    .matcher(flag.changebar().strip());
            tag.addClass("changebar")
                    .set(
                            "changebar",
                            named.find() && !Set.of("yes", "true", "solid").contains(named.group(1))
                                    ? named.group(1)
                                    : "gray");
        }
    }

    private static void mark(PageContent content, Flag.Mark mark, Tag tag, boolean start) {
        Tag flag = new Tag("flag");
        if (!mark.image().isEmpty()
                && content.edition().inputs().asset(mark.image()).isPresent()) {
            flag.add(Media.picture(
                    content, mark.image(), new Tag("image").set("alt", mark.text()), Location.of(mark.image())));
        } else {
            flag.add(mark.text());
        }
        if (!flag.children().isEmpty()) {
            insert(flag, tag, start);
        }
    }

    private static String color(String value) {
        return COLOR.matcher(value).matches() ? value : "";
    }
}
