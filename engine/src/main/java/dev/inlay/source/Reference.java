package dev.inlay.source;

import java.util.Locale;

/**
 * The mark that the resolver leaves on an element when it follows a reference. Backpointers are read from these marks,
 * so they cannot disagree with the output.
 *
 * @param unit what was reached
 * @param from the element that refers to it
 */
public record Reference(Kind kind, Unit unit, Origin from) {

    /** How a unit is reached. */
    public enum Kind {
        TOPICREF,
        MAPREF,
        CONREF,
        CONKEYREF,
        PUSH,
        KEY,
        IMAGE,
        CODEREF,
        XREF,
        LINK,
        RELTABLE;

        /** Whether it copies content. The others only point. */
        public boolean isInclusion() {
            return this != XREF && this != LINK && this != RELTABLE;
        }

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
