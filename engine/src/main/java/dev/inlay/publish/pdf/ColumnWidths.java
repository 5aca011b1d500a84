package dev.inlay.publish.pdf;

import dev.inlay.publish.tree.Lengths;
import dev.inlay.publish.tree.Tag;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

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

    /** A column with a given length is widened if that is less than this part of its longest word. */
    private static final double TOO_NARROW = 0.6;

    private final TextWidths text;
    private final double largest;
    private final double[] least;
    private final double[] most;
    private final double[] widths;
    private final double size;
    private double word;
    private double line;
    private double widestWord;
    private double longestLine;

    /** @param scale the table's {@code scale}, as a factor */
    ColumnWidths(Tag group, double room, double scale, TextWidths.Type type, TextWidths text) {
        this.text = text;
        this.largest = SIZE * scale;
        List<Tag> columns = group.tags("col");
        least = new double[columns.size()];
        most = new double[columns.size()];
        widths = new double[columns.size()];
        Arrays.fill(least, 1.5);
        for (Tag section : group.tags()) {
            section.tags("row")
                    .forEach(row -> row.tags("entry")
                            .forEach(cell ->
                                    measureCell(cell, type.inside(section).inside(row))));
        }
        List<Integer> flexible = fix(columns, room);
        double rest = room - Arrays.stream(widths).sum();
        double ems = flexible.stream().mapToDouble(i -> least[i]).sum();
        double fitting = flexible.isEmpty()
                ? largest
                : Math.floor(10 * (rest - flexible.size() * Fitting.CELL_PADDING) / ems) / 10;
        size = Math.min(largest, Math.max(SMALLEST, fitting));
        share(columns, flexible, rest);
        double total = Arrays.stream(widths).sum();
        for (int i = 0; i < widths.length; i++) {
            columns.get(i).set("width", Lengths.number(Math.max(0.01, 100 * widths[i] / total)));
        }
        if (flexible.isEmpty()) {
            group.set("width", Lengths.number(total) + "pt");
        }
    }

    /** Gives columns the lengths that their writer did, and returns the others. If the lengths leave those no room, they count only as shares. */
    private List<Integer> fix(List<Tag> columns, double room) {
        double needed = 0;
        for (int i = 0; i < widths.length; i++) {
            double length = Lengths.points(columns.get(i).get("length") + "pt");
            double needs = least[i] * largest + Fitting.CELL_PADDING;
            widths[i] = length > 0 && length < TOO_NARROW * needs ? needs : length;
            needed += widths[i] > 0 ? widths[i] : least[i] * SMALLEST + Fitting.CELL_PADDING;
        }
        if (needed > room) {
            Arrays.fill(widths, 0);
        }
        return IntStream.range(0, widths.length)
                .filter(i -> widths[i] == 0)
                .boxed()
                .toList();
    }

    /** Each column gets what its longest word needs, and the rest goes by the shares given, else by the length of the lines. */
    private void share(List<Tag> columns, List<Integer> flexible, double room) {
        IntToDoubleFunction given = i -> Lengths.points(columns.get(i).get("width") + "pt");
        double shares = flexible.stream().mapToDouble(given::applyAsDouble).sum();
        double[] needs = new double[widths.length];
        double[] wants = new double[widths.length];
        for (int i : flexible) {
            needs[i] = least[i] * size + Fitting.CELL_PADDING;
            wants[i] = Math.max(
                    0.01,
                    shares > 0 ? given.applyAsDouble(i) / shares * room - needs[i] : (most[i] - least[i] + 1) * size);
        }
        double spare = room - Arrays.stream(needs).sum();
        double wanted = Arrays.stream(wants).sum();
        for (int i : flexible) {
            widths[i] = spare >= 0 ? needs[i] + spare * wants[i] / wanted : needs[i] * room / (room - spare);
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

    private void measureCell(Tag cell, TextWidths.Type type) {
        widestWord = 0;
        longestLine = 0;
        measure(cell, type);
        if (cell.has("rotate")) {
            cell.set(
                    "rotate", Lengths.number(Math.max(1, Math.min(longestLine, TALLEST_ROTATED)) * largest + 2) + "pt");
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

    private void measure(Tag tag, TextWidths.Type outer) {
        if (tag.isBlock() || tag.is("br")) {
            word = tag.is("li") || tag.is("note") ? 2.5 : 0;
            line = word;
        }
        if (tag.is("page")) {
            advance(PAGE_NUMBER);
        } else if (tag.is("image") || tag.is("drawing") || tag.is("tgroup")) {
            advance(tag.is("tgroup") ? WIDEST_WORD : Lengths.points(tag.get("width")) / largest);
            return;
        }
        TextWidths.Type type = outer.inside(tag);
        for (Object child : tag.children()) {
            if (child instanceof Tag inner) {
                measure(inner, type);
                continue;
            }
            String words = (String) child;
            for (int i = 0; i < words.length(); i++) {
                char c = words.charAt(i);
                double width = text.of(words, i, type);
                word = c == ' ' || c == '\n' || c >= 0x2E80 ? -width : word;
                line = c == '\n' ? 0 : line;
                advance(width);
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
