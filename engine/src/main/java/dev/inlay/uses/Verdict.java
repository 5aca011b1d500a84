package dev.inlay.uses;

import java.util.Locale;

/** What a unit's inclusions mean for someone about to edit it. */
public enum Verdict {
    /** No inclusion. */
    UNUSED,
    /** One. */
    SINGLE,
    /** Several, all owned by the person asking. */
    YOURS,
    /** Several, not all theirs. */
    SHARED;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
