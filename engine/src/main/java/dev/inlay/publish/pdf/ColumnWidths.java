package dev.inlay.publish.pdf;

import dev.inlay.publish.tree.Lengths;
import dev.inlay.publish.tree.Tag;
import java.util.Arrays;
import java.util.List;

/** Chooses a printed table's column widths and type size from its content, as FOP has only fixed layout. */
final class ColumnWidths {
    private static final double SIZE = 8.6;
    private static final double SMALLEST = 6;
    /** In ems: the widest word that a column makes room for, and the longest line that still earns it more. */
    private static final double WIDEST_WORD = 15;

    private static final double LONGEST_LINE = 45;
    /** FOP keeps the room of "MMM" for a page number that it does not know yet. */
    private static final double PAGE_NUMBER = 2.7;

    private static final double TALLEST_ROTATED = 16;

    private final double[] least;
    private final double[] most;
    private final double[] widths;
    private final double size;
    private double word;
    private double line;
    private double widestWord;
    private double longestLine;

    ColumnWidths(Tag group, double room) {
        List<Tag> columns = group.tags("col");
        least = new double[columns.size()];
        most = new double[columns.size()];
        widths = new double[columns.size()];
        Arrays.fill(least, 1.5);
        group.tags()
                .forEach(section ->
                        section.tags("row").forEach(row -> row.tags("entry").forEach(this::measure)));
        double free = room - columns.size() * Fitting.CELL_PADDING;
        size = Math.max(
                SMALLEST,
                Math.min(SIZE, Math.floor(10 * free / Arrays.stream(least).sum()) / 10));
        double[] needs = Arrays.stream(least)
                .map(ems -> ems * size + Fitting.CELL_PADDING)
                .toArray();
        double[] wants = new double[columns.size()];
        for (int i = 0; i < wants.length; i++) {
            double given = Lengths.points(columns.get(i).get("width") + "pt") / 100 * room;
            wants[i] = Math.max(0.01, given > 0 ? given - needs[i] : (most[i] - least[i] + 1) * size);
        }
        double spare = room - Arrays.stream(needs).sum();
        double wanted = Arrays.stream(wants).sum();
        for (int i = 0; i < wants.length; i++) {
            widths[i] = spare >= 0 ? needs[i] + spare * wants[i] / wanted : needs[i] * room / (room - spare);
            columns.get(i).set("width", Lengths.number(Math.max(0.01, 100 * widths[i] / room)));
        }
    }

    double size() {
        return size;
    }

    double width(Tag cell) {
        int first = Lengths.count(cell.get("column"), 1) - 1;
        return Arrays.stream(widths, first, first + Lengths.count(cell.get("colspan"), 1))
                .sum();
    }

    private void measure(Tag cell) {
        widestWord = 0;
        longestLine = 0;
        measure(cell, false);
        if (cell.has("rotate")) {
            cell.set("rotate", Lengths.number(Math.max(1, Math.min(longestLine, TALLEST_ROTATED)) * SIZE + 2) + "pt");
            widestWord = 1.5 * Math.ceil(longestLine / TALLEST_ROTATED);
            longestLine = widestWord;
        }
        int first = Lengths.count(cell.get("column"), 1) - 1;
        int span = Lengths.count(cell.get("colspan"), 1);
        for (int i = first; i < first + span; i++) {
            least[i] = Math.max(least[i], Math.min(widestWord + 0.1, WIDEST_WORD) / span);
            most[i] = Math.max(most[i], Math.max(least[i], Math.min(longestLine, LONGEST_LINE) / span));
        }
    }

    private void measure(Tag tag, boolean inCode) {
        if (tag.isBlock()) {
            word = tag.is("li") || tag.is("note") ? 2.5 : 0;
            line = word;
        }
        if (tag.is("page")) {
            advance(PAGE_NUMBER);
        } else if (tag.is("image") || tag.is("drawing") || tag.is("tgroup")) {
            advance(tag.is("tgroup") ? WIDEST_WORD : Lengths.points(tag.get("width")) / SIZE);
            return;
        }
        boolean code = inCode || Fitting.isCode(tag);
        for (Object child : tag.children()) {
            if (child instanceof Tag inner) {
                measure(inner, code);
                continue;
            }
            String text = (String) child;
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                word = c == ' ' || c == '\n' || c >= 0x2E80 ? -Fitting.advance(c, code) : word;
                line = c == '\n' ? 0 : line;
                advance(Fitting.advance(c, code));
            }
        }
    }

    private void advance(double ems) {
        word += ems;
        line += ems;
        widestWord = Math.max(widestWord, word);
        longestLine = Math.max(longestLine, line);
    }
}
