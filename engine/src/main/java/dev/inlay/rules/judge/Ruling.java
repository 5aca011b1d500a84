package dev.inlay.rules.judge;

/**
 * Why an edit passes, or why it needs a decision.
 *
 * @param standing that reason in a few words
 * @param detail for a stale decision, what has changed since
 */
public record Ruling(Kind kind, String standing, String detail) {
    /** The first that applies holds. */
    public enum Kind {
        /** One use that is nobody else's, or all uses the author's. */
        OWN,
        ACCEPTED,
        SLIP,
        REVERT,
        /** The author's team writes the file, and others only publish it. */
        HOME,
        STALE,
        UNDECIDED
    }

    public static Ruling of(Kind kind, String standing) {
        return new Ruling(kind, standing, "");
    }

    static Ruling stale(String detail) {
        return new Ruling(Kind.STALE, "its decision is stale", detail);
    }

    /** Whether it needs a decision that it does not have. */
    public boolean isOpen() {
        return kind == Kind.STALE || kind == Kind.UNDECIDED;
    }
}
