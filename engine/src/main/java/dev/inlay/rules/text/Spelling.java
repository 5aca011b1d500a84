package dev.inlay.rules.text;

import java.text.Normalizer;
import java.util.Arrays;

/** How near two words in lower case are in their spelling. */
final class Spelling {
    private static final int SHORTEST = 3;

    private Spelling() {}

    /**
     * Whether one slip of the fingers parts them. A first letter that differs mostly makes another word, as "kein" is of
     * "ein", so it does not count.
     */
    static boolean isClose(String one, String other) {
        return isScrambled(one, other)
                || (Math.max(one.length(), other.length()) >= SHORTEST
                        && one.charAt(0) == other.charAt(0)
                        && differInOneLetter(one, other));
    }

    /** Whether they have the same letters: two are swapped, one is doubled, or an accent or an apostrophe is missing. */
    static boolean isScrambled(String one, String other) {
        return isSwap(one, other) || bare(one).equals(bare(other));
    }

    private static String bare(String word) {
        return Normalizer.normalize(word, Normalizer.Form.NFD)
                .replaceAll("[\\p{InCombiningDiacriticalMarks}'’]", "")
                .replaceAll("(.)\\1+", "$1");
    }

    private static boolean isSwap(String one, String other) {
        int at = Arrays.mismatch(one.toCharArray(), other.toCharArray());
        return one.length() == other.length()
                && at >= 0
                && at + 1 < one.length()
                && one.charAt(at) == other.charAt(at + 1)
                && one.charAt(at + 1) == other.charAt(at)
                && one.endsWith(other.substring(at + 2));
    }

    private static boolean differInOneLetter(String one, String other) {
        String longer = one.length() >= other.length() ? one : other;
        String shorter = one.length() >= other.length() ? other : one;
        int at = Arrays.mismatch(longer.toCharArray(), shorter.toCharArray());
        if (at < 0 || longer.length() - shorter.length() > 1) {
            return false;
        }
        return longer.substring(at + 1).equals(shorter.substring(longer.length() == shorter.length() ? at + 1 : at));
    }
}
