package dev.inlay.uses;

/** What counts as a word: a run of letters and digits, or one character of a script that is written without spaces. */
public final class Words {
    private Words() {}

    public static int count(String text) {
        int count = 0;
        boolean inWord = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean letter = isLetter(c);
            count += letter && (!inWord || standsAlone(c)) ? 1 : 0;
            inWord = letter && !standsAlone(c);
        }
        return count;
    }

    /** A hash of each word, whatever its case. */
    static long[] hashes(String text) {
        long[] hashes = new long[count(text)];
        int at = -1;
        boolean inWord = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean letter = isLetter(c);
            if (letter) {
                at += !inWord || standsAlone(c) ? 1 : 0;
                hashes[at] = hashes[at] * 1_000_003 + (c < 0x80 ? c | 0x20 : Character.toLowerCase(c));
            }
            inWord = letter && !standsAlone(c);
        }
        return hashes;
    }

    private static boolean isLetter(char c) {
        return c < 0x80
                ? ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || (c >= '0' && c <= '9')
                : Character.isLetterOrDigit(c);
    }

    /** Kana and Han. */
    private static boolean standsAlone(char c) {
        return c >= 0x3040 && c <= 0x9FFF;
    }
}
