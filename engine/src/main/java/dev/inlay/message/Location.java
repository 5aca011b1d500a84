package dev.inlay.message;

import org.jspecify.annotations.Nullable;

/** A place in a source. The file is relative to the doc repo, with {@code /}; line 0 means the whole file. */
public record Location(String file, int line, int column) implements Comparable<Location> {
    public static Location of(String file) {
        return new Location(file, 0, 0);
    }

    @Override
    public int compareTo(Location other) {
        int order = file.compareTo(other.file);
        if (order == 0) {
            order = Integer.compare(line, other.line);
        }
        return order != 0 ? order : Integer.compare(column, other.column);
    }

    // Written out: a record's own are slow until the JIT has warmed up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Location at && line == at.line && column == at.column && file.equals(at.file);
    }

    @Override
    public int hashCode() {
        return (31 * file.hashCode() + line) * 31 + column;
    }

    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line + ":" + column;
    }
}
