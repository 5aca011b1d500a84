package dev.inlay.publish.structure;

import dev.inlay.publish.prepare.Division;
import dev.inlay.publish.prepare.Edition;
import dev.inlay.publish.prepare.Lists;
import dev.inlay.publish.tree.Tag;
import dev.inlay.resolve.Entry;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which entries of a publication are parts, chapters and appendices, and their numbers. */
public final class Chapters {
    /**
     * One division of a book.
     *
     * @param kind {@code part}, {@code chapter} or {@code appendix}; empty, like the number, for front and back matter
     */
    public record Chapter(String kind, String number) {}

    private static final Chapter NONE = new Chapter("", "");
    private static final List<String> KINDS = List.of("part", "appendix", "chapter");
    private static final Map<String, String> NUMBER_STYLES = Map.of("part", "i", "appendix", "a");

    private final Edition edition;
    private final IdentityHashMap<Entry, Chapter> chapters = new IdentityHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final @Nullable Entry root;

    public Chapters(Edition edition) {
        this.edition = edition;
        List<Entry> top = edition.publication().navigation();
        boolean bookmap = edition.publication().map().is("bookmap/bookmap");
        this.root = !bookmap && top.size() == 1 && top.get(0).children().size() > 1 ? top.get(0) : null;
        (root == null ? top : root.children()).forEach(entry -> count(entry, bookmap ? "" : "chapter"));
    }

    public Chapter of(Entry entry) {
        return chapters.getOrDefault(entry, NONE);
    }

    /** Whether the entry has no page of its own in a book, and only passes its children on. */
    public boolean isTransparent(Entry entry) {
        boolean untitledAppendices =
                entry.topicref().is("bookmap/appendices") && entry.target() == null && entry.title() == null;
        return Division.isWrapper(entry) || !edition.includes(entry) || untitledAppendices;
    }

    /** Whether the entry's children start pages of their own: a part, the appendices, or the one root topic of a map. */
    @SuppressWarnings("ReferenceEquality") // Two references to one topic can be equal.
    public boolean holdsChapters(Entry entry) {
        return entry == root || isPart(entry);
    }

    /** Whether the entry stands above the chapters in the contents. */
    public static boolean isPart(Entry entry) {
        return entry.topicref().is("bookmap/part") || entry.topicref().is("bookmap/appendices");
    }

    private void count(Entry entry, String otherwise) {
        String kind = KINDS.stream()
                .filter(name -> entry.topicref().is("bookmap/" + name))
                .findFirst()
                .orElse(otherwise);
        if (Division.isGenerated(entry)) {
            return;
        }
        if (isTransparent(entry)) {
            entry.children().forEach(child -> count(child, kind.equals("part") ? "" : kind));
            return;
        }
        boolean counted = kind.equals("part")
                || (entry.inToc()
                        && (entry.target() != null || !entry.children().isEmpty()));
        if (counted && !kind.isEmpty()) {
            String number = Lists.number(counts.merge(kind, 1, Integer::sum), NUMBER_STYLES.getOrDefault(kind, "1"));
            chapters.put(entry, new Chapter(kind, number.toUpperCase(Locale.ROOT)));
        }
        if (isPart(entry)) {
            entry.children().forEach(child -> count(child, ""));
        }
    }

    /** Puts a section's number before its title. */
    public static void number(Tag title, String number) {
        title.children().add(0, new Tag("number").set("class", "section-number").add(number + " "));
    }
}
