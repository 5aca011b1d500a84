package dev.inlay.publish;

import java.util.Locale;

/** What a publication can be written as. */
public enum Format {
    HTML,
    PDF,
    CHUNKS,
    DITA;

    /** The name that users write. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
