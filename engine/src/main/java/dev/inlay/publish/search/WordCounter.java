package dev.inlay.publish.search;

import dev.inlay.publish.search.Lexicon.Word;
import dev.inlay.publish.search.PageTerms.Inflection;
import dev.inlay.source.QuickHash;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Counts the stems of texts, for one thread at a time. Every word of a site passes here, so it has a hash table of its own,
 * which finds a token without making a string of it.
 */
final class WordCounter {
    private static final int LONGEST_WORD = 64;
    private static final int FIRST_SIZE = 1 << 10;

    /** A stem, and what has been counted for it in the piece at hand. */
    static final class Count {
        final Term stem;
        int weight;

        private Count(String stem) {
            this.stem = new Term(stem);
        }
    }

    /** A token as it is written. It is known by a hash of 64 bits, since comparing its letters would cost a further fetch from memory. */
    private static final class Slot {
        private final long hash;
        private final Inflection word;
        private final Count count;
        private final boolean isStopWord;
        private final boolean hasStem;

        /** The page for which its form was last noted. One that is its own stem needs no note. */
        private int noted;

        private @Nullable Slot next;

        Slot(long hash, Word word, Count count, boolean isStopWord) {
            this.hasStem = !word.stem().isEmpty();
            this.hash = hash;
            this.word = new Inflection(new Term(word.form()), count.stem);
            this.count = count;
            this.isStopWord = isStopWord;
            this.noted = word.form().equals(word.stem()) ? Integer.MAX_VALUE : 0;
        }
    }

    private final Lexicon lexicon;
    private final Map<String, Count> counts = new HashMap<>();
    private @Nullable Slot[] table = new Slot[FIRST_SIZE];
    private int size;
    private int page = 1;
    private List<Inflection> inflected = new ArrayList<>();
    private List<Count> counted = new ArrayList<>();

    WordCounter(Lexicon lexicon) {
        this.lexicon = lexicon;
    }

    /** Adds one for each word of a text but the stop words. */
    void addEach(String text) {
        Tokenizer.each(text, (chars, from, to) -> {
            Slot slot = admitted(chars, from, to, false);
            if (slot != null) {
                add(slot.count, 1);
            }
        });
    }

    /** The stems of a short text, each once. */
    List<Count> stems(String text, boolean withStopWords) {
        List<Count> stems = new ArrayList<>();
        Tokenizer.each(text, (chars, from, to) -> {
            Slot slot = admitted(chars, from, to, withStopWords);
            if (slot != null && !stems.contains(slot.count)) {
                stems.add(slot.count);
            }
        });
        return stems;
    }

    void add(Count count, int weight) {
        if (count.weight == 0) {
            counted.add(count);
        }
        count.weight += weight;
    }

    /** The stems that have a weight, in the order in which they got it. */
    List<Count> counted() {
        return counted;
    }

    void endPiece() {
        counted.forEach(count -> count.weight = 0);
        counted = new ArrayList<>();
    }

    /** Gives the forms met since the last call that differ from their stems. */
    List<Inflection> endPage() {
        List<Inflection> words = inflected;
        inflected = new ArrayList<>();
        page++;
        return words;
    }

    private @Nullable Slot admitted(char[] text, int from, int to, boolean withStopWords) {
        if (to - from > LONGEST_WORD) {
            return null;
        }
        Slot slot = slot(text, from, to);
        if ((slot.isStopWord && !withStopWords) || !slot.hasStem) {
            return null;
        }
        if (slot.noted < page) {
            slot.noted = page;
            inflected.add(slot.word);
        }
        return slot;
    }

    private Slot slot(char[] text, int from, int to) {
        long hash = QuickHash.of(text, from, to);
        for (Slot slot = table[(int) hash & (table.length - 1)]; slot != null; slot = slot.next) {
            if (slot.hash == hash) {
                return slot;
            }
        }
        Word word = lexicon.word(new String(text, from, to - from));
        Slot slot = new Slot(
                hash,
                word,
                counts.computeIfAbsent(word.stem(), Count::new),
                lexicon.stopWords().contains(word.form()));
        if (++size > table.length / 2) {
            grow();
        }
        insert(slot);
        return slot;
    }

    private void insert(Slot slot) {
        int index = (int) slot.hash & (table.length - 1);
        slot.next = table[index];
        table[index] = slot;
    }

    private void grow() {
        @Nullable Slot[] old = table;
        table = new Slot[4 * old.length];
        for (Slot first : old) {
            for (Slot slot = first; slot != null; ) {
                Slot next = slot.next;
                insert(slot);
                slot = next;
            }
        }
    }
}
