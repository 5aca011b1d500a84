package dev.inlay.publish.prepare;

import static java.util.Objects.requireNonNull;

import dev.inlay.publish.tree.Grid;
import dev.inlay.publish.tree.Lengths;
import dev.inlay.publish.tree.Tag;
import dev.inlay.source.Attributes;
import dev.inlay.source.Element;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** CALS and simple tables as one kind of table, whose every row fills the grid. */
final class Tables {
    private static final Map<String, List<String>> SLOTS = Map.of(
            "reference/properties", List.of("reference/proptype", "reference/propvalue", "reference/propdesc"),
            "task/choicetable", List.of("task/choption", "task/chdesc"));
    private static final Map<String, String> HEADS = Map.of(
            "reference/proptype",
            "type",
            "reference/propvalue",
            "value",
            "reference/propdesc",
            "description",
            "task/choption",
            "option",
            "task/chdesc",
            "description");

    private Tables() {}

    static Tag of(PageContent content, Element table) {
        Tag tag = content.open("table", table)
                .set("frame", table.attribute("frame"))
                .set("landscape", table.attribute("orient", "").equals("land"));
        DisplayAttributes.apply(content, table, tag);
        Tag notes = new Tag("footnotes");
        content.within(
                content.edition().isPrint() && content.scope().notes() == null
                        ? content.scope().noting(notes)
                        : content.scope(),
                () -> {
                    if (table.first("topic/title").isEmpty() && table.has("spectitle")) {
                        tag.child("title").add(table.attribute("spectitle", ""));
                    }
                    for (Element child : content.parts(table)) {
                        if (child.is("topic/tgroup") && !table.is("topic/simpletable")) {
                            keep(tag, content.part("tgroup", child, group -> cals(content, table, child, group)));
                        } else if (!table.is("topic/simpletable") || child.is("topic/title")) {
                            content.add(child, tag);
                        }
                    }
                    if (table.is("topic/simpletable")) {
                        keep(tag, simple(content, table));
                    }
                });
        content.numbering().caption(content, tag, "table");
        return notes.children().isEmpty() ? tag : tag.add(notes);
    }

    private static void keep(Tag table, Tag group) {
        if (group.first("tbody").isPresent()) {
            table.add(group);
        }
    }

    private static void cals(PageContent content, Element table, Element group, Tag tag) {
        Columns columns = Columns.of(group);
        Grid grid = new Grid();
        for (Element part : content.parts(group)) {
            if (part.is("topic/colspec") && part.text().isBlank()) {
                continue;
            }
            // A table has only one head.
            boolean head = part.is("topic/thead")
                    && group.first("topic/thead").orElse(part).equals(part);
            boolean regular = part.is("topic/thead") || part.is("topic/tbody");
            grid.start();
            grid.end(content.part(head ? "thead" : "tbody", part, section -> {
                for (Element row : regular ? content.parts(part) : List.of(part)) {
                    grid.row();
                    section.add(content.part("row", row, cells -> {
                        for (Element entry : row.is("topic/row") ? content.parts(row) : List.of(row)) {
                            int column = grid.free(columns.first(entry));
                            Tag cell = cell(content, entry, "topic/entry");
                            describe(cell, new Place(table, group, part, row, entry), columns.spec(column), column);
                            cells.add(grid.place(
                                    cell,
                                    column,
                                    columns.span(entry),
                                    1 + Lengths.count(entry.attribute("morerows"), 0)));
                        }
                    }));
                }
            }));
        }
        grid.finish(
                tag,
                columns.specs.stream()
                        .map(spec -> spec.attribute("colwidth", ""))
                        .toList());
    }

    /** An entry with the elements that it inherits from. */
    private record Place(Element table, Element group, Element section, Element row, Element entry) {}

    /** @param plain stands for a column that has no {@code colspec} */
    private record Columns(List<Element> specs, Map<String, Integer> named, Element plain) {
        static Columns of(Element group) {
            Columns columns = new Columns(
                    new ArrayList<>(),
                    new HashMap<>(),
                    group.withChildren(List.of()).with(Attributes.NONE));
            for (Element spec : group.elements("topic/colspec")) {
                int wanted = Math.min(Lengths.count(spec.attribute("colnum"), 0), Grid.WIDEST);
                while (columns.specs.size() < wanted - 1) {
                    columns.specs.add(columns.plain);
                }
                columns.named.putIfAbsent(spec.attribute("colname", ""), columns.specs.size());
                columns.specs.add(spec);
            }
            columns.named.remove("");
            return columns;
        }

        int first(Element entry) {
            return named.getOrDefault(entry.attribute("namest", entry.attribute("colname", "")), 0);
        }

