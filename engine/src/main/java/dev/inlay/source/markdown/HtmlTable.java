package dev.inlay.source.markdown;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Turns an HTML table into a CALS table, where a cell spans columns by their names. */
final class HtmlTable {
    /** HTML's own limit for {@code colspan}. */
    private static final int WIDEST = 1000;

    /** For each column, how many rows from this one on a cell above still covers. */
    private final List<Integer> covered = new ArrayList<>();

    private HtmlTable() {}

    /** A table that has a {@code tgroup} is DITA already. */
    static void convert(DraftElement table) {
        if (table.elements().stream().anyMatch(child -> child.is("tgroup"))) {
            return;
        }
        DraftElement head = new DraftElement("thead", table.line, table.column);
        DraftElement body = new DraftElement("tbody", table.line, table.column);
        List<DraftElement> foot = new ArrayList<>();
        for (Object child : table.takeChildren()) {
            if (child instanceof DraftElement section && section.is("thead", "tbody", "tfoot")) {
                section.elements().forEach(row -> section.attributes.forEach(row.attributes::putIfAbsent));
                section.elements().forEach(row -> row.attributes.remove("id", section.get("id")));
                if (section.is("tfoot")) {
                    foot.add(section);
                } else {
                    (section.is("thead") ? head : body).children.addAll(section.children);
                }
            } else if (child instanceof DraftElement row && row.is("tr")) {
                boolean heads =
                        body.children.isEmpty() && row.elements().stream().allMatch(cell -> cell.is("th"));
                (heads ? head : body).add(row);
            } else {
                table.children.add(child);
            }
        }
        foot.forEach(section -> body.children.addAll(section.children));
        HtmlTable grid = new HtmlTable();
        List<DraftElement> sections = Stream.of(head, body)
                .filter(section -> !section.children.isEmpty())
                .toList();
        sections.forEach(grid::rows);
        DraftElement group = table.child("tgroup").set("cols", String.valueOf(Math.max(1, grid.covered.size())));
        for (int column = 0; column < grid.covered.size(); column++) {
            group.child("colspec").set("colname", name(column));
        }
        group.children.addAll(sections);
    }

    private void rows(DraftElement section) {
        covered.replaceAll(rows -> 0);
        for (DraftElement row : section.elements()) {
            if (row.is("tr")) {
                row.name = "row";
                int column = 0;
                for (DraftElement cell : row.elements()) {
                    column = cell.is("td", "th") ? place(cell, column, section.is("thead")) : column;
                }
                covered.replaceAll(rows -> Math.max(0, rows - 1));
            }
        }
    }

    /** Returns the column after the cell. */
    private int place(DraftElement cell, int from, boolean inHead) {
        int column = from;
        while (column < covered.size() && covered.get(column) > 0) {
            column++;
        }
        int end = column + span(cell, "colspan");
        int rows = span(cell, "rowspan");
        while (covered.size() < end) {
            covered.add(0);
        }
        Collections.fill(covered.subList(column, end), rows);
        if (end - column > 1) {
            cell.set("namest", name(column)).set("nameend", name(end - 1));
        }
        if (rows > 1) {
            cell.set("morerows", String.valueOf(rows - 1));
        }
        if (cell.is("th") && !inHead) {
            cell.attributes.putIfAbsent("scope", "row");
        }
        cell.name = "entry";
        return end;
    }

    private static int span(DraftElement cell, String attribute) {
        String value = Objects.toString(cell.attributes.remove(attribute), "").strip();
        return value.matches("[1-9]\\d{0,3}") ? Math.min(WIDEST, Integer.parseInt(value)) : 1;
    }

    private static String name(int column) {
        return "col" + (column + 1);
    }
}
