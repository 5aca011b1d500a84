package dev.inlay.resolve;

import dev.inlay.message.Location;
import dev.inlay.source.Element;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import java.util.List;

/**
 * A backpointer: one place, in one context, that reaches a unit.
 *
 * @param kind of the last reference on the way
 * @param location the reference in the topic or map that publishes the unit
 * @param via the units that it came through, outermost first
 * @param page the {@link Page#path()} that it lands on; empty for a use in the map
 * @param topic the source topic that publishes it; for a use in the map, the root map
 * @param content the resolved element that it became, or that holds it
 */
public record Use(
        String context,
        Unit unit,
        Reference.Kind kind,
        Location location,
        List<Unit> via,
        String page,
        Unit topic,
        Element content) {}
