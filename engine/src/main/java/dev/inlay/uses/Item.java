package dev.inlay.uses;

import dev.inlay.message.Location;
import dev.inlay.source.Element;
import dev.inlay.source.Unit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A unit that the doc repo holds, used or not.
 *
 * @param source its element; null for a picture or a code file
 */
public record Item(
        Unit unit, Type type, Location location, @Nullable Element source) {

    /** What kind of unit it is. */
    public enum Type {
        TOPIC,
        ELEMENT,
        KEY,
        MAP,
        IMAGE,
        FILE;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The topic that an element stands in; else the unit itself. */
    public Unit topic() {
        return type == Type.ELEMENT && source != null
                ? new Unit(unit.file(), source.origin().topic())
                : unit;
    }
}
