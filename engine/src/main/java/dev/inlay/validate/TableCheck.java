package dev.inlay.validate;

import dev.inlay.message.NearMiss;
import dev.inlay.source.ConditionalAttributes;
import dev.inlay.source.Element;
import dev.inlay.source.Limits;
import dev.inlay.source.Vocabulary;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks the rows of a table against its columns, as the OASIS Exchange Table Model has them. */
final class TableCheck {
    private static final int MOST_DIGITS = 6;

    private final List<Slip> slips;
    private final int columns;
    private final Map<String, Integer> named = new HashMap<>();
    private final Set<String> unknownNames = new HashSet<>();
    private boolean reportedLongRow;

    private TableCheck(int columns, List<Slip> slips) {
        this.columns = columns;
        this.slips = slips;
    }

    static void check(Element tgroup, List<Slip> slips) {
        TableCheck table = new TableCheck(number(tgroup.attribute("cols", "")), slips);
        int column = 0;
        for (Element colspec : tgroup.elements("topic/colspec")) {
            if (pulls(colspec)) {
                return;
            }
            int given = number(colspec.attribute("colnum", ""));
            column = given > 0 ? given : column + 1;
            table.named.putIfAbsent(colspec.attribute("colname", "").strip(), column);
        }
        table.named.remove("");
        for (Element group : tgroup.elements()) {
            if (!pulls(group)) {
                table.checkRows(group.elements("topic/row"));
            }
        }
    }

    /** A count as it is written; -1 if it is none. */
    static int number(String value) {
        String digits = value.strip();
        boolean valid = !digits.isEmpty() && digits.length() <= MOST_DIGITS;
        for (int i = 0; valid && i < digits.length(); i++) {
            valid = digits.charAt(i) >= '0' && digits.charAt(i) <= '9';
        }
        return valid ? Integer.parseInt(digits) : -1;
    }

    private void checkRows(List<Element> rows) {
        // Where a filter or a conref decides which rows there are, a cell's morerows cannot be followed down.
        boolean fixed = true;
        for (Element row : rows) {
            fixed &= row.attributes().areInert();
        }
        Map<Integer, Integer> coveredUntil = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            if (!pulls(rows.get(i))) {
                checkRow(rows.get(i), i, fixed ? coveredUntil : new HashMap<>());
            }
        }
    }

    /** @param coveredUntil for each column, the last row that a cell from above reaches into */
    private void checkRow(Element row, int index, Map<Integer, Integer> coveredUntil) {
        int last = 0;
        boolean fixed = true;
        for (Element entry : row.elements("topic/entry")) {
            fixed &= entry.attributes().areInert()
                    || ConditionalAttributes.STANDARD.stream().noneMatch(entry::has);
            int first = last + 1;
            while (coveredUntil.getOrDefault(first, -1) >= index) {
                first++;
            }
            first = column(entry, "namest", column(entry, "colname", first));
            last = Math.max(last + 1, Math.max(first, column(entry, "nameend", first)));
            int more = number(entry.attribute("morerows", ""));
            for (int column = first; more > 0 && column <= Math.min(last, first + Limits.DEPTH); column++) {
                coveredUntil.put(column, index + more);
            }
        }
        if (fixed && columns >= 0 && last > columns && !reportedLongRow && unknownNames.isEmpty()) {
            reportedLongRow = true;
            slips.add(Slip.of(
                    ValidateRule.TABLE_COLUMNS,
                    row,
                    "this row fills " + last + " columns, but its table has cols=\"" + columns + "\"",
                    "Remove a cell, mend a span, or raise cols."));
        }
    }

    private int column(Element entry, String attribute, int otherwise) {
        String name = entry.attribute(attribute, "").strip();
        Integer column = named.get(name);
        if (column == null && !name.isEmpty() && !name.equals(Vocabulary.USE_CONREF_TARGET)) {
            // Without any colspec, all the names are one slip.
            if (unknownNames.add(named.isEmpty() ? "" : name)) {
                unknown(entry, attribute, name);
            }
        }
        return column == null ? otherwise : column;
    }

    private void unknown(Element entry, String attribute, String name) {
        List<String> names =
                named.keySet().stream().sorted(Comparator.comparing(named::get)).toList();
        // Among c1, c2 and c3, each is as near to c4 as the others.
        List<String> near =
                names.stream().filter(other -> NearMiss.isSlip(name, other)).toList();
        slips.add(Slip.of(
                ValidateRule.TABLE_COLUMNS,
                entry,
                "the table has no column " + Phrasing.quoted(name),
                names.isEmpty()
                        ? "Add a <colspec> with that colname, or remove the " + attribute + "."
                        : "Its columns are: " + String.join(", ", names) + ".",
                near.size() == 1 ? Slip.Fix.ofValue(entry, attribute, near.get(0)) : null));
    }

    private static boolean pulls(Element element) {
        return element.has("conref") || element.has("conkeyref");
    }
}
