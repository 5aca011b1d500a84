package dev.inlay.editor.text;

/** A stretch of a text, in UTF-16 code units, up to but without its end. */
public record Span(int start, int end) {
    /** Whether a cursor stands in it, or at either edge. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }

    public boolean overlaps(Span other) {
        return start <= other.end && other.start <= end;
    }
}