        int span(Element entry) {
            return entry.has("namest")
                    ? named.getOrDefault(entry.attribute("nameend", ""), first(entry)) - first(entry) + 1
                    : 1;
        }

        Element spec(int column) {
            return column < specs.size() ? specs.get(column) : plain;
        }
    }

    private static void describe(Tag cell, Place at, Element spec, int column) {
        Element entry = at.entry;
        cell.set("align", oneOf(inherited("align", entry, spec, at.group), "left", "right", "center", "justify"));
        cell.set("valign", oneOf(inherited("valign", entry, at.row, at.section), "top", "middle", "bottom"));
        cell.set("rowsep", oneOf(inherited("rowsep", entry, at.row, spec, at.group, at.table), "0"));
        cell.set("colsep", oneOf(inherited("colsep", entry, spec, at.group, at.table), "1"));
        cell.set("rotate", entry.attribute("rotate", "").equals("1"));
        boolean rowHeader =
                (column == 0 && inherited("rowheader", spec, at.table).equals("firstcol"))
                        || spec.attribute("rowheader", "").equals("headers")
                        || entry.attribute("scope", "").startsWith("row");
        cell.set(
                "scope",
                scope(
                        at.section.is("topic/thead")
                                || entry.attribute("scope", "").startsWith("col"),
                        rowHeader));
    }

    private static Tag simple(PageContent content, Element table) {
        List<String> slots = SLOTS.entrySet().stream()
                .filter(kind -> table.is(kind.getKey()))
                .flatMap(kind -> kind.getValue().stream())
                .toList();
        int key = Lengths.count(table.attribute("keycol"), 0) - 1;
        Grid grid = new Grid();
        for (boolean head : new boolean[] {true, false}) {
            Tag section = new Tag(head ? "thead" : "tbody");
            grid.start();
            if (head
                    && table.first("topic/sthead").isEmpty()
                    && table.first("topic/strow").isPresent()) {
                grid.row();
                Tag row = section.child("row");
                for (int i = 0; i < slots.size(); i++) {
                    String slot = slots.get(i);
                    if (!table.find(entry -> entry.is(slot)).isEmpty()) {
                        row.add(grid.place(
                                new Tag("entry")
                                        .set("scope", "col")
                                        .add(content.words().get(requireNonNull(HEADS.get(slot)))),
                                i,
                                1,
                                1));
                    }
                }
            }
            for (Element row : content.parts(table)) {
                if (row.is("topic/sthead") != head || row.is("topic/title")) {
                    continue;
                }
                grid.row();
                section.add(content.part("row", row, cells -> {
                    for (Element entry : head || row.is("topic/strow") ? content.parts(row) : List.of(row)) {
                        int column = grid.free(IntStream.range(0, slots.size())
                                .filter(i -> entry.is(slots.get(i)) || entry.is(slots.get(i) + "hd"))
                                .findFirst()
                                .orElse(0));
                        Tag cell = cell(content, entry, "topic/stentry").set("scope", scope(head, column == key));
                        cell.add(cell.children().isEmpty() ? entry.attribute("specentry", "") : "");
                        cells.add(grid.place(
                                cell,
                                column,
                                Lengths.count(entry.attribute("colspan"), 1),
                                Lengths.count(entry.attribute("rowspan"), 1)));
                    }
                }));
            }
            grid.end(section);
        }
        Tag group = new Tag("tgroup");
        grid.finish(
                group,
                Stream.of(table.attribute("relcolwidth", "").strip().split("\\s+", -1))
                        .map(width -> width.isEmpty() || width.endsWith("*") ? width : width + "*")
                        .toList());
        return group;
    }

    /** A cell for an entry, or around whatever else stands in its place, such as the mark of a gap. */
    private static Tag cell(PageContent content, Element entry, String type) {
        if (entry.is(type)) {
            return content.part("entry", entry, cell -> content.fill(cell, entry));
        }
        Tag cell = new Tag("entry");
        content.add(entry, cell);
        return cell;
    }

    /** What a header cell heads; empty for a data cell. */
    private static String scope(boolean headsColumn, boolean headsRow) {
        if (headsColumn) {
            return "col";
        }
        return headsRow ? "row" : "";
    }

    private static String inherited(String attribute, Element... elements) {
        for (Element element : elements) {
            String value = element.attribute(attribute);
            if (value != null) {
                return value;
            }
        }
        return "";
    }

    private static String oneOf(String value, String... allowed) {
        return !value.isEmpty() && Arrays.asList(allowed).contains(value) ? value : "";
    }
}
