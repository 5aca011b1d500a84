package dev.inlay.publish.prepare;

import dev.inlay.publish.tree.Lengths;
import dev.inlay.publish.tree.Tag;
import dev.inlay.source.Element;
import dev.inlay.source.Tokens;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lists, with every item's number worked out, and well formed whatever filtering left of them. */
public final class Lists {
    private static final List<String> STYLES = List.of("1", "a", "i");
    private static final String[] ROMAN = {"m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i"};
    private static final int[] VALUES = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};

    private Lists() {}

    /** A list, or several in a {@code div} where step sections part them. */
    static Tag of(PageContent content, Element list) {
        boolean numbered = list.is("topic/ol");
        String name = numbered ? "ol" : "ul";
        String style = STYLES.get(content.scope().lists() % STYLES.size());
        List<Element> parts = content.parts(list);
        Tag whole = content.open(parts.stream().anyMatch(part -> isBetweenItems(part, list)) ? "div" : name, list);
        whole.addClass(list.attribute("compact", "").equals("yes") ? "compact" : "");
        content.within(numbered ? content.scope().numbered() : content.scope(), () -> {
            String type = numbered ? style : "";
            Tag run = whole.is("div") ? null : whole.set("type", type);
            int number = start(list);
            if (run != null && numbered && number != 1) {
                run.set("start", number);
            }
            for (Element child : parts) {
                if (isBetweenItems(child, list)) {
                    whole.add(content.part("div", child, section -> content.fill(section, child)));
                    run = null;
                    continue;
                }
                Tag item = item(content, child);
                if (item != null) {
                    if (run == null) {
                        run = whole.child(name)
                                .set("class", whole.get("class"))
                                .set("type", type)
                                .set("start", numbered ? Integer.toString(number) : null);
                    }
                    run.add(item.set("number", numbered ? number(number++, style) : null));
                }
            }
        });
        return whole.children().isEmpty()
                ? content.open("div", list.with("id", null)).set("id", whole.get("id"))
                : whole;
    }

    /** A step section, or loose text, which must not take a step's number. */
    private static boolean isBetweenItems(Element part, Element list) {
        return part.is("task/stepsection")
                || (part.is("topic/p") && !list.children().contains(part));
    }

    /** The number of a list's first item: 1, unless a class such as {@code start-5} says otherwise. */
    private static int start(Element list) {
        return Tokens.of(list.attribute("outputclass")).stream()
                .filter(token -> token.startsWith("start-"))
                .map(token -> Lengths.count(token.substring("start-".length()), 1))
                .findFirst()
                .orElse(1);
    }

    private static @Nullable Tag item(PageContent content, Element child) {
        if (!child.is("topic/li") && !child.is("topic/sli")) {
            Tag item = new Tag("li");
            content.add(child, item);
            return item.children().isEmpty() ? null : item;
        }
        return content.part("li", child, item -> {
            content.fill(item, child);
            String importance = child.attribute("importance", "");
            if ((child.is("task/step") || child.is("task/substep"))
                    && (importance.equals("optional") || importance.equals("required"))) {
                item.tags().stream()
                        .filter(part -> part.hasClass("cmd"))
                        .findFirst()
                        .orElse(item)
                        .children()
                        .add(0, new Tag("label").add(content.words().get(importance)));
            }
        });
    }

    /** The number of an item in a numbered list, after those of the numbered items around it: 2b for a substep. */
    static Optional<String> numberOf(Element topic, Element item) {
        return numberOf(topic, item, "", 0);
    }

    private static Optional<String> numberOf(Element within, Element item, String outer, int depth) {
        boolean numbered = within.is("topic/ol");
        int number = start(within);
        for (Element child : within.elements()) {
            boolean counts = numbered
                    && (child.is("topic/li") || child.type().base().isEmpty())
                    && !child.is("task/stepsection");
            String separator = depth > 1 ? "." : "";
            String own = counts ? outer + separator + number(number++, STYLES.get(depth % STYLES.size())) : outer;
            if (child.equals(item)) {
                return Optional.of(own).filter(found -> counts);
            }
            Optional<String> found = numberOf(child, item, own, numbered ? depth + 1 : depth);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** A number in the style {@code 1}, {@code a} or {@code i}. */
    public static String number(int number, String style) {
        StringBuilder out = new StringBuilder();
        int rest = number;
        if (style.equals("a")) {
            for (; rest > 0; rest = (rest - 1) / 26) {
                out.insert(0, (char) ('a' + (rest - 1) % 26));
            }
        } else if (style.equals("i")) {
            for (int i = 0; i < VALUES.length; i++) {
                out.append(ROMAN[i].repeat(rest / VALUES[i]));
                rest %= VALUES[i];
            }
        }
        return out.isEmpty() ? Integer.toString(number) : out.toString();
    }

    static Tag definitions(PageContent content, Element list) {
        Tag tag = content.open("dl", list);
        for (Element child : content.parts(list)) {
            boolean regular = child.is("topic/dlentry") || child.is("topic/dlhead");
            Tag entry = regular
                    ? content.part(
                            "dlentry",
                            child,
                            whole -> content.parts(child).forEach(part -> define(content, part, whole)))
                    : new Tag("dlentry");
            if (!regular) {
                define(content, child, entry);
            }
            if (!entry.children().isEmpty()) {
                if (entry.first("dt").isEmpty()) {
                    entry.children().add(0, new Tag("dt"));
                }
                tag.add(entry.first("dd").isEmpty() ? entry.add(new Tag("dd")) : entry);
            }
        }
        return tag;
    }

    private static void define(PageContent content, Element part, Tag entry) {
        if (part.is("topic/dt") || part.is("topic/dd")) {
            content.add(part, entry);
        } else if (part.is("topic/dthd") || part.is("topic/ddhd")) {
            entry.add(content.part(part.is("topic/dthd") ? "dt" : "dd", part, tag -> content.fill(tag, part)));
        } else {
            Tag other = new Tag("dd");
            content.add(part, other);
            if (!other.children().isEmpty()) {
                entry.add(other);
            }
        }
    }
}
