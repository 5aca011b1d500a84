package dev.inlay.message;

import java.util.Locale;

/** A kind of message. Each stage lists its own in an enum; {@code inlay.xml} can set the severity of each. */
public interface Rule {
    /** The constant's name, which every enum has. */
    String name();

    /** The severity where {@code inlay.xml} sets none. */
    Severity severity();

    /** One sentence for the manual: when the message is given. */
    String cause();

    /** One sentence for the manual: what to do about it. */
    String remedy();

    /** The id that users see, such as {@code undefined-key}. */
    default String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
