package dev.inlay.rules.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jgit.diff.Edit;

/** How a wording changed, word by word. Tags are shown only where they changed. */
public record WordDiff(List<Piece> pieces) {
    private static final int WORDS_AROUND = 7;

    /** What happened to a piece. */
    public enum Kind {
        SAME,
        REMOVED,
        ADDED
    }

    /** A stretch of text. */
    public record Piece(Kind kind, String text) {}

    /** The changes, each with a few words around it. */
    public static WordDiff of(List<Token> before, List<Token> after) {
        List<Piece> pieces = new ArrayList<>();
        int done = 0;
        for (Edit edit : stretches(before, after)) {
            add(pieces, Kind.SAME, shortened(plain(before.subList(done, edit.getBeginA())), !pieces.isEmpty(), true));
            add(pieces, Kind.REMOVED, joined(before.subList(edit.getBeginA(), edit.getEndA())));
            add(pieces, Kind.ADDED, joined(after.subList(edit.getBeginB(), edit.getEndB())));
            done = edit.getEndA();
        }
        if (!pieces.isEmpty()) {
            add(pieces, Kind.SAME, shortened(plain(before.subList(done, before.size())), true, false));
        }
        return new WordDiff(List.copyOf(pieces));
    }

    /** Only what was removed and added, which is equal for the same edit in different places. */
    public List<Piece> changes() {
        return pieces.stream().filter(piece -> piece.kind() != Kind.SAME).toList();
    }

    /** The edits, joined where only a space or one word stands between them. */
    private static List<Edit> stretches(List<Token> before, List<Token> after) {
        List<Edit> joined = new ArrayList<>();
        for (Edit edit : edits(before, after)) {
            Edit last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            List<Token> between = before.subList(last == null ? 0 : last.getEndA(), edit.getBeginA());
            if (last != null
                    && between.stream().allMatch(token -> token.kind() == Token.Kind.TEXT)
                    && between.stream().filter(Token::isWord).count() <= 1) {
                joined.set(
                        joined.size() - 1,
                        new Edit(last.getBeginA(), edit.getEndA(), last.getBeginB(), edit.getEndB()));
            } else {
                joined.add(edit);
            }
        }
        return joined;
    }

    static List<Edit> edits(List<Token> before, List<Token> after) {
        return Alignment.edits(
                before.stream().map(Token::text).toList(),
                after.stream().map(Token::text).toList());
    }

    private static void add(List<Piece> pieces, Kind kind, String text) {
        if (!text.isEmpty()) {
            pieces.add(new Piece(kind, text));
        }
    }

    private static String joined(List<Token> tokens) {
        return tokens.stream().map(Token::text).collect(Collectors.joining());
    }

    private static String plain(List<Token> tokens) {
        return tokens.stream()
                .map(token -> switch (token.kind()) {
                    case TEXT -> token.text();
                    case BLOCK_TAG -> " ";
                    case INLINE_TAG -> "";
                })
                .collect(Collectors.joining())
                .replaceAll("\\s+", " ");
    }

    private static String shortened(String text, boolean keepStart, boolean keepEnd) {
        String trimmed = text;
        if (!keepStart) {
            trimmed = text.stripLeading();
        } else if (!keepEnd) {
            trimmed = text.stripTrailing();
        }
        List<String> words = List.of(trimmed.split("(?<= )|(?<=[。、])", -1));
        int start = keepStart ? WORDS_AROUND : 0;
        int end = keepEnd ? WORDS_AROUND : 0;
        if (words.size() <= start + end + 2) {
            return trimmed;
        }
        return String.join("", words.subList(0, start))
                + (keepEnd ? "... " : "...")
                + String.join("", words.subList(words.size() - end, words.size()));
    }

    /** On one line, marked as {@code git diff --word-diff} marks it. */
    @Override
    public String toString() {
        return pieces.stream()
                .map(piece -> switch (piece.kind()) {
                    case SAME -> piece.text();
                    case REMOVED -> "[-" + piece.text() + "-]";
                    case ADDED -> "{+" + piece.text() + "+}";
                })
                .collect(Collectors.joining())
                .replace("\n", "\\n")
                .replaceAll("\\p{Cc}", " ");
    }
}
