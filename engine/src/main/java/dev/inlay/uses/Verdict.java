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

    /** For someone who owns none of so many uses. */
    public static Verdict of(int count) {
        return switch (count) {
            case 0 -> UNUSED;
            case 1 -> SINGLE;
            default -> SHARED;
        };
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
