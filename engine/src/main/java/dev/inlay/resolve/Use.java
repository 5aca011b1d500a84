package dev.inlay.resolve;

import dev.inlay.message.Location;
import dev.inlay.source.Element;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A backpointer: one place, in one context, that reaches a unit. */
public final class Use {
    private final String context;
    private final Unit unit;
    private final Reference.Kind kind;
    private final Location location;
    private final List<Unit> via;
    private final String page;
    private final Unit topic;

    /** An element, or a supplier of one. There are too many uses to give each a supplier. */
    private final Object content;

    public Use(
            String context,
            Unit unit,
            Reference.Kind kind,
            Location location,
            List<Unit> via,
            String page,
            Unit topic,
            Element content) {
        this(context, unit, kind, location, via, page, topic, (Object) content);
    }

    /** One that an earlier build has kept, whose content is found when it is needed. */
    Use(
            String context,
            Unit unit,
            Reference.Kind kind,
            Location location,
            List<Unit> via,
            String page,
            Unit topic,
            Supplier<Element> content) {
        this(context, unit, kind, location, via, page, topic, (Object) content);
    }

    private Use(
            String context,
            Unit unit,
            Reference.Kind kind,
            Location location,
            List<Unit> via,
            String page,
            Unit topic,
            Object content) {
        this.context = context;
        this.unit = unit;
        this.kind = kind;
        this.location = location;
        this.via = via;
        this.page = page;
        this.topic = topic;
        this.content = content;
    }

    public String context() {
        return context;
    }

    public Unit unit() {
        return unit;
    }

    /** Of the last reference on the way. */
    public Reference.Kind kind() {
        return kind;
    }

    /** The reference in the topic or map that publishes the unit. */
    public Location location() {
        return location;
    }

    /** The units that it came through, outermost first. */
    public List<Unit> via() {
        return via;
    }

    /** The {@link Page#path()} that it lands on; empty for a use in the map. */
    public String page() {
        return page;
    }

    /** The source topic that publishes it; for a use in the map, the root map. */
    public Unit topic() {
        return topic;
    }

    /** The resolved element that it became, or that holds it. */
    public Element content() {
        return (Element) (content instanceof Supplier<?> later ? later.get() : content);
    }

    /** Whether a reference names the unit itself, and not only something that holds it. */
    public boolean namesItsUnit() {
        for (Reference reference : content().references()) {
            if (reference.unit().equals(unit)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Use use
                && unit.equals(use.unit)
                && location.equals(use.location)
                && kind == use.kind
                && context.equals(use.context)
                && page.equals(use.page)
                && topic.equals(use.topic)
                && via.equals(use.via)
                && content().equals(use.content());
    }

    @Override
    public int hashCode() {
        return 31 * (31 * (31 * unit.hashCode() + location.hashCode()) + context.hashCode()) + page.hashCode();
    }

    @Override
    public String toString() {
        return kind.id() + " of " + unit + " at " + location + " in " + context;
    }
}
