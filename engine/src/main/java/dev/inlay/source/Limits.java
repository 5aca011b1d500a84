package dev.inlay.source;

/** The bounds that keep a hostile or runaway doc set from exhausting the machine. docs/limits.md lists them. */
public final class Limits {
    /** Bytes in any file that is read. */
    public static final int FILE_BYTES = 128 << 20;

    /** Bytes in a file that is parsed or included as text, and characters in it once its entities are expanded. */
    public static final int TEXT = 16 << 20;

    /** Elements in one file, before and after reuse. */
    public static final int ELEMENTS = 500_000;

    /** Elements inside one another, before and after reuse; also references in a chain. */
    public static final int DEPTH = 200;

    /** Entity references expanded in one file. */
    public static final int ENTITIES = 100_000;

    private Limits() {}
}
