package dev.inlay.publish.pdf;

import static java.util.Objects.requireNonNull;

import dev.inlay.publish.media.Urls;
import dev.inlay.publish.prepare.Division;
import dev.inlay.publish.prepare.Edition;
import dev.inlay.publish.prepare.IndexTerms;
import dev.inlay.publish.prepare.IndexTerms.Mention;
import dev.inlay.publish.prepare.Numbering;
import dev.inlay.publish.prepare.PageContent;
import dev.inlay.publish.structure.Chapters;
import dev.inlay.publish.structure.Glossary;
import dev.inlay.publish.structure.TopicPlaces;
import dev.inlay.publish.tree.Repeats;
import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.tree.TagText;
import dev.inlay.resolve.Entry;
import dev.inlay.resolve.Page;
import dev.inlay.resolve.Target;
import dev.inlay.source.Address;
import dev.inlay.source.AlternativeTitles;
import dev.inlay.source.Element;
import dev.inlay.source.PlainText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts a publication's topics in reading order, in the divisions of a book: front matter, parts, chapters, appendices. */
final class Book {
    /** A heading for the contents and the bookmarks. */
    record Heading(String number, String title, Tag topic, boolean listed, boolean part, List<Heading> below) {
        String id() {
            return topic.get("id");
        }
    }

    /** About 25 pages. FOP holds a whole run of pages in memory, so a long chapter turns the page before a topic now and then. */
    private static final int LONGEST_RUN = 60_000;

    private final Edition edition;
    private final Numbering numbering = new Numbering();
    private final Set<String> ids = new HashSet<>();
    private final Set<String> placed = new HashSet<>();
    private final List<Tag> divisions = new ArrayList<>();
    private final List<Heading> outline = new ArrayList<>();
    private final List<Mention> mentions = new ArrayList<>();
    private final List<Tag> glossaryTopics = new ArrayList<>();
    private final Chapters chapters;
    private final TopicPlaces places;
    private final Glossary glossary;
    private final RepeatedTopics repeated;
    /** The entries from the top of the map down to the one being added. */
    private final List<Entry> way = new ArrayList<>();

    private @Nullable Tag lastTopic;
    private boolean begun;
    private int characters;

    Book(Edition edition) {
        this.edition = edition;
        this.chapters = new Chapters(edition);
        this.places = new TopicPlaces(edition.publication());
        this.glossary = new Glossary(edition);
        this.repeated = new RepeatedTopics(edition.publication());
        edition.publication().navigation().forEach(entry -> place(entry, outline));
        referenced();
        repeated.leadLinks();
        numbering.finish();
        if (edition.settings().isOn("section-numbers")) {
            outline.replaceAll(heading -> numbered(heading, ""));
        }
        Landscape.turn(divisions);
    }

    /** Each is one run of pages. One whose {@code list} names a generated list is still empty. */
    List<Tag> divisions() {
        return divisions;
    }

    List<Heading> outline() {
        return outline;
    }

    List<Mention> mentions() {
        return mentions;
    }

    /** The entries of a generated glossary, which are in no division yet. */
    List<Tag> glossary() {
        return glossaryTopics;
    }

    /** Adds an entry that stands outside any chapter. */
    private void place(Entry entry, List<Heading> headings) {
        if (Division.isGenerated(entry)) {
            generated(entry, headings);
        } else if (chapters.isTransparent(entry)) {
            entry.children().forEach(child -> place(child, headings));
        } else if (entry.target() == null
                && entry.children().isEmpty()
                && entry.topicref().has("href")
                && !chapters.holdsChapters(entry)) {
            // A link to something outside is too little for a page of its own.
            if (divisions.isEmpty() || divisions.get(divisions.size() - 1).has("list")) {
                divisions.add(new Tag("division").set("front", !begun));
            }
            add(entry, 2, headings);
        } else {
            startDivision(entry);
            add(entry, 1, headings);
        }
    }

