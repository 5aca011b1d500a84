package dev.inlay.editor.text;

import dev.inlay.concurrent.Once;
import dev.inlay.message.Location;
import dev.inlay.source.Documents;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/**
 * One file's text, with the arithmetic of positions. The protocol, the XML parser and Java's strings all count UTF-16
 * code units, and end a line at LF, CRLF or CR. Immutable.
 */
public final class TypedText {
    private final String path;
    private final String text;
    private final int[] lineStarts;
    private final Once<Markup> markup;

    /**
     * What a scanner found.
     *
     * @param document holds the top elements, and has no tags itself
     * @param stray pieces that belong to no element, such as an end tag without a start
     */
    public record Markup(TypedElement document, List<Span> stray) {}

    public TypedText(String path, String text) {
        this.path = path;
        this.text = text;
        this.lineStarts = lineStarts(text);
        this.markup = new Once<>(() -> isMarkdown() ? MarkdownScanner.scan(text) : XmlScanner.scan(text));
    }

    private static int[] lineStarts(String text) {
        IntStream.Builder starts = IntStream.builder().add(0);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
                starts.add(i + 1);
            }
        }
        return starts.build().toArray();
    }

    /** From the top of the doc repo. */
    public String path() {
        return path;
    }

    public String text() {
        return text;
    }

    public String text(Span span) {
        return text.substring(span.start(), span.end());
    }

    public boolean isMarkdown() {
        return Documents.Syntax.of("", path) != Documents.Syntax.XML;
    }

    public Markup markup() {
        return markup.get();
    }

    /** A position past the end of its line means that end, as the protocol has it. */
    public int offset(Position position) {
        if (position.getLine() >= lineStarts.length) {
            return text.length();
        }
        Span line = line(Math.max(0, position.getLine()));
        return line.start() + Math.max(0, Math.min(position.getCharacter(), line.end() - line.start()));
    }

    /** Of a place in a message, which counts from 1. */
    public int offset(Location place) {
        return offset(new Position(Math.max(0, place.line() - 1), Math.max(0, place.column() - 1)));
    }

    public Position position(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Position(line, offset - lineStarts[line]);
    }

    public Location location(int offset) {
        Position position = position(offset);
        return new Location(path, position.getLine() + 1, position.getCharacter() + 1);
    }

    public Range range(Span span) {
        return new Range(position(span.start()), position(span.end()));
    }

    public Span span(Range range) {
        int start = offset(range.getStart());
        return new Span(start, Math.max(start, offset(range.getEnd())));
    }

    /** A line, counted from 0, without its line end. */
    public Span line(int index) {
        int line = Math.min(index, lineStarts.length - 1);
        int end = line + 1 < lineStarts.length ? lineStarts[line + 1] : text.length();
        while (end > lineStarts[line] && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return new Span(lineStarts[line], end);
    }

    /** Without the white space at its ends. */
    public Span trimmed(Span span) {
        String inner = text(span);
        int start = span.end() - inner.stripLeading().length();
        return new Span(start, start + inner.strip().length());
    }

    /** With a range replaced. */
    public TypedText with(Range range, String replacement) {
        Span span = span(range);
        return new TypedText(path, text.substring(0, span.start()) + replacement + text.substring(span.end()));
    }

    /** The element whose start tag is at a place that the parser gave. Markdown's places have no true column. */
    public Optional<TypedElement> elementAt(Location place) {
        if (place.line() == 0 || isMarkdown()) {
            return Optional.empty();
        }
        int offset = offset(place);
        return markup().document().startingAt(offset);
    }

    /** What to mark for a place: the start tag that is there, else the rest of its line. */
    public Span spanAt(Location place) {
        return elementAt(place).map(TypedElement::startTag).orElseGet(() -> {
            Span line = line(Math.max(0, place.line() - 1));
            Span rest = trimmed(new Span(offset(place), Math.max(offset(place), line.end())));
            return isMarkdown() || rest.start() == rest.end() ? trimmed(line) : rest;
        });
    }
}
