package dev.inlay.source;

import dev.inlay.message.Location;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where an element was written. A resolved element keeps the origin of the source element that its content came from.
 *
 * @param start offset of its {@code <} in {@link SourceText#text()}; -1 if it came from an entity or from Markdown
 * @param end offset just past its last {@code >}; -1 likewise
 * @param topic the id of the source topic that it is or stands in; empty in a map
 * @param unit its own address, if it is a topic or has an id
 * @param ownConditions the specialisations of {@code props} that its document declares
 */
public record Origin(
        String file,
        int line,
        int column,
        int endLine,
        int start,
        int end,
        String topic,
        @Nullable Unit unit,
        Set<String> ownConditions) {
    /** In a document that declares no conditional attribute. */
    public Origin(
            String file, int line, int column, int endLine, int start, int end, String topic, @Nullable Unit unit) {
        this(file, line, column, endLine, start, end, topic, unit, Set.of());
    }

    /** Written out for speed, like {@link Unit}'s. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Origin origin
                && start == origin.start
                && end == origin.end
                && line == origin.line
                && column == origin.column
                && file.equals(origin.file)
                && Objects.equals(unit, origin.unit);
    }

    @Override
    public int hashCode() {
        return (31 * file.hashCode() + line) * 257 + column;
    }

    public Location location() {
        return new Location(file, line, column);
    }

    /** The same place, for an element that Inlay made there. */
    public Origin generated() {
        return new Origin(file, line, column, endLine, -1, -1, topic, null, ownConditions);
    }
}
