package dev.inlay.publish.pdf;

import dev.inlay.publish.Addresses;
import dev.inlay.publish.media.Urls;
import dev.inlay.publish.prepare.Division;
import dev.inlay.publish.prepare.Edition;
import dev.inlay.publish.prepare.Index;
import dev.inlay.publish.prepare.Lists;
import dev.inlay.publish.prepare.Numbering;
import dev.inlay.publish.prepare.PageContent;
import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.tree.TagText;
import dev.inlay.resolve.Entry;
import dev.inlay.resolve.Page;
import dev.inlay.resolve.Target;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.PlainText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Puts a publication's topics in reading order, in the divisions of a book: front matter, parts, chapters, appendices. */
final class Book {
    /** A heading for the contents and the bookmarks. */
    record Heading(String number, String title, String id, boolean listed, boolean part, List<Heading> below) {}

    /** About 25 pages. FOP holds a whole run of pages in memory, so a long chapter turns the page before a topic now and then. */
    private static final int LONGEST_RUN = 60_000;

    private static final List<String> KINDS = List.of("part", "appendix", "chapter");
    private static final Map<String, String> NUMBER_STYLES = Map.of("part", "i", "appendix", "a");

    private final Edition edition;
    private final Numbering numbering = new Numbering();
    private final Set<String> ids = new HashSet<>();
    private final Set<String> placed = new HashSet<>();
    private final List<Tag> divisions = new ArrayList<>();
    private final List<Heading> outline = new ArrayList<>();
    private final List<Index.Mention> mentions = new ArrayList<>();
    private boolean begun;
    private int characters;

    Book(Edition edition) {
        this.edition = edition;
        List<Entry> top = edition.publication().navigation();
        boolean bookmap = edition.publication().map().is("bookmap/bookmap");
        if (!bookmap
                && top.size() == 1
                && top.get(0).children().size() > 1
                && !top.get(0).children().get(0).merged()) {
            // A map with one root topic has its chapters one level down.
            Entry root = top.get(0);
            division(
                    new Entry(root.topicref(), root.title(), root.target(), root.inToc(), false, List.of()),
                    "",
                    outline);
            top = root.children();
        }
        top.forEach(entry -> place(entry, bookmap ? "" : "chapter", outline));
        referenced();
        numbering.finish();
        Landscape.turn(divisions);
    }

    /** Each is one run of pages. One whose {@code list} names a generated list is still empty. */
    List<Tag> divisions() {
        return divisions;
    }

    List<Heading> outline() {
        return outline;
    }

    List<Index.Mention> mentions() {
        return mentions;
    }

    private void place(Entry entry, String otherwise, List<Heading> headings) {
        Element topicref = entry.topicref();
        String kind = KINDS.stream()
                .filter(name -> topicref.is("bookmap/" + name))
                .findFirst()
                .orElse(otherwise);
        if (Division.isGenerated(entry)) {
            String word = Division.word(entry).orElseThrow();
            divisions.add(new Tag("division").set("list", word).set("front", !begun));
            headings.add(new Heading(
                    "", edition.title(entry), BookLists.id(word), !word.equals("contents"), false, List.of()));
        } else if (Division.isWrapper(entry)
                || !edition.includes(entry)
                || (topicref.is("bookmap/appendices") && entry.target() == null)) {
            entry.children().forEach(child -> place(child, kind.equals("part") ? "" : kind, headings));
        } else if (kind.equals("part") || topicref.is("bookmap/appendices")) {
            List<Heading> below = division(
                    new Entry(topicref, entry.title(), entry.target(), entry.inToc(), entry.merged(), List.of()),
                    kind,
                    headings);
            entry.children().forEach(child -> place(child, "", below));
        } else {
            division(
                    entry,
                    entry.inToc()
                                    && (entry.target() != null
                                            || !entry.children().isEmpty())
                            ? kind
                            : "",
                    headings);
        }
    }

    private List<Heading> division(Entry entry, String kind, List<Heading> headings) {
        if (entry.merged()
                || (entry.target() == null
                        && entry.children().isEmpty()
                        && entry.topicref().has("href")
                        && !kind.equals("part"))) {
            if (divisions.isEmpty() || divisions.get(divisions.size() - 1).has("list")) {
                divisions.add(new Tag("division").set("front", !begun));
            }
            return add(entry, 2, headings, "");
        }
        String number = kind.isEmpty()
                ? ""
                : Lists.number(numbering.next(kind), NUMBER_STYLES.getOrDefault(kind, "1"))
                        .toUpperCase(Locale.ROOT);
        begun |= !kind.isEmpty();
        numbering.chapter(kind.equals("part") ? "" : number);
        Tag division = new Tag("division").set("kind", kind).set("front", !begun);
        division.child("running")
                .add(PlainText.shorten(
                        (number.isEmpty() ? "" : edition.words().get(kind, number) + "  ·  ") + edition.title(entry),
                        60));
        divisions.add(division);
        characters = 0;
        List<Heading> below = add(entry, 1, headings, number);
        if (!number.isEmpty()) {
            division.first("topic")
                    .flatMap(topic -> topic.first("title"))
                    .ifPresent(title -> title.children()
                            .add(0, new Tag("label").add(edition.words().get(kind, number))));
        }
        return below;
    }

