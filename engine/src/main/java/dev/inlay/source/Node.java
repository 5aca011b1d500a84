package dev.inlay.source;

/** A piece of a source or resolved tree. Comments and processing instructions are not kept, but for the breaks of {@link Text}. */
public sealed interface Node permits Element, Text {
    /** All the text in it. */
    String text();
}
