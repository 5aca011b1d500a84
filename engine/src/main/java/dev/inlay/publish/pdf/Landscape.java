package dev.inlay.publish.pdf;

import static java.util.Objects.requireNonNull;

import dev.inlay.publish.tree.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Gives each table with {@code orient="land"} a run of turned pages, by cutting its division before and after it. */
final class Landscape {
    /** What can be cut in two without showing it. A table in a list or a note stays upright. */
    private static final Set<String> CUTTABLE =
            Set.of("division", "topic", "body", "bodydiv", "section", "sectiondiv", "div", "p");

    private Landscape() {}

    static void turn(List<Tag> divisions) {
        for (int i = 0; i < divisions.size(); i++) {
            Tag division = divisions.get(i);
            List<Tag> way = new ArrayList<>();
            if (!find(division, way)) {
                continue;
            }
            way.get(way.size() - 1).unset("landscape");
            Tag after = cut(way, 1);
            // Headings that lead straight to the table go with it.
            while (way.size() > 1 && leads(way.get(way.size() - 2), way.get(way.size() - 1))) {
                way.remove(way.size() - 1);
            }
            if (way.size() > 1) {
                divisions.add(++i, follow(division, cut(way, 0)).set("landscape", true));
            } else {
                division.set("landscape", true);
            }
            if (!after.children().isEmpty()) {
                divisions.add(i + 1, follow(division, after));
            }
        }
    }

    private static boolean find(Tag tag, List<Tag> way) {
        way.add(tag);
        if ((tag.is("table") && tag.has("landscape"))
                || (CUTTABLE.contains(tag.name()) && tag.tags().stream().anyMatch(child -> find(child, way)))) {
            return true;
        }
        way.remove(way.size() - 1);
        return false;
    }

    private static boolean leads(Tag parent, Tag child) {
        return parent.children().subList(0, parent.children().indexOf(child)).stream()
                .allMatch(before ->
                        before instanceof Tag tag && (tag.is("title") || tag.is("heading") || tag.is("running")));
    }

    /** Moves all from the last tag of the way on (or from just after it) into copies of its ancestors. */
    private static Tag cut(List<Tag> way, int offset) {
        Tag rest = null;
        for (int depth = way.size() - 2; depth >= 0; depth--) {
            Tag parent = way.get(depth);
            Tag copy = new Tag(parent.name());
            copy.attributes().addAll(parent.attributes());
            if (rest != null && !rest.children().isEmpty()) {
                copy.add(rest);
            }
            List<Object> tail = parent.children()
                    .subList(
                            parent.children().indexOf(way.get(depth + 1)) + (rest == null ? offset : 1),
                            parent.children().size());
            List<Object> moved = tail.stream()
                    .filter(child -> !(child instanceof Tag tag && tag.is("running")))
                    .toList();
            tail.removeIf(child -> !(child instanceof Tag tag && tag.is("running")));
            copy.children().addAll(moved);
            rest = copy.unset("id");
        }
        return requireNonNull(rest);
    }

    private static Tag follow(Tag division, Tag next) {
        division.first("running").ifPresent(running -> {
            Tag copy = new Tag("running");
            copy.children().addAll(running.children());
            next.children().add(0, copy);
        });
        return next.unset("landscape").set("continued", true);
    }
}
