package dev.inlay.rules.text;

import dev.inlay.source.PlainText;
import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * A word, a space, a mark of punctuation or a tag.
 *
 * @param guard what it is part of, where a change to it is never trivial; else empty
 */
public record Token(Kind kind, String text, String guard) {
    private static final Set<UnicodeScript> WITHOUT_SPACES =
            EnumSet.of(UnicodeScript.HAN, UnicodeScript.HIRAGANA, UnicodeScript.KATAKANA);
    private static final int FIRST_WITHOUT_SPACES = 0x2E80;

    /** A block's tag also parts words; an inline tag does not. */
    public enum Kind {
        TEXT,
        INLINE_TAG,
        BLOCK_TAG
    }

    /** The words, spaces and marks of plain text. */
    public static List<Token> split(String text, String guard) {
        List<Token> tokens = new ArrayList<>();
        for (int start = 0; start < text.length(); ) {
            int end = end(text, start);
            tokens.add(new Token(Kind.TEXT, text.substring(start, end), guard));
            start = end;
        }
        return tokens;
    }

    private static int end(String text, int start) {
        int at = start;
        boolean space = PlainText.isSpace(text.charAt(start));
        while (at < text.length() && (space ? PlainText.isSpace(text.charAt(at)) : isInWord(text, at))) {
            at += Character.charCount(text.codePointAt(at));
        }
        return at > start ? at : start + Character.charCount(text.codePointAt(start));
    }

    /** "Don't" and "1.5" are one word each. In scripts without spaces, each character is one. */
    private static boolean isInWord(String text, int at) {
        int c = text.codePointAt(at);
        int next = at + 1 < text.length() ? text.codePointAt(at + 1) : ' ';
        return switch (c) {
            case '_' -> true;
            case '\'', '’' -> Character.isLetter(next);
            case '.', ',', ':' -> at > 0 && Character.isDigit(text.charAt(at - 1)) && Character.isDigit(next);
            default ->
                isLetterMarkOrNumber(c) && (c < FIRST_WITHOUT_SPACES || !WITHOUT_SPACES.contains(UnicodeScript.of(c)));
        };
    }

    private static boolean isLetterMarkOrNumber(int c) {
        // Character numbers these eleven categories in one run.
        int type = Character.getType(c);
        return type >= Character.UPPERCASE_LETTER && type <= Character.OTHER_NUMBER;
    }

    boolean isWord() {
        return kind == Kind.TEXT && Character.isLetterOrDigit(text.codePointAt(0));
    }

    boolean isSpace() {
        return kind == Kind.TEXT && text.isBlank();
    }
}
