package dev.inlay.publish.html;

import dev.inlay.publish.Addresses;
import dev.inlay.publish.media.Urls;
import dev.inlay.publish.prepare.Division;
import dev.inlay.publish.prepare.Edition;
import dev.inlay.publish.prepare.LinkElements;
import dev.inlay.publish.tree.Tag;
import dev.inlay.resolve.Entry;
import dev.inlay.resolve.Page;
import dev.inlay.resolve.Target;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A site's tree of contents, and each page's place in it. */
final class SiteNavigation {
    static final String INDEX = Addresses.OWN + "terms.html";
    /** How many lines on either side of its own a page carries. Scripts load the rest, so pages do not grow with the manual. */
    private static final int NEAR = 4;

    /** One line. Its address is from the top of the context, or outside, or empty for a heading. */
    static final class Line {
        final String title;
        final String address;
        final boolean outside;
        final @Nullable Element topic;
        final @Nullable Line parent;
        final List<Line> children = new ArrayList<>();
        private final int position;

        private Line(String title, String address, boolean outside, @Nullable Element topic, @Nullable Line parent) {
            this.title = title;
            this.address = address;
            this.outside = outside;
            this.topic = topic;
            this.parent = parent;
            this.position = parent == null ? 0 : parent.children.size();
        }

        Tag tag(String name, String from) {
            return new Tag(name)
                    .set("title", title)
                    .set("href", address.isEmpty() || outside ? address : Addresses.relative(from, address));
        }
    }

    private final Edition edition;
    private final Line root = new Line("", "", false, null, null);
    private final Map<String, Line> places = new HashMap<>();
    private final Map<String, Line> under = new HashMap<>();
    private final List<Line> order = new ArrayList<>();
    private final Map<String, Integer> turns = new HashMap<>();

    SiteNavigation(Edition edition) {
        this.edition = edition;
        edition.publication().navigation().forEach(entry -> add(entry, root));
    }

    private void add(Entry entry, Line parent) {
        Target target = entry.target();
        Line below = parent;
        if (entry.inToc() && edition.includes(entry) && !Division.isWrapper(entry) && !Division.isGenerated(entry)) {
            String href = entry.topicref().attribute("href", "");
            boolean outside = target == null && Address.isExternal(href) && (edition.trusts() || !Urls.isScript(href));
            String address = outside ? Urls.clean(href) : address(entry);
            below = new Line(edition.title(entry), address, outside, target == null ? null : target.topic(), parent);
            parent.children.add(below);
            if (target != null && places.putIfAbsent(target.page().path(), below) == null) {
                turns.put(target.page().path(), order.size());
                order.add(below);
            }
        } else if (target != null) {
            under.putIfAbsent(target.page().path(), parent);
        }
        for (Entry child : entry.children()) {
            add(child, below);
        }
    }

    private String address(Entry entry) {
        Element topicref = entry.topicref();
        String href = topicref.attribute("href", "");
        if (entry.target() != null) {
            return Addresses.of(entry.target());
        }
        if (edition.publication().assets().containsKey(Address.decode(href))) {
            return href;
        }
        return topicref.attribute("scope", "").equals("peer") ? LinkElements.peer(edition, topicref) : "";
    }

    List<Line> top() {
        return root.children;
    }

    /** The lines above a page's own, outermost first. */
    List<Line> trail(Page page) {
        Line own = places.get(page.path());
        List<Line> trail = new ArrayList<>();
        for (Line line = own == null ? under.get(page.path()) : own.parent;
                line != null && line.parent != null;
                line = line.parent) {
            trail.add(0, line);
        }
        return trail;
    }

    /** Adds the trail, the neighbourhood and the pages before and after. */
    void describe(Page page, String from, Tag out) {
        Tag trail = out.child("trail");
        Tag level = out.child("navigation");
        for (Line line : trail(page)) {
            trail.add(line.tag("entry", from));
            Tag inner = line.tag("entry", from);
            level.add(inner);
            level = inner;
        }
        Line own = places.get(page.path());
        if (own == null || own.parent == null) {
            return;
        }
        List<Line> siblings = own.parent.children;
        for (Line line : siblings.subList(
                Math.max(0, own.position - NEAR), Math.min(siblings.size(), own.position + NEAR + 1))) {
            Tag entry = line.tag("entry", from).set("current", line.equals(own));
            level.add(entry);
            if (line.equals(own)) {
                line.children
                        .subList(0, Math.min(line.children.size(), 2 * NEAR))
                        .forEach(child -> entry.add(child.tag("entry", from)));
            }
        }
        int turn = turns.getOrDefault(page.path(), 0);
        if (turn > 0) {
            out.add(order.get(turn - 1).tag("previous", from));
        }
        if (turn + 1 < order.size()) {
            out.add(order.get(turn + 1).tag("next", from));
        }
    }
}
