package dev.inlay.rules.text;

import dev.inlay.source.PlainText;
import java.util.ArrayList;
import java.util.List;

/** Cuts well-formed XML, as it was typed, into the pieces that a writer adds and removes. */
public final class Markup {
    private Markup() {}

    /** What stands between an element's tags. */
    public static String content(String element) {
        StartTag tag = StartTag.at(element, 0);
        return tag.isEmpty() ? "" : element.substring(tag.text().length(), element.lastIndexOf("</"));
    }

    /** The elements, comments and sentences of some content, each with the space before it. Space at the end is left out. */
    public static List<String> pieces(String content) {
        List<String> pieces = new ArrayList<>();
        int at = 0;
        while (at < content.length()) {
            int open = content.indexOf('<', at);
            String text =
                    content.substring(at, open < 0 ? content.length() : open).stripTrailing();
            if (!text.isEmpty()) {
                Wording.SENTENCE_END.splitAsStream(text).forEach(pieces::add);
            }
            if (open < 0) {
                break;
            }
            int end = end(content, open);
            pieces.add(content.substring(at + text.length(), end));
            at = end;
        }
        return pieces;
    }

    public static boolean isElement(String piece) {
        String text = piece.stripLeading();
        return text.startsWith("<") && !text.startsWith("<!") && !text.startsWith("<?");
    }

    /** The space that a piece starts with. */
    public static String lead(String piece) {
        return piece.substring(0, piece.length() - piece.stripLeading().length());
    }

    /** The space that some content ends with. */
    public static String trail(String content) {
        return content.substring(content.stripTrailing().length());
    }

    /** A piece's words, without its tags. */
    public static String text(String piece) {
        return PlainText.line(piece.replaceAll("(?s)<!--.*?-->|<[^>]*>", " "));
    }

    /** A piece's sentences. */
    public static List<String> sentences(String piece) {
        return Wording.SENTENCE_END
                .splitAsStream(text(piece))
                .map(String::strip)
                .filter(sentence -> !sentence.isEmpty())
                .toList();
    }

    /** Equal for pieces that differ only in layout. */
    public static String key(String piece) {
        return PlainText.line(piece).replace("> <", "><");
    }

    /** Whether the text is one element whose tags all close. */
    public static boolean isBalanced(String element) {
        try {
            return isElement(element) && end(element, 0) == element.length();
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private static int end(String content, int start) {
        int depth = 0;
        int at = start;
        do {
            at = after(content, "<", at) - 1;
            if (content.startsWith("<!--", at)) {
                at = after(content, "-->", at);
            } else if (content.startsWith("<![CDATA[", at)) {
                at = after(content, "]]>", at);
            } else if (content.startsWith("<?", at)) {
                at = after(content, "?>", at);
            } else {
                StartTag tag = StartTag.at(content, at);
                if (content.startsWith("</", at)) {
                    depth--;
                } else if (!tag.isEmpty()) {
                    depth++;
                }
                at += tag.text().length();
            }
        } while (depth > 0);
        return at;
    }

    private static int after(String content, String mark, int from) {
        int at = content.indexOf(mark, from);
        if (at < 0) {
            throw new IllegalArgumentException("no " + mark + " after offset " + from);
        }
        return at + mark.length();
    }
}
