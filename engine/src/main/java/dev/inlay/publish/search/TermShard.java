package dev.inlay.publish.search;

import dev.inlay.publish.search.PageTerms.Inflection;
import dev.inlay.source.Tokens;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** One shard of terms: stems with their postings, and with those of their forms that start as this shard's words do. */
final class TermShard {
    private static final class Entry {
        private final Set<String> forms = new TreeSet<>();
        private CharSequence postings = "";
    }

    private final Map<String, Entry> stems = new TreeMap<>();

    /** From its {@link #data}. */
    static TermShard of(List<?> data) {
        TermShard shard = new TermShard();
        for (Object row : data) {
            List<?> fields = (List<?>) row;
            Entry entry = shard.entry((String) fields.get(0));
            entry.forms.addAll(Tokens.of((String) fields.get(1)));
            entry.postings = (String) fields.get(2);
        }
        return shard;
    }

    private Entry entry(String stem) {
        return stems.computeIfAbsent(stem, absent -> new Entry());
    }

    /** @param postings in the order of their pages' ids */
    void put(String stem, CharSequence postings) {
        entry(stem).postings = postings;
    }

    /** Puts some postings, or none, in the place of those that a stem has for a page. */
    void replace(String stem, String id, String postings) {
        String all = entry(stem).postings.toString();
        int start = 0;
        while (start < all.length()
                && all.substring(start, start + Shards.ID_LENGTH).compareTo(id) < 0) {
            start += Shards.POSTING_LENGTH;
        }
        int end = start;
        while (all.startsWith(id, end)) {
            end += Shards.POSTING_LENGTH;
        }
        put(stem, all.substring(0, start) + postings + all.substring(end));
    }

    void add(Inflection word) {
        entry(word.stem().text()).forms.add(word.form().text());
    }

    void remove(Inflection word) {
        entry(word.stem().text()).forms.remove(word.form().text());
    }

    /** The stems that a page has, and the forms. No other shard has any of them. */
    Set<String> words() {
        Set<String> words = new HashSet<>();
        stems.forEach((stem, entry) -> {
            words.addAll(entry.forms);
            if (!entry.postings.isEmpty()) {
                words.add(stem);
            }
        });
        return words;
    }

    List<List<Object>> data() {
        List<List<Object>> rows = new ArrayList<>();
        stems.forEach((stem, entry) -> {
            if (!entry.postings.isEmpty() || !entry.forms.isEmpty()) {
                rows.add(List.of(stem, String.join(" ", entry.forms), entry.postings));
            }
        });
        return rows;
    }
}
