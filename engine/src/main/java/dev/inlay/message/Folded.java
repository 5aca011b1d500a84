package dev.inlay.message;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A run's messages for a person to read: the first few of each kind of warning, and then every error, so that no error
 * scrolls away.
 *
 * @param leftOut how many more warnings there are, by the id of their rule
 */
public record Folded(List<Message> warnings, Map<String, Integer> leftOut, List<Message> errors) {
    /** How many warnings of one rule are shown. */
    public static final int FEW = 5;

    public static Folded of(List<Message> messages) {
        return of(messages, FEW);
    }

    /** In the same order, with none left out. */
    public static Folded all(List<Message> messages) {
        return of(messages, Integer.MAX_VALUE);
    }

    private static Folded of(List<Message> messages, int most) {
        List<Message> warnings = new ArrayList<>();
        List<Message> errors = new ArrayList<>();
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (Message message : messages) {
            if (message.severity() == Severity.ERROR) {
                errors.add(message);
            } else if (counts.merge(message.rule().id(), 1, Integer::sum) <= most) {
                warnings.add(message);
            }
        }
        counts.values().removeIf(count -> count <= most);
        counts.replaceAll((rule, count) -> count - most);
        return new Folded(warnings, counts, errors);
    }

    /**
     * The lines that count what is left out; none if nothing is.
     *
     * @param flag what shows them all
     */
    public List<String> note(String flag) {
        List<String> lines = new ArrayList<>();
        leftOut.forEach((rule, count) -> lines.add("... and " + count + " more of [" + rule + "]"));
        if (!lines.isEmpty()) {
            lines.add("Run again with " + flag + " to see them all.");
        }
        return lines;
    }
}
