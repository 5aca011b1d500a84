package dev.inlay.rules.format;

import dev.inlay.message.Location;
import dev.inlay.message.Severity;
import dev.inlay.rules.Finding;
import dev.inlay.rules.Outcome;
import java.nio.file.Path;
import java.util.stream.Collectors;

/** Findings as the linked messages that Oxygen XML Editor reads from a custom validation engine. */
final class OxygenMessages {
    private OxygenMessages() {}

    /** @param root the doc repo's folder, since Oxygen opens a file by its URL */
    static String of(Outcome outcome, Path root) {
        return outcome.findings().stream()
                .map(finding -> message(finding, root))
                .collect(Collectors.joining());
    }

    /** A message is a few lines with one field each, so no line break may stay in the description. */
    private static String message(Finding finding, Path root) {
        Location place = finding.brief().location();
        String description = CheckJson.fullText(finding).replaceAll("(?:\\s|\\R)+", " ");
        return "Type: " + (finding.brief().severity() == Severity.ERROR ? "E" : "W")
                + "\nSystemID: " + root.resolve(place.file()).toUri().toASCIIString()
                + "\nLine: " + Math.max(1, place.line())
                + "\nColumn: " + Math.max(1, place.column())
                + "\nDescription: " + description + " ["
                + finding.brief().rule().id() + "]\n";
    }
}
