package dev.inlay.publish.prepare;

import dev.inlay.resolve.Entry;
import dev.inlay.source.Element;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a bookmap says that an entry is. */
public final class Division {
    private static final List<Map.Entry<String, String>> WORDS = List.of(
            Map.entry("bookmap/toc", "contents"),
            Map.entry("bookmap/indexlist", "index"),
            Map.entry("bookmap/figurelist", "figures"),
            Map.entry("bookmap/tablelist", "tables"),
            Map.entry("bookmap/glossarylist", "glossary"),
            Map.entry("bookmap/preface", "preface"),
            Map.entry("bookmap/notices", "notices"),
            Map.entry("bookmap/appendices", "appendices"),
            Map.entry("bookmap/abbrevlist", "abbreviations"),
            Map.entry("bookmap/trademarklist", "trademarks"),
            Map.entry("bookmap/bibliolist", "bibliography"));

    private Division() {}

    /** The word that names an entry without a title of its own. */
    public static Optional<String> word(Entry entry) {
        return WORDS.stream()
                .filter(word -> entry.topicref().is(word.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Whether it only holds other entries, as front matter does. */
    public static boolean isWrapper(Entry entry) {
        Element topicref = entry.topicref();
        return entry.target() == null
                && entry.title() == null
                && !topicref.has("navtitle")
                && !topicref.has("href")
                && word(entry).isEmpty();
    }

    /** Whether it asks for a list that the publisher makes. */
    public static boolean isGenerated(Entry entry) {
        return entry.target() == null
                && entry.children().isEmpty()
                && !entry.topicref().has("href")
                && word(entry).isPresent();
    }

    static boolean asksForGlossary(List<Entry> entries) {
        return entries.stream()
                .anyMatch(entry -> (entry.topicref().is("bookmap/glossarylist") && isGenerated(entry))
                        || asksForGlossary(entry.children()));
    }
}
