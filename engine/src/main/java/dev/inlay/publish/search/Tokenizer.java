package dev.inlay.publish.search;

import java.text.Normalizer;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Cuts text into the tokens of the search index. {@code search-words.js} cuts a query by the same rules. */
final class Tokenizer {
    /** Scripts that put no space between words, or join particles to them. They go by pairs of characters. */
    private static final Set<Character.UnicodeScript> UNSPACED = EnumSet.of(
            Character.UnicodeScript.HAN,
            Character.UnicodeScript.HIRAGANA,
            Character.UnicodeScript.KATAKANA,
            Character.UnicodeScript.HANGUL,
            Character.UnicodeScript.THAI,
            Character.UnicodeScript.LAO,
            Character.UnicodeScript.KHMER,
            Character.UnicodeScript.MYANMAR);

    /** It lengthens a vowel in either kana, and so belongs to neither script. */
    private static final int LONG_VOWEL = 'ー';

    private static final int FIRST_UNSPACED = 0x0E00;
    private static final int ASCII = 0x80;
    private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f]");
    private static final Pattern INVISIBLE = Pattern.compile("[\\u00ad\\u2060]");

    private Tokenizer() {}

    /** Takes a token as a range of characters. */
    interface Sink {
        void accept(char[] text, int from, int to);
    }

    /** Gives each word as it is written. Of unspaced text it gives each pair of neighbours, and the last character. */
    static void each(String text, Sink tokens) {
        char[] chars = (text + ' ').toCharArray();
        int start = 0;
        boolean plain = true;
        for (int i = 0; i < chars.length; i++) {
            char c = chars[i];
            if (c >= 'a' && c <= 'z') {
                continue;
            }
            if (c >= ASCII) {
                plain = false;
            } else if (!isCapitalOrDigit(c)) {
                if (!plain) {
                    eachBeyondAscii(
                            text.substring(start, i), token -> tokens.accept(token.toCharArray(), 0, token.length()));
                } else if (i > start) {
                    tokens.accept(chars, start, i);
                }
                start = i + 1;
                plain = true;
            }
        }
    }

    private static boolean isCapitalOrDigit(char c) {
        return (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
    }

    private static void eachBeyondAscii(String written, Consumer<String> tokens) {
        // A trademark sign would become the letters TM at the end of its word.
        String visible =
                INVISIBLE.matcher(written).replaceAll("").replace('™', ' ').replace('℠', ' ');
        int[] text =
                Normalizer.normalize(visible, Normalizer.Form.NFKC).codePoints().toArray();
        int at = 0;
        while (at < text.length) {
            int length = 1;
            if (isUnspaced(text[at])) {
                boolean pair = at + 1 < text.length && isUnspaced(text[at + 1]);
                tokens.accept(new String(text, at, pair ? 2 : 1));
            } else if (isInWord(text[at])) {
                while (at + length < text.length && isInWord(text[at + length]) && !isUnspaced(text[at + length])) {
                    length++;
                }
                tokens.accept(new String(text, at, length));
            }
            at += length;
        }
    }

    private static boolean isInWord(int c) {
        int type = Character.getType(c);
        return Character.isLetterOrDigit(c)
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
    }

    static boolean isUnspaced(int c) {
        return c >= FIRST_UNSPACED && (c == LONG_VOWEL || UNSPACED.contains(Character.UnicodeScript.of(c)));
    }

    /** Without case or accents. */
    static String fold(String token) {
        String lower = token.toLowerCase(Locale.ROOT);
        for (int i = 0; i < lower.length(); i++) {
            if (lower.charAt(i) >= ASCII) {
                String bare = ACCENTS.matcher(Normalizer.normalize(lower, Normalizer.Form.NFD))
                        .replaceAll("");
                return Normalizer.normalize(bare, Normalizer.Form.NFC).replace("ß", "ss");
            }
        }
        return lower;
    }
}
