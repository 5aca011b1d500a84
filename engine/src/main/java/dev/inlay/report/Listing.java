package dev.inlay.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.source.Address;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A table of the report. The overview shows its first rows, and pages of its own show them all. */
final class Listing {
    private static final int PREVIEW = 15;
    private static final int PAGE_SIZE = 1_300_000;
    private static final int CELL_MARKUP = 50;

    private final String name;
    private final String title;
    private final String note;
    private final List<String> columns;
    private final List<List<Cell>> rows = new ArrayList<>();

    /** Text, a number, or several links one below the other. */
    record Cell(String text, String href, String detail, List<Cell> items) {
        static Cell of(Object value) {
            return of(value, "", "");
        }

        static Cell of(Object value, String href, String detail) {
            return new Cell(value.toString(), href, detail, List.of());
        }

        private ReportElement datum() {
            ReportElement cell = new ReportElement("cell")
                    .set("href", href)
                    .set("detail", detail)
                    .text(text);
            items.forEach(item -> cell.add(item.datum()));
            return cell;
        }

        private int size() {
            return CELL_MARKUP
                    + text.getBytes(UTF_8).length * 5 / 4
                    + href.length()
                    + detail.length()
                    + items.stream().mapToInt(Cell::size).sum();
        }
    }

    /** @param name its first page's path, without the extension */
    Listing(String name, String title, String note, List<String> columns) {
        this.name = name;
        this.title = title;
        this.note = note;
        this.columns = columns;
    }

    void add(List<Cell> row) {
        rows.add(row);
    }

    void add(Cell... row) {
        add(List.of(row));
    }

    ReportElement preview() {
        return table(rows.subList(0, Math.min(PREVIEW, rows.size()))).set("href", Address.encode(name) + ".html");
    }

    /** The data of each of its pages, by its path. */
    Map<String, ReportElement> pages() {
        List<Integer> starts = new ArrayList<>(List.of(0));
        int size = 0;
        for (int i = 0; i < rows.size(); i++) {
            size += rows.get(i).stream().mapToInt(Cell::size).sum();
            if (size > PAGE_SIZE) {
                starts.add(i + 1);
                size = 0;
            }
        }
        starts.add(rows.size());
        Map<String, ReportElement> pages = new LinkedHashMap<>();
        for (int i = 1; i < starts.size(); i++) {
            ReportElement page = new ReportElement("listing")
                    .set("title", title)
                    .add(table(rows.subList(starts.get(i - 1), starts.get(i))));
            for (int other = 1; other < starts.size() && starts.size() > 2; other++) {
                page.child("sheet").set("href", other == i ? null : Address.encode(path(other)));
            }
            pages.put(path(i), page);
        }
        return pages;
    }

    private String path(int page) {
        return name + (page == 1 ? "" : "." + page) + ".html";
    }

    private ReportElement table(List<List<Cell>> shown) {
        ReportElement table = new ReportElement("table")
                .set("name", name.replace('/', '-'))
                .set("title", title)
                .set("note", note)
                .set("total", rows.size());
        columns.forEach(column -> table.child("column").text(column));
        for (List<Cell> cells : shown) {
            ReportElement row = table.child("row");
            cells.forEach(cell -> row.add(cell.datum()));
        }
        return table;
    }
}