    private void generated(Entry entry, List<Heading> headings) {
        String word = Division.word(entry).orElseThrow();
        divisions.add(new Tag("division")
                .set("list", word)
                .set("title", edition.title(entry))
                .set("front", !begun));
        Heading heading = new Heading(
                "",
                edition.title(entry),
                new Tag("topic").set("id", BookLists.id(word)),
                !word.equals("contents"),
                false,
                new ArrayList<>());
        headings.add(heading);
        if (word.equals("glossary") && glossaryTopics.isEmpty()) {
            numbering.chapter("");
            for (Target term : glossary.terms()) {
                Tag topic = topic(term.page(), term.topic(), Set.of(), 2, null, new ArrayList<>());
                glossaryTopics.add(topic);
                heading.below().add(heading(topic, term.topic(), false));
            }
        }
    }

    private void startDivision(Entry entry) {
        Chapters.Chapter chapter = chapters.of(entry);
        begun |= !chapter.kind().isEmpty();
        numbering.chapter(chapter.kind().equals("part") ? "" : chapter.number());
        Tag division = new Tag("division")
                .set("kind", Chapters.isPart(entry) ? "part" : chapter.kind())
                .set("front", !begun);
        String label =
                chapter.number().isEmpty() ? "" : edition.words().get(chapter.kind(), chapter.number()) + "  ·  ";
        division.child("running").add(PlainText.shorten(label + edition.title(entry), 60));
        divisions.add(division);
        characters = 0;
    }

    /** Adds an entry and those below it. */
    private void add(Entry entry, int level, List<Heading> headings) {
        way.add(entry);
        List<Heading> below = headings;
        List<String> rangeEnds = new ArrayList<>();
        TopicPlaces.Place place = places.of(entry);
        boolean shown = edition.includes(entry) && !Division.isWrapper(entry) && !Division.isGenerated(entry);
        if (shown) {
            numbering.pageBreaks().beforeIfAsked(entry.topicref());
            int first = headings.size();
            if (entry.target() == null) {
                headings.add(heading(append(headingTopic(entry, level), level), null, entry.inToc()));
            }
            addTopics(entry, place.topics(), level, headings, rangeEnds);
            if (headings.size() > first) {
                below = headings.get(headings.size() - 1).below();
                headings.set(first, named(headings.get(first), entry));
                String address = headings.get(first).id();
                entry.topicref()
                        .elements("map/topicmeta")
                        .forEach(meta -> rangeEnds.addAll(
                                IndexTerms.collect(edition, meta, address, edition.title(entry), mentions)));
            }
        }
        for (Entry child : entry.children()) {
            if (level == 1 && chapters.holdsChapters(entry)) {
                place(child, Chapters.isPart(entry) ? below : headings);
            } else {
                add(child, Division.isWrapper(entry) ? level : level + 1, below);
            }
        }
        if (lastTopic != null) {
            IndexTerms.close(rangeEnds, lastTopic, numbering, mentions);
        }
        numbering.pageBreaks().close(entry.topicref());
        addTopics(entry, place.following(), level, headings, new ArrayList<>());
        way.remove(way.size() - 1);
    }

    private void addTopics(
            Entry entry, List<Element> topics, int level, List<Heading> headings, List<String> rangeEnds) {
        for (Element source : topics) {
            Page page = requireNonNull(entry.target()).page();
            Tag topic = topic(page, source, places.of(entry).elsewhere(), level, entry.topicref(), rangeEnds);
            headings.add(heading(append(topic, level), source, entry.inToc()));
        }
    }

    private Tag append(Tag topic, int level) {
        current(level).add(topic);
        characters += TagText.lines(topic).length();
        lastTopic = topic;
        return topic;
    }

    /** The first heading of an entry, with the title and the number that the map gives it. */
    private Heading named(Heading heading, Entry entry) {
        Chapters.Chapter chapter = chapters.of(entry);
        if (!chapter.number().isEmpty()) {
            heading.topic()
                    .first("title")
                    .ifPresent(title -> title.children()
                            .add(0, new Tag("label").add(edition.words().get(chapter.kind(), chapter.number()))));
        }
        String title = entry.title() == null || edition.title(entry).isEmpty() ? heading.title() : edition.title(entry);
        return new Heading(
                chapter.number(), title, heading.topic(), heading.listed(), Chapters.isPart(entry), heading.below());
    }

