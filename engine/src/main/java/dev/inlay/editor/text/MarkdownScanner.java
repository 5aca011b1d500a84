package dev.inlay.editor.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the references in Markdown that may be half typed, as the DITA elements that they stand for. It knows no blocks:
 * headings and ids come from the parsed file.
 */
final class MarkdownScanner {
    private static final Pattern PIECE = Pattern.compile(String.join(
            "|",
            "(?<fence>(?ms:^ {0,3}(?<ticks>```|~~~).*?(?:^ {0,3}\\k<ticks>|\\z)))",
            "(?<code>`[^`\\n]+`|\\\\.)",
            "(?<tag><[a-z][\\w-]*\\s)",
            "!?\\[[^\\]\\[\\n]*\\]\\(<?(?<href>[^)\\s>]*)(?:[^)\\n]*\\))?",
            "(?m:^) {0,3}\\[[^\\]\\n]+\\]: *<?(?<defined>[^\\s>]*)",
            "!?(?:\\[[^\\]\\[\\n]*\\])?\\[(?<key>[\\w./-]*)(?:\\](?![(\\[])|(?![^\\[\\n]*\\]))"));

    private MarkdownScanner() {}

    static TypedText.Markup scan(String text) {
        TypedElement document = TypedElement.document(text.length());
        Matcher piece = PIECE.matcher(text);
        for (int from = 0; from < text.length() && piece.find(from); ) {
            from = piece.end();
            if (piece.group("tag") != null) {
                from = XmlScanner.startTag(text, piece.start(), document)
                        .startTag()
                        .end();
            } else if (piece.group("href") != null) {
                add(document, piece, "href", "href");
            } else if (piece.group("defined") != null) {
                add(document, piece, "defined", "href");
            } else if (piece.group("key") != null) {
                add(document, piece, "key", "keyref");
            }
        }
        return new TypedText.Markup(document, List.of());
    }

    private static void add(TypedElement document, Matcher piece, String group, String attribute) {
        Span value = new Span(piece.start(group), piece.end(group));
        boolean complete = value.end() < piece.end();
        TypedElement.Ending ending = complete ? TypedElement.Ending.EMPTY : TypedElement.Ending.UNFINISHED;
        Span name = new Span(value.start(), value.start());
        var unused = new TypedElement(
                document,
                piece.group().startsWith("!") ? "image" : "xref",
                new Span(piece.start(), piece.end()),
                ending,
                List.of(new TypedAttribute(attribute, name, value, piece.group(group), complete)));
    }
}
