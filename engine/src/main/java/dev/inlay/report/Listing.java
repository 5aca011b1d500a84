package dev.inlay.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.publish.tree.Tag;
import dev.inlay.rules.text.WordDiff;
import dev.inlay.source.Address;
import dev.inlay.source.PlainText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A table of the report. The overview shows a few of its rows, and pages of its own show them all. */
final class Listing {
    private static final int PREVIEW = 15;
    private static final int PAGE_SIZE = 1_300_000;
    private static final int CELL_MARKUP = 50;
    private static final int MOST_PIECES = 30;
    private static final int LONGEST_PIECE = 400;

    private final String name;
    private final String title;
    private final String note;
    private final List<String> columns;
    private final List<List<Cell>> rows = new ArrayList<>();

    private final List<Tag> teasers = new ArrayList<>();

    /**
     * Text or a number, and below it a detail, further links, or differences in wording.
     *
     * @param size about how many bytes it adds to a page
     */
    record Cell(String text, String href, String detail, List<Tag> below, int size) {
        static Cell of(Object value) {
            return of(value, "", "");
        }

        static Cell of(Object value, String href, String detail) {
            String text = value.toString();
            int size = CELL_MARKUP + text.getBytes(UTF_8).length * 5 / 4 + href.length() + detail.length();
            return new Cell(text, href, detail, List.of(), size);
        }

        static Cell ofLinks(List<Cell> links) {
            int size = links.stream().mapToInt(Cell::size).sum();
            return new Cell(
                    "", "", "", links.stream().map(link -> link.tag("cell")).toList(), CELL_MARKUP + size);
        }

        Cell with(List<WordDiff> diffs) {
            List<Tag> tags = new ArrayList<>();
            int more = 0;
            for (WordDiff diff : diffs) {
                Tag tag = new Tag("diff");
                for (WordDiff.Piece piece :
                        diff.pieces().stream().limit(MOST_PIECES).toList()) {
                    String words = PlainText.shorten(piece.text(), LONGEST_PIECE);
                    tag.child(piece.kind().name().toLowerCase(Locale.ROOT)).add(words);
                    more += of(words).size();
                }
                tags.add(tag);
            }
            return new Cell(text, href, detail, tags, size + more);
        }

        private Tag tag(String name) {
            Tag cell = new Tag(name).set("href", href).set("detail", detail).add(text);
            below.forEach(cell::add);
            return cell;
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

    /** Offers a row to the overview's lead, as a name and one figure. */
    void tease(Cell name, String figure) {
        if (wantsTeasers()) {
            teasers.add(name.tag("teaser").set("figure", figure));
        }
    }

    boolean wantsTeasers() {
        return teasers.size() < PREVIEW;
    }

    List<Tag> teasers() {
        return teasers;
    }

    int size() {
        return rows.size();
    }

    Tag link() {
        return new Tag("all").set("title", title).set("total", size()).set("href", Address.encode(path(1)));
    }

    Tag preview() {
        return table(rows.subList(0, Math.min(PREVIEW, rows.size()))).set("href", Address.encode(name) + ".html");
    }

    /** The data of each of its pages, by its path. */
    Map<String, Tag> pages() {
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
        Map<String, Tag> pages = new LinkedHashMap<>();
        for (int i = 1; i < starts.size(); i++) {
            Tag page =
                    new Tag("listing").set("title", title).add(table(rows.subList(starts.get(i - 1), starts.get(i))));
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

    private Tag table(List<List<Cell>> shown) {
        Tag table = new Tag("table")
                .set("name", name.replace('/', '-'))
                .set("title", title)
                .set("note", note)
                .set("total", rows.size());
        columns.forEach(column -> table.child("column").add(column));
        for (List<Cell> cells : shown) {
            Tag row = table.child("row");
            cells.forEach(cell -> row.add(cell.tag("cell")));
        }
        return table;
    }
}
