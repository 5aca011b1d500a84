package dev.inlay.rules;

import dev.inlay.git.Base;
import dev.inlay.message.Message;
import dev.inlay.message.Severity;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What {@code check} found.
 *
 * @param author who the change was judged as
 * @param notes what the reader should know, though no rule applies
 */
public record Outcome(Base base, String author, List<Change> changes, List<Finding> findings, List<String> notes) {

    public boolean fails() {
        return count(Severity.ERROR) > 0;
    }

    /** The findings as messages, at the severities that the base sets. */
    public List<Message> messages() {
        return findings.stream()
                .map(finding -> finding.message()
                        .in(finding.change() == null ? finding.brief().contexts() : List.of()))
                .toList();
    }

    /** The changes that no finding shows. */
    public List<Change> passing() {
        Set<Unit> shown = findings.stream()
                .filter(finding -> finding.change() != null)
                .map(Finding::unit)
                .collect(Collectors.toSet());
        return changes.stream()
                .filter(change -> !change.gap() && !shown.contains(change.unit()))
                .toList();
    }

    /** The base, the author and the changes that pass: all that comes before the findings. */
    public String preamble() {
        List<String> lines = new ArrayList<>(List.of("Base: " + base));
        if (!author.isEmpty()) {
            lines.add("Author: " + author);
        }
        for (Change change : passing()) {
            lines.add(change.unit() + " changes " + change.extent() + ": " + change.standing());
            change.details().forEach(line -> lines.add("  " + line));
        }
        notes.forEach(note -> lines.add("Note: " + note));
        return String.join("\n", lines);
    }

    /** One line to end with. */
    public String summary() {
        return (fails() ? "The check fails: " : "The check passes: ") + Change.count(changes.size(), "change") + ", "
                + Change.count(count(Severity.ERROR), "error") + ", " + Change.count(count(Severity.WARNING), "warning")
                + ".";
    }

    /** All of it, for a terminal. */
    public String text() {
        return Stream.of(Stream.of(preamble()), messages().stream().map(Message::format), Stream.of(summary()))
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private int count(Severity severity) {
        return (int) findings.stream()
                .filter(finding -> finding.brief().severity() == severity)
                .count();
    }
}
