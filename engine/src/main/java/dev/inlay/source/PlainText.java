package dev.inlay.source;

import java.util.Set;

/**
 * Text without markup: which elements flow within a line or are hidden, the white space rules of flowing text, and a
 * collector that gives each block a line. Publishing, the reuse report and the fork rules all extract text through it.
 */
public final class PlainText {
    private static final Set<String> PHRASES = Set.of(
            "topic/ph",
            "topic/keyword",
            "topic/term",
            "topic/text",
            "topic/xref",
            "topic/q",
            "topic/cite",
            "topic/tm",
            "topic/image",
            "topic/state",
            "topic/boolean");
    private static final Set<String> ANNOTATIONS =
            Set.of("topic/indexterm", "topic/indextermref", "topic/data", "topic/data-about", "topic/draft-comment");

    private final StringBuilder lines = new StringBuilder();

    public PlainText add(String text) {
        lines.append(text);
        return this;
    }

    /** Marks the edge of a block. Edges that meet give one line break. */
    public PlainText endLine() {
        if (!lines.isEmpty() && lines.charAt(lines.length() - 1) != '\n') {
            lines.append('\n');
        }
        return this;
    }

    @Override
    public String toString() {
        return lines.toString();
    }

    /** Whether an element flows within the line of the text around it. */
    public static boolean isPhrase(Element element) {
        return PHRASES.contains(element.type().base());
    }

    /** Whether an element stands among the words without being one of them, as an index term does. */
    public static boolean isAnnotation(Element element) {
        return ANNOTATIONS.contains(element.type().base());
    }

    /** White space as XML has it. */
    public static boolean isSpace(char c) {
        return c == ' ' || c == '\n' || c == '\t' || c == '\r';
    }

    /** Each run of XML white space as one space. */
    public static String collapse(String text) {
        if (text.indexOf('\n') < 0 && text.indexOf('\t') < 0 && text.indexOf('\r') < 0 && !text.contains("  ")) {
            return text;
        }
        char[] chars = text.toCharArray();
        int length = 0;
        boolean space = false;
        for (char c : chars) {
            if (c > ' ' || !space) {
                chars[length++] = c > ' ' ? c : ' ';
            }
            space = c <= ' ';
        }
        return new String(chars, 0, length);
    }

    /** Collapsed, with no white space of any kind at the ends. */
    public static String line(String text) {
        return collapse(text).strip();
    }

    /** As {@link #line}, but an indent of wide spaces stays: Japanese and Chinese paragraphs start with one. */
    public static String paragraph(String text) {
        return collapse(text).trim().stripTrailing();
    }

    /** At most so many characters and an ellipsis, ending at a word where there is one. */
    public static String shorten(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        int end = text.lastIndexOf(' ', length);
        if (end <= length / 2) {
            end = Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length;
        }
        return text.substring(0, end) + "…";
    }

    /** A {@link #paragraph}, shortened. */
    public static String brief(String text, int length) {
        return shorten(paragraph(text), length);
    }

    /** Whether two texts have the same words, with space in the same places. */
    public static boolean isSameFlow(String one, String other) {
        return collapse(one).equals(collapse(other));
    }
}