    /** Adds an entry and those below it, and returns the list that their headings joined. */
    private List<Heading> add(Entry entry, int level, List<Heading> headings, String number) {
        List<Heading> below = headings;
        if (edition.includes(entry) && !entry.merged() && !Division.isWrapper(entry) && !Division.isGenerated(entry)) {
            List<Tag> topics = topics(entry, level);
            for (int i = 0; i < topics.size(); i++) {
                current(level).add(topics.get(i));
                characters += TagText.lines(topics.get(i)).length();
                Heading heading = heading(
                        topics.get(i),
                        i == 0 ? number : "",
                        entry.inToc(),
                        i == 0 && entry.topicref().is("bookmap/part"));
                headings.add(heading);
                below = heading.below();
            }
        }
        Index.collect(edition, entry, mentions);
        for (Entry child : entry.children()) {
            add(child, Division.isWrapper(entry) ? level : level + 1, below, "");
        }
        return below;
    }

    private Tag current(int level) {
        Tag last = divisions.get(divisions.size() - 1);
        if (level == 1 || characters < LONGEST_RUN * Math.max(1, level - 2)) {
            return last;
        }
        Tag next = new Tag("division").set("front", !begun).set("continued", true);
        last.first("running")
                .ifPresent(running -> next.child("running").children().addAll(running.children()));
        divisions.add(next);
        characters = 0;
        return next;
    }

    private List<Tag> topics(Entry entry, int level) {
        Target target = entry.target();
        if (target != null) {
            return topics(target.page(), Addresses.opens(target) ? target.page().root() : target.topic(), level);
        }
        Tag heading = new Tag("topic").set("level", level).set("id", "heading-" + numbering.next("heading"));
        heading.child("title").add(edition.title(entry));
        String href = entry.topicref().attribute("href", "");
        if (Address.isExternal(href) && !Urls.isScript(href)) {
            heading.child("p")
                    .child("xref")
                    .set("scope", "external")
                    .set("href", Urls.clean(href))
                    .add(href);
        }
        return List.of(heading);
    }

    private List<Tag> topics(Page page, Element root, int level) {
        Tag holder = new Tag("content");
        PageContent content = new PageContent(edition, page, numbering, ids, null);
        content.topic(root, level, holder);
        mentions.addAll(content.mentions());
        placed.add(page.path());
        holder.tags().forEach(topic -> topic.set("source", page.source()));
        return holder.tags();
    }

    /** Topics that only links reach have pages on the web; in a book they come last, before the index. */
    private void referenced() {
        List<Page> pages = edition.publication().pages().stream()
                .filter(page -> edition.includes(page) && !placed.contains(page.path()))
                .toList();
        if (pages.isEmpty()) {
            return;
        }
        numbering.chapter("");
        String title = edition.words().get("related");
        Tag division = new Tag("division").add(new Tag("running").add(title));
        division.child("topic")
                .set("level", 1)
                .set("id", "referenced")
                .child("title")
                .add(title);
        Heading heading = new Heading("", title, "referenced", true, false, new ArrayList<>());
        pages.forEach(page -> topics(page, page.root(), 2).forEach(topic -> {
            division.add(topic);
            heading.below().add(heading(topic, "", false, false));
        }));
        boolean index = !divisions.isEmpty()
                && divisions.get(divisions.size() - 1).get("list").equals("index");
        divisions.add(divisions.size() - (index ? 1 : 0), division);
        outline.add(Math.max(0, outline.size() - (index ? 1 : 0)), heading);
    }

    private static Heading heading(Tag topic, String number, boolean listed, boolean part) {
        String title = topic.first("title").map(TagText::line).orElse("");
        if (topic.get("level").equals("2")) {
            topic.child("running").add(PlainText.shorten(title, 50));
        }
        return new Heading(
                number,
                title,
                topic.get("id"),
                listed,
                part,
                topic.tags("topic").stream()
                        .map(nested -> heading(nested, "", listed, false))
                        .collect(Collectors.toCollection(ArrayList::new)));
    }
}
