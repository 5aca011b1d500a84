package dev.inlay.rules.text;

import java.util.HashMap;
import java.util.Map;

/** How often each word stands in a doc repo. That is all the dictionary there is, so it serves any language and any jargon. */
public final class WordCounts {
    /** A word may be rare and still stand this often, as a slip does that was pasted. */
    private static final int MOST_OF_A_RARE_WORD = 3;

    private static final int WORDS_FOR_ONE_MORE = 100_000;
    private static final int WORDS_FOR_ONE_MORE_TIME = 2_000;
    private static final int LARGEST_FACTOR = 10;

    private final Map<String, Integer> counts = new HashMap<>();
    private int total;

    public void add(String text) {
        for (String word : Wording.words(text)) {
            counts.merge(word, 1, Integer::sum);
            total++;
        }
    }

    boolean isRare(String word) {
        return count(word) <= MOST_OF_A_RARE_WORD + total / WORDS_FOR_ONE_MORE;
    }

    /** Twice as frequent in a small doc repo, and up to ten times in a large one. */
    boolean isCommonBeside(String word, String rare) {
        int factor = Math.min(LARGEST_FACTOR, Math.max(2, total / WORDS_FOR_ONE_MORE_TIME));
        return count(word) >= factor * Math.max(1, count(rare));
    }

    private int count(String word) {
        return counts.getOrDefault(word, 0);
    }
}
