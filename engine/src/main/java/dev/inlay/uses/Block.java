package dev.inlay.uses;

import dev.inlay.source.Element;
import dev.inlay.source.PlainText;
import dev.inlay.source.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A run of text that a reader sees as one piece: a title, a paragraph, a list item, a cell.
 *
 * @param element the resolved element that it stands directly in
 * @param ordinal which run of that element it is, where lists or tables part its text
 * @param around the marked elements that it is in, outermost first: those that have an id or were brought in
 * @param line where it, or the reference that brought it in, stands in the topic's source
 * @param section the title of its section; may be empty
 */
public record Block(
        Role role, Element element, int ordinal, List<Element> around, int line, String section, List<Span> spans) {

    /** What it is to a reader. */
    public enum Role {
        TITLE,
        SUMMARY,
        HEADING,
        TEXT,
        ITEM,
        /** A list item's further text. */
        SEQUEL,
        TERM,
        CELL,
        NOTE,
        CODE
    }

    /**
     * A piece of its text, with white space as it is written.
     *
     * @param unit the phrase, key or picture that it is, if it has an id or was brought in
     */
    public record Span(String text, @Nullable Unit unit) {}

    public String text() {
        return PlainText.paragraph(joined());
    }

    private String joined() {
        String[] texts = new String[spans.size()];
        Arrays.setAll(texts, i -> spans.get(i).text);
        return texts.length == 1 ? texts[0] : String.join("", texts);
    }

    public int words() {
        return Words.count(joined());
    }

    /** The innermost unit that holds it, other than its topic. */
    public Optional<Unit> unit() {
        for (int i = around.size() - 1; i >= 0; i--) {
            Optional<Unit> unit = Blocks.unit(around.get(i));
            if (unit.isPresent()) {
                return unit;
            }
        }
        return Optional.empty();
    }
}