    /** Numbers the listed headings below each chapter and appendix. */
    private static Heading numbered(Heading heading, String number) {
        if (!number.isEmpty()) {
            heading.topic().first("title").ifPresent(title -> Chapters.number(title, number));
        }
        String own = number.isEmpty() ? heading.number() : number;
        int count = 0;
        for (int i = 0; i < heading.below().size(); i++) {
            Heading inner = heading.below().get(i);
            boolean counts = inner.listed() && !own.isEmpty() && !heading.part();
            heading.below().set(i, numbered(inner, counts ? own + "." + ++count : ""));
        }
        return new Heading(own, heading.title(), heading.topic(), heading.listed(), heading.part(), heading.below());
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

    /** A topic that is only a title, for an entry that has no topic. */
    private Tag headingTopic(Entry entry, int level) {
        Tag heading = new Tag("topic").set("level", level).set("id", "heading-" + numbering.next("heading"));
        numbering.pageBreaks().take(heading);
        heading.child("title").add(edition.title(entry));
        String href = entry.topicref().attribute("href", "");
        if (Address.isExternal(href) && !Urls.isScript(href)) {
            heading.child("p")
                    .child("xref")
                    .set("scope", "external")
                    .set("href", Urls.clean(href))
                    .add(href);
        }
        return heading;
    }

    /** @param rangeEnds gains the index ranges that the topic's prolog ends */
    private Tag topic(
            Page page,
            Element source,
            Set<Element> elsewhere,
            int level,
            @Nullable Element topicref,
            List<String> rangeEnds) {
        Tag holder = new Tag("content");
        PageContent content = new PageContent(edition, page, numbering, ids, null).omitting(elsewhere::contains);
        content.topic(source, level, topicref, holder);
        mentions.addAll(content.mentions());
        rangeEnds.addAll(content.rangeEnds());
        placed.add(page.path());
        Tag topic = holder.tags().get(0).set("source", source.origin().file());
        repeated.add(topic, way);
        return topic;
    }

    /** Topics that only links reach have pages on the web; in a book they come last, before the index. */
    private void referenced() {
        Map<Page, TopicPlaces.Place> rest = new LinkedHashMap<>();
        for (Page page : edition.publication().pages()) {
            TopicPlaces.Place place = placed.contains(page.path())
                    ? places.leftOver(page)
                    : new TopicPlaces.Place(TopicPlaces.tops(page), List.of(), Set.of());
            if (edition.includes(page)
                    && !glossary.draws(page)
                    && !place.topics().isEmpty()) {
                rest.put(page, place);
            }
        }
        if (rest.isEmpty()) {
            return;
        }
        numbering.chapter("");
        String title = edition.words().get("related");
        Tag division = new Tag("division").add(new Tag("running").add(title));
        Tag opening = division.child("topic").set("level", 1).set("id", "referenced");
        opening.child("title").add(title);
        Heading heading = new Heading("", title, opening, true, false, new ArrayList<>());
        rest.forEach((page, place) -> place.topics().forEach(source -> {
            Tag topic = topic(page, source, place.elsewhere(), 2, null, new ArrayList<>());
            division.add(topic);
            heading.below().add(heading(topic, source, false));
        }));
        boolean index = !divisions.isEmpty()
                && divisions.get(divisions.size() - 1).get("list").equals("index");
        divisions.add(divisions.size() - (index ? 1 : 0), division);
        outline.add(Math.max(0, outline.size() - (index ? 1 : 0)), heading);
    }

    /** @param source gives the titles for navigation, where the topic has a source */
    private Heading heading(Tag topic, @Nullable Element source, boolean listed) {
        Map<String, Element> nested = new HashMap<>();
        Optional<Element> alternative = Optional.empty();
        if (source != null) {
            source.elements("topic/topic")
                    .forEach(inner -> nested.put(Address.encode(inner.attribute("id", "")), inner));
            alternative = AlternativeTitles.of(source, "navigation");
        }
        String title = alternative
                .map(edition::text)
                .or(() -> topic.first("title").map(TagText::line))
                .orElse("");
        if (topic.get("level").equals("2")) {
            topic.child("running").add(PlainText.shorten(title, 50));
        }
        List<Heading> below = new ArrayList<>();
        for (Tag inner : topic.tags("topic")) {
            String id = Repeats.first(inner.get("id"));
            below.add(heading(inner, nested.get(id.substring(id.indexOf('#') + 1)), listed));
        }
        return new Heading("", title, topic, listed, false, below);
    }
}
