package dev.inlay.rules;

import dev.inlay.message.Message;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One result of a rule.
 *
 * @param brief the message, with a remedy of a sentence or none
 * @param unit what it is about, if it is about a unit
 * @param change the edit behind it, if there is one
 */
public record Finding(
        Message brief, @Nullable Unit unit, @Nullable Change change, List<Way> ways) {

    /** A command that settles it, and when that is the right one. */
    public record Way(String when, String command) {}

    public static Finding of(Message message) {
        return new Finding(message, null, null, List.of());
    }

    /** The message in full: the word diff, the reach and the ways out. */
    public Message message() {
        List<String> lines = new ArrayList<>(change == null ? List.of() : change.details());
        if (!brief.remedy().isEmpty()) {
            lines.add(brief.remedy());
        }
        for (Way way : ways) {
            lines.add(way.when + ":");
            lines.add("  " + way.command);
        }
        return new Message(
                brief.rule(),
                brief.severity(),
                brief.location(),
                brief.text(),
                String.join("\n", lines),
                brief.contexts());
    }
}
