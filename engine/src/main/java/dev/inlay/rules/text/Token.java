package dev.inlay.rules.text;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A word, a space, a mark of punctuation or a tag.
 *
 * @param guard what it is part of, where a change to it is never trivial; else empty
 */
public record Token(Kind kind, String text, String guard) {
    static final Pattern PIECES = Pattern.compile(
            "\\s+|[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]|(?:[\\p{L}\\p{M}\\p{N}_&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]]|['’](?=\\p{L})|(?<=\\d)[.,:](?=\\d))++|.",
            Pattern.DOTALL);

    /** A block's tag also parts words; an inline tag does not. */
    public enum Kind {
        TEXT,
        INLINE_TAG,
        BLOCK_TAG
    }

    /** The words, spaces and marks of plain text. */
    public static List<Token> split(String text, String guard) {
        return PIECES.matcher(text)
                .results()
                .map(piece -> new Token(Kind.TEXT, piece.group(), guard))
                .toList();
    }

    boolean isWord() {
        return kind == Kind.TEXT && Character.isLetterOrDigit(text.codePointAt(0));
    }

    boolean isSpace() {
        return kind == Kind.TEXT && text.isBlank();
    }
}
