package dev.inlay.query;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.inlay.message.Refusal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows of text, to be printed for a terminal, as JSON or as CSV. */
public record Table(List<String> columns, List<List<String>> rows) {
    private static final Set<String> NUMBERS = Set.of("count", "line", "links");
    private static final int WIDEST = 100;

    /** A row's value in a column; empty if there is no such column. */
    public String cell(List<String> row, String column) {
        return columns.contains(column) ? row.get(columns.indexOf(column)) : "";
    }

    /** As {@code table}, {@code json} or {@code csv}. */
    public String as(String format) {
        return switch (format) {
            case "table" -> text();
            case "json" -> json() + "\n";
            case "csv" -> csv();
            default -> throw Refusal.wrongCall("there is no format '" + format + "'", "Choose table, json or csv.");
        };
    }

    /** Lined up; a single column comes bare, so that it can be piped. */
    public String text() {
        if (columns.size() == 1) {
            return rows.stream().map(row -> row.get(0) + "\n").collect(Collectors.joining());
        }
        int[] widths = new int[columns.size()];
        List<List<String>> lines =
                Stream.concat(Stream.of(columns), rows.stream()).toList();
        lines.forEach(line -> Arrays.setAll(
                widths, i -> Math.min(WIDEST, Math.max(widths[i], line.get(i).length()))));
        StringBuilder text = new StringBuilder();
        for (List<String> line : lines) {
            text.append(IntStream.range(0, widths.length)
                            .mapToObj(i -> line.get(i)
                                    + " "
                                            .repeat(Math.max(
                                                    0, widths[i] - line.get(i).length())))
                            .collect(Collectors.joining("  "))
                            .stripTrailing())
                    .append('\n');
        }
        return text + String.valueOf(rows.size()) + (rows.size() == 1 ? " result\n" : " results\n");
    }

    /** An object for each row. */
    public JsonArray json() {
        JsonArray array = new JsonArray();
        for (List<String> row : rows) {
            JsonObject object = new JsonObject();
            for (int i = 0; i < columns.size(); i++) {
                if (NUMBERS.contains(columns.get(i))) {
                    object.addProperty(columns.get(i), Integer.valueOf(row.get(i)));
                } else {
                    object.addProperty(columns.get(i), row.get(i));
                }
            }
            array.add(object);
        }
        return array;
    }

    /** RFC 4180. */
    public String csv() {
        return Stream.concat(Stream.of(columns), rows.stream())
                .map(Table::csvLine)
                .collect(Collectors.joining());
    }

    /** One row of {@link #csv()}. */
    public static String csvLine(List<String> row) {
        return row.stream().map(Table::field).collect(Collectors.joining(",", "", "\r\n"));
    }

    /** An apostrophe keeps a spreadsheet from running text that starts like a formula. */
    private static String field(String value) {
        String text = !value.isEmpty() && "=+-@\t\r".indexOf(value.charAt(0)) >= 0 ? "'" + value : value;
        return text.indexOf(',') >= 0
                        || text.indexOf('"') >= 0
                        || text.indexOf(';') >= 0
                        || text.indexOf('\n') >= 0
                        || text.indexOf('\r') >= 0
                ? '"' + text.replace("\"", "\"\"") + '"'
                : text;
    }
}
