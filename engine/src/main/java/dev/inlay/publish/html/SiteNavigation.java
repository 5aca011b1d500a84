package dev.inlay.publish.html;

import dev.inlay.publish.Addresses;
import dev.inlay.publish.media.Urls;
import dev.inlay.publish.prepare.Division;
import dev.inlay.publish.prepare.Edition;
import dev.inlay.publish.prepare.LinkElements;
import dev.inlay.publish.prepare.SharedFiles;
import dev.inlay.publish.structure.Chapters;
import dev.inlay.publish.structure.Glossary;
import dev.inlay.publish.structure.TopicPlaces;
import dev.inlay.publish.tree.Tag;
import dev.inlay.resolve.Entry;
import dev.inlay.resolve.Page;
import dev.inlay.resolve.Target;
import dev.inlay.source.Address;
import dev.inlay.source.AlternativeTitles;
import dev.inlay.source.Element;
import dev.inlay.source.QuickHash;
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

        final @Nullable Element topic;
        final @Nullable Line parent;
        final List<Line> children = new ArrayList<>();
        private final String number;
        private final int position;
        private final long digest;
        private boolean outside;

        private Line(String number, String title, String address, @Nullable Element topic, @Nullable Line parent) {
            this.number = number;
            this.title = (number + " " + title).strip();
            this.address = address;
            this.topic = topic;
            this.digest = QuickHash.add(QuickHash.of(this.title), address);
            this.parent = parent;
            this.position = parent == null ? 0 : parent.children.size();
        }

        /** The section number of the next line below this one; empty if this one has none. */
        private String nextNumber() {
            return number.isEmpty() ? "" : number + "." + (children.size() + 1);
        }

        Tag tag(String name, String from) {
            return new Tag(name)
                    .set("title", title)
                    .set("href", address.isEmpty() || outside ? address : Addresses.relative(from, address));
        }
    }

    private final Edition edition;
    private final Line root = new Line("", "", "", null, null);
    private final Map<String, Line> places = new HashMap<>();
    private final Map<String, Line> under = new HashMap<>();
    private final List<Line> order = new ArrayList<>();
    private final Map<String, Integer> turns = new HashMap<>();

    private final TopicPlaces topics;
    private final Chapters chapters;
    private final Map<Element, String> numbers = new HashMap<>();

    SiteNavigation(Edition edition) {
        this.edition = edition;
        this.topics = new TopicPlaces(edition.publication());
        this.chapters = new Chapters(edition);
        edition.publication().navigation().forEach(entry -> add(entry, root));
    }

    private void add(Entry entry, Line parent) {
        Target target = entry.target();
        if (!entry.inToc() || !edition.includes(entry) || Division.isWrapper(entry) || Division.isGenerated(entry)) {
            if (target != null) {
                under.putIfAbsent(target.page().path(), parent);
            }
            if (entry.topicref().is("bookmap/glossarylist") && Division.isGenerated(entry)) {
                addGlossary(entry, parent);
            }
            entry.children().forEach(child -> add(child, parent));
            return;
        }
        String href = entry.topicref().attribute("href", "");
        boolean external = Address.isExternal(href)
                || (!href.isEmpty() && entry.topicref().attribute("scope", "").equals("external"));
        boolean outside = target == null && external && (edition.trusts() || !Urls.isScript(href));
        Chapters.Chapter chapter = chapters.of(entry);
        boolean numbered =
                edition.settings().isOn("section-numbers") && !chapter.kind().equals("part");
        String number = numbered && !chapter.number().isEmpty() ? chapter.number() : parent.nextNumber();
        Line line = line(number, edition.title(entry), outside ? Urls.clean(href) : address(entry), target, parent);
        line.outside = outside;
        TopicPlaces.Place place = topics.of(entry);
        if (target != null) {
            turnTo(target.page(), line);
            for (Element topic : place.topics()) {
                addNested(
                        target.page(),
                        topic,
                        place,
                        topic.equals(target.topic()) ? line : line(target.page(), topic, parent));
            }
        }
        entry.children().forEach(child -> add(child, line));
        if (target != null) {
            place.following()
                    .forEach(topic -> addNested(target.page(), topic, place, line(target.page(), topic, parent)));
        }
    }

    private void addNested(Page page, Element topic, TopicPlaces.Place place, Line line) {
        for (Element nested : topic.elements("topic/topic")) {
            if (!place.elsewhere().contains(nested)) {
                addNested(page, nested, place, line(page, nested, line));
            }
        }
    }

    private void addGlossary(Entry entry, Line parent) {
        List<Target> terms = new Glossary(edition).terms();
        if (!terms.isEmpty()) {
            Line glossary = line("", edition.title(entry), "", null, parent);
            terms.forEach(term -> turnTo(term.page(), line(term.page(), term.topic(), glossary)));
        }
    }

    /** Makes a line the page's own, unless an earlier one is. */
    private void turnTo(Page page, Line line) {
        if (places.putIfAbsent(page.path(), line) == null) {
            turns.put(page.path(), order.size());
            order.add(line);
        }
    }

    /** A line for a topic that the map does not name. */
    private Line line(Page page, Element topic, Line parent) {
        Target target = new Target(page, topic, topic);
        return line(
                parent.nextNumber(),
                AlternativeTitles.navigation(topic).map(edition::text).orElse(topic.attribute("id", "")),
                Addresses.of(target),
                target,
                parent);
    }

    private Line line(String number, String title, String address, @Nullable Target target, Line parent) {
        Line line = new Line(number, title, address, target == null ? null : target.topic(), parent);
        parent.children.add(line);
        if (target != null && !number.isEmpty()) {
            numbers.putIfAbsent(target.topic(), number);
        }
        return line;
    }

    /** Puts the sections' numbers before the titles of a page's prepared topics. */
    void number(Page page, Tag content) {
        if (numbers.isEmpty()) {
            return;
        }
        Map<String, String> byId = new HashMap<>();
        page.root()
                .find(numbers::containsKey)
                .forEach(topic -> byId.put(topic.attribute("id", ""), numbers.get(topic)));
        content.walk(tag -> {
            String number = tag.is("topic") ? byId.get(tag.get("id")) : null;
            if (number != null) {
                tag.first("title").ifPresent(title -> Chapters.number(title, number));
            }
        });
    }

    private String address(Entry entry) {
        Element topicref = entry.topicref();
        String href = topicref.attribute("href", "");
        if (entry.target() != null) {
            return Addresses.of(entry.target());
        }
        if (edition.publication().assets().containsKey(Address.decode(href))) {
            return SharedFiles.moved(edition, href);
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

    /** A hash of all that {@link #describe} and {@link #number} give a page. */
    long digest(Page page) {
        long digest = withNumbers(add(QuickHash.START, trail(page)), page.root());
        Line own = places.get(page.path());
        if (own == null || own.parent == null) {
            return digest;
        }
        int turn = turns.getOrDefault(page.path(), 0);
        digest = add(
                QuickHash.add(digest, own.digest),
                order.subList(Math.max(0, turn - 1), Math.min(order.size(), turn + 2)));
        return add(add(digest, near(own, own.parent)), firstChildren(own));
    }

    private static long add(long digest, List<Line> lines) {
        long all = QuickHash.add(digest, lines.size());
        for (Line line : lines) {
            all = QuickHash.add(all, line.digest);
        }
        return all;
    }

    private long withNumbers(long digest, Element topic) {
        long all = QuickHash.add(digest, numbers.getOrDefault(topic, ""));
        for (Element nested : topic.elements("topic/topic")) {
            all = withNumbers(all, nested);
        }
        return all;
    }

    private static List<Line> near(Line line, Line parent) {
        return parent.children.subList(
                Math.max(0, line.position - NEAR), Math.min(parent.children.size(), line.position + NEAR + 1));
    }

    private static List<Line> firstChildren(Line line) {
        return line.children.subList(0, Math.min(line.children.size(), 2 * NEAR));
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
        for (Line line : near(own, own.parent)) {
            Tag entry = line.tag("entry", from).set("current", line.equals(own));
            level.add(entry);
            if (line.equals(own)) {
                firstChildren(line).forEach(child -> entry.add(child.tag("entry", from)));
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
