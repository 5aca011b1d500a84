package dev.inlay.resolve.page;

import dev.inlay.resolve.Entry;
import dev.inlay.resolve.Target;
import dev.inlay.resolve.key.Branch;
import dev.inlay.resolve.map.TopicRef;
import dev.inlay.source.AlternativeTitles;
import dev.inlay.source.Element;
import dev.inlay.source.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The entries that readers see of the resolved map. */
public final class Navigation {
    private Navigation() {}

    public static List<Entry> of(List<MapNode> nodes, Function<String, Optional<Target>> targets) {
        List<Entry> entries = new ArrayList<>();
        for (MapNode node : nodes) {
            Branch branch = node.branch();
            if (branch.inTable()) {
                continue;
            }
            List<Entry> children = of(node.children(), targets);
            Element topicref = node.topicref();
            Optional<Target> target =
                    node.part() == null ? Optional.empty() : targets.apply(topicref.attribute("href", ""));
            Optional<Element> navtitle = givenByRole(topicref).or(() -> TopicRef.navtitle(topicref));
            boolean filteredOut = node.reference().document() != null && target.isEmpty();
            boolean hasRole = topicref.type().toString().contains(" bookmap/");
            boolean isGroup = topicref.is("mapgroup-d/topicgroup")
                    || (target.isEmpty() && navtitle.isEmpty() && !topicref.has("href") && !hasRole);
            if (branch.isResource() || branch.isSubmap() || filteredOut || isGroup) {
                entries.addAll(withBreaksOf(topicref, children));
            } else {
                entries.add(new Entry(
                        topicref,
                        title(topicref, navtitle, target).orElse(null),
                        target.orElse(null),
                        !"no".equals(topicref.attribute("toc")),
                        node.merged(),
                        children));
            }
        }
        return entries;
    }

    /** A group or a submap has no entry of its own, so the page break before it goes to its first. */
    private static List<Entry> withBreaksOf(Element group, List<Entry> children) {
        if (children.isEmpty() || !Tokens.of(group.attribute("outputclass")).contains("page-break-before")) {
            return children;
        }
        Entry first = children.get(0);
        String classes = (first.topicref().attribute("outputclass", "") + " page-break-before").strip();
        List<Entry> all = new ArrayList<>(children);
        all.set(
                0,
                new Entry(
                        first.topicref().with("outputclass", classes),
                        first.title(),
                        first.target(),
                        first.inToc(),
                        first.merged(),
                        first.children()));
        return all;
    }

    /** The map's title holds only where it is locked or there is no topic (DITA 1.3, 2.4.1.1). */
    private static Optional<Element> title(Element topicref, Optional<Element> navtitle, Optional<Target> target) {
        boolean locked = "yes".equals(topicref.attribute("locktitle"))
                || givenByRole(topicref).isPresent();
        if (target.isEmpty() || (locked && navtitle.isPresent())) {
            return navtitle.or(() -> AlternativeTitles.of(topicref, "linking"));
        }
        return AlternativeTitles.navigation(target.get().topic());
    }

    /** DITA 2.0 has no locked titles: what a map gives for navigation, or else for links, always holds. */
    private static Optional<Element> givenByRole(Element topicref) {
        List<Element> titles = new ArrayList<>(AlternativeTitles.withRole(topicref, "navigation"));
        titles.addAll(AlternativeTitles.withRole(topicref, "linking"));
        return titles.isEmpty() ? Optional.empty() : Optional.of(titles.get(0));
    }
}
