package dev.inlay.publish.pdf;

import dev.inlay.publish.prepare.Edition;
import dev.inlay.publish.structure.Index;
import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.tree.TagText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Fills in what a book lists about itself: contents, bookmarks, figures, tables, glossary, trademarks and index. */
final class BookLists {
    private static final int CONTENTS_DEPTH = 3;

    private final Edition edition;
    private final Book book;

    private BookLists(Edition edition, Book book) {
        this.edition = edition;
        this.book = book;
    }

    static String id(String list) {
        return "list-" + list;
    }

    /** Adds the bookmarks and all divisions. A book gets contents and an index even if its map asks for none; an empty list is left out. */
    static void add(Edition edition, Book book, Tag out) {
        BookLists lists = new BookLists(edition, book);
        List<Tag> divisions = book.divisions();
        if (divisions.stream().noneMatch(division -> division.get("list").equals("contents"))) {
            divisions.add(0, new Tag("division").set("list", "contents").set("front", true));
            book.outline()
                    .add(
                            0,
                            new Book.Heading(
                                    "",
                                    edition.words().get("contents"),
                                    new Tag("topic").set("id", id("contents")),
                                    false,
                                    false,
                                    List.of()));
        }
        if (divisions.stream().noneMatch(division -> division.get("list").equals("index"))) {
            divisions.add(new Tag("division").set("list", "index"));
            book.outline()
                    .add(new Book.Heading(
                            "",
                            edition.words().get("index"),
                            new Tag("topic").set("id", id("index")),
                            true,
                            false,
                            List.of()));
        }
        Set<String> made = new HashSet<>();
        divisions.removeIf(division -> division.has("list") && !made.add(division.get("list")));
        List<Tag> generated = divisions.stream()
                .filter(division -> division.has("list"))
                .sorted(Comparator.comparing(division -> division.get("list").equals("contents")))
                .toList();
        generated.forEach(lists::fill);
        bookmarks(book.outline(), out.child("bookmarks"));
        divisions.stream()
                .filter(division -> !division.has("front"))
                .findFirst()
                .ifPresent(division -> division.set("first", true));
        divisions.forEach(out::add);
    }

    private void fill(Tag division) {
        String word = division.get("list");
        Tag list = new Tag("toc");
        switch (word) {
            case "contents" -> contents(book.outline(), 1, list);
            case "figures" -> entries(list, tag -> tag.is("fig"));
            case "tables" -> entries(list, tag -> tag.is("table"));
            case "glossary" -> entries(list, tag -> tag.is("topic") && tag.hasClass("glossentry"));
            case "trademarks" ->
                all(tag -> tag.is("tm")).stream()
                        .map(TagText::line)
                        .distinct()
                        .sorted()
                        .forEach(mark -> list.child("p").add(mark));
            default -> {}
        }
        Tag filled = word.equals("index") ? new Index(edition, book.mentions()).tag(UnaryOperator.identity()) : list;
        List<Tag> topics = word.equals("glossary") ? book.glossary() : List.of();
        if (filled.children().isEmpty() && topics.isEmpty()) {
            book.divisions().remove(division);
            forget(book.outline(), id(word));
            return;
        }
        String title =
                division.has("title") ? division.get("title") : edition.words().get(word);
        division.child("running").add(title);
        division.child("topic")
                .set("level", 1)
                .set("id", id(word))
                .child("title")
                .add(title);
        topics.forEach(division::add);
        division.add(filled);
    }

    private static void forget(List<Book.Heading> headings, String id) {
        if (!headings.isEmpty()) {
            headings.removeIf(heading -> heading.id().equals(id));
            headings.forEach(heading -> forget(heading.below(), id));
        }
    }

    private static void contents(List<Book.Heading> headings, int level, Tag out) {
        for (Book.Heading heading : headings) {
            if (heading.listed() && level <= CONTENTS_DEPTH) {
                Tag entry = out.child("toc-entry")
                        .set("level", heading.part() ? 0 : level)
                        .set("href", heading.id());
                entry.add(new Tag("number").add(heading.number()))
                        .child("words")
                        .add(heading.title());
                contents(heading.below(), heading.part() ? level : level + 1, out);
            }
        }
    }

    private void entries(Tag list, Predicate<Tag> wanted) {
        for (Tag tag : all(wanted)) {
            tag.first("title")
                    .filter(title -> tag.has("id"))
                    .ifPresent(title -> list.child("toc-entry")
                            .set("href", tag.get("id"))
                            .child("words")
                            .add(TagText.line(title)));
        }
    }

    private List<Tag> all(Predicate<Tag> wanted) {
        List<Tag> found = new ArrayList<>();
        book.divisions()
                .forEach(division -> division.walk(tag -> {
                    if (wanted.test(tag)) {
                        found.add(tag);
                    }
                }));
        return found;
    }

    private static void bookmarks(List<Book.Heading> headings, Tag out) {
        headings.forEach(heading -> bookmarks(
                heading.below(),
                out.child("bookmark")
                        .set("href", heading.id())
                        .set("title", (heading.number() + " " + heading.title()).strip())));
    }
}
