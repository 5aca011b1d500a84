package dev.inlay.resolve.map;

import dev.inlay.resolve.filter.Filter;
import dev.inlay.source.Attributes;
import dev.inlay.source.Element;
import java.util.List;

/** Filters a relationship table's columns, whose conditions, scope and format cascade to their cells (DITA 1.3, 2.2.4.4). */
public final class ReltableColumns {
    private ReltableColumns() {}

    /** What is excluded is left empty, not removed, so that the other cells stay under their own headers. */
    public static Element filtered(Element table, Filter filter) {
        List<Element> columns = table.first("map/relheader")
                .map(header -> header.elements("map/relcolspec"))
                .orElse(List.of());
        return table.mapElements(row -> {
            List<Element> cells = row.elements(row.is("map/relheader") ? "map/relcolspec" : "map/relcell");
            return row.mapElements(cell -> {
                int column = cells.indexOf(cell);
                boolean excluded = column >= 0
                        && (filter.excludes(cell) || (column < columns.size() && filter.excludes(columns.get(column))));
                if (excluded) {
                    return cell.with(Attributes.NONE).withChildren(List.of());
                }
                return column >= 0 && column < columns.size() ? inheriting(cell, columns.get(column)) : cell;
            });
        });
    }

    private static Element inheriting(Element cell, Element column) {
        Element result = cell;
        for (String name : List.of("scope", "format")) {
            result = result.has(name) ? result : result.with(name, column.attribute(name));
        }
        return result;
    }
}
