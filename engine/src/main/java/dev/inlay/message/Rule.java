package dev.inlay.message;

import java.util.Locale;

/** A kind of message. Each stage lists its own in an enum; {@code inlay.xml} can set the severity of each. */
public interface Rule {
    /** The constant's name, which every enum has. */
    String name();

    /**
     * What the manual says of a rule.
     *
     * @param severity where {@code inlay.xml} sets none
     * @param cause one sentence: when the message is given
     * @param remedy one sentence: what to do about it
     */
    record Description(Severity severity, String cause, String remedy) {}

    Description description();

    default Severity severity() {
        return description().severity();
    }

    default String cause() {
        return description().cause();
    }

    default String remedy() {
        return description().remedy();
    }

    /** The id that users see, such as {@code undefined-key}. */
    default String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
