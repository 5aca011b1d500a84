package dev.inlay.publish.search;

import dev.inlay.source.QuickHash;
import org.jspecify.annotations.Nullable;

/** A stem or a form of a word, with the hashes that place it in the index. They are worked out once, as it recurs by the thousand. */
public final class Term {
    private static final int KEY_LETTERS = 4;
    private static final int SHORTEST_SPELT = 3;

    final long hash;

    /** Picks its shard of terms. */
    final int byStart;

    /** Pick its shards of words; -1 if no typo in it is forgiven. */
    final int byFirstTwo;

    final int byLastTwo;

    private final String text;

    public Term(String text) {
        boolean isSpelt = text.length() >= SHORTEST_SPELT && !Character.isDigit(text.charAt(0));
        this.text = text;
        this.hash = QuickHash.of(text);
        this.byStart = Shards.spread(start(text));
        this.byFirstTwo = isSpelt ? Shards.spread(text.substring(0, 2)) : -1;
        this.byLastTwo = isSpelt ? Shards.spread(text.substring(text.length() - 2)) : -1;
    }

    /** One Han character is often a word, so all that start with it lie together. */
    private static String start(String text) {
        int first = text.isEmpty() ? 0 : text.codePointAt(0);
        boolean han = Tokenizer.isUnspaced(first) && Character.UnicodeScript.of(first) == Character.UnicodeScript.HAN;
        return text.substring(0, han ? Character.charCount(first) : Math.min(KEY_LETTERS, text.length()));
    }

    public String text() {
        return text;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Term term && hash == term.hash && text.equals(term.text);
    }

    @Override
    public int hashCode() {
        return (int) hash;
    }
}
