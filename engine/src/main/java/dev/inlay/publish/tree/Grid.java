package dev.inlay.publish.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Places a table's cells. Filtering can leave rows short, spans hanging and columns empty, which XSL-FO refuses and
 * HTML forbids; the grid pads, clips and drops them.
 */
public final class Grid {
    public static final int WIDEST = 1000;

    private record Cell(Tag tag, int row, int column, int columns, int rows) {}

    private record Section(Tag tag, List<Cell> cells) {}

    private final List<Section> sections = new ArrayList<>();
    private List<Cell> cells = new ArrayList<>();
    private int[] busyUntil = new int[8];
    private int row;
    private int next;

    /** Starts a head or a body. No cell spans from one into another. */
    public void start() {
        cells = new ArrayList<>();
        Arrays.fill(busyUntil, 0);
        row = -1;
    }

    public void end(Tag section) {
        if (!cells.isEmpty()) {
            sections.add(new Section(section, cells));
        }
    }

    public void row() {
        row++;
        next = 0;
    }

    /** The first free column of this row from the one wanted. */
    public int free(int wanted) {
        int column = Math.max(next, wanted);
        while (isBusy(column)) {
            column++;
        }
        return column;
    }

    public Tag place(Tag cell, int column, int columns, int rows) {
        int span = 1;
        while (span < Math.min(columns, WIDEST) && !isBusy(column + span)) {
            span++;
        }
        next = column + span;
        if (next > busyUntil.length) {
            busyUntil = Arrays.copyOf(busyUntil, 2 * next);
        }
        Arrays.fill(busyUntil, column, next, row + Math.max(1, rows));
        cells.add(new Cell(cell, row, column, span, Math.max(1, rows)));
        return cell;
    }

    /** Fills a group with its columns and sections. A row or column in which no cell starts is dropped. */
    public void finish(Tag group, List<String> widths) {
        BitSet columns = new BitSet();
        sections.forEach(section -> section.cells().forEach(cell -> columns.set(cell.column())));
        int[] columnAt = ranks(columns);
        double[] shares = new double[columns.cardinality()];
        double[] lengths = new double[shares.length];
        boolean given = false;
        for (int i = 0; i < Math.max(widths.size(), columns.length()); i++) {
            String width = i < widths.size() ? widths.get(i).strip() : "";
            given |= columns.get(i) && !width.isEmpty();
            if (columns.get(i)) {
                shares[rank(columnAt, i)] = share(width);
                lengths[rank(columnAt, i)] = width.matches(".*[A-Za-z]") ? Lengths.points(width) : 0;
            }
        }
        double total = Arrays.stream(shares).sum();
        boolean even = Arrays.stream(shares).distinct().count() == 1;
        for (int i = 0; i < shares.length; i++) {
            Tag column =
                    group.child("col").set("width", given && !even ? Lengths.number(100 * shares[i] / total) : null);
            column.set("length", lengths[i] > 0 ? Lengths.number(lengths[i]) : null);
        }
        sections.sort(Comparator.comparing(section -> !section.tag().is("thead")));
        boolean bodiless = sections.stream().allMatch(section -> section.tag().is("thead"));
        for (Section section : sections) {
            square(section, columnAt, shares.length, section.equals(sections.get(sections.size() - 1)));
            Tag tag = section.tag();
            if (bodiless) {
                tag = new Tag("tbody");
                tag.children().addAll(section.tag().children());
            }
            group.add(tag);
        }
    }

    private static void square(Section section, int[] columnAt, int width, boolean last) {
        BitSet started = new BitSet();
        section.cells().forEach(cell -> started.set(cell.row()));
        int[] rowAt = ranks(started);
        List<Tag> rows = section.tag().tags("row");
        Tag[][] starts = new Tag[started.cardinality()][width];
        boolean[][] covered = new boolean[starts.length][width];
        for (Cell cell : section.cells()) {
            int top = rank(rowAt, cell.row());
            int bottom = rank(rowAt, cell.row() + cell.rows());
            int left = rank(columnAt, cell.column());
            int right = rank(columnAt, cell.column() + cell.columns());
            Tag tag = cell.tag().set("column", left + 1);
            if (right - left > 1) {
                tag.set("colspan", right - left);
            }
            if (bottom - top > 1) {
                tag.set("rowspan", bottom - top);
            }
            starts[top][left] = edges(tag, last && bottom == starts.length, right == width);
            for (int r = top; r < bottom; r++) {
                Arrays.fill(covered[r], left, right, true);
            }
        }
        section.tag().children().removeIf(child -> child instanceof Tag tag && tag.is("row"));
        started.stream().forEach(original -> {
            int r = rank(rowAt, original);
            Tag row = rows.get(original);
            row.children().removeIf(child -> child instanceof Tag tag && tag.is("entry"));
            for (int c = 0; c < width; c++) {
                if (starts[r][c] != null || !covered[r][c]) {
                    row.add(
                            starts[r][c] != null
                                    ? starts[r][c]
                                    : edges(
                                            new Tag("entry").set("column", c + 1),
                                            last && r + 1 == starts.length,
                                            c + 1 == width));
                }
            }
            section.tag().add(row);
        });
    }

    /** Notes the edges of the table that a cell touches. There the table's frame rules, not the cell's separators. */
    private static Tag edges(Tag cell, boolean bottom, boolean end) {
        return cell.set("at-bottom", bottom).set("at-end", end);
    }

    /** A proportional width, with a fixed one taken as so many hundreds of points. */
    private static double share(String width) {
        double share;
        if (width.contains("*")) {
            share = Lengths.points(width.substring(0, width.indexOf('*')) + "pt");
        } else if (width.endsWith("%")) {
            share = Lengths.points(width.replace("%", "pt")) / 25;
        } else {
            share = Lengths.points(width.matches("[\\d.]+") ? width + "pt" : width) / 100;
        }
        return share > 0 ? share : 1;
    }

    /** For each index, how many of the set lie before it. */
    private static int[] ranks(BitSet set) {
        int[] ranks = new int[set.length() + 1];
        for (int i = 0; i < set.length(); i++) {
            ranks[i + 1] = ranks[i] + (set.get(i) ? 1 : 0);
        }
        return ranks;
    }

    private static int rank(int[] ranks, int index) {
        return ranks[Math.min(index, ranks.length - 1)];
    }

    private boolean isBusy(int column) {
        return column < busyUntil.length && busyUntil[column] > row;
    }
}
