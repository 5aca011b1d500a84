package dev.inlay.message;

import java.util.Locale;

/** How much a message matters. Only an error fails a run. */
public enum Severity {
    OFF,
    INFO,
    WARNING,
    ERROR;

    /** The name that users read and write. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
