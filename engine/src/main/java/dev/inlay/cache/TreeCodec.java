package dev.inlay.cache;

import dev.inlay.message.Location;
import dev.inlay.source.Attributes;
import dev.inlay.source.DitaClass;
import dev.inlay.source.Element;
import dev.inlay.source.Node;
import dev.inlay.source.Origin;
import dev.inlay.source.Reference;
import dev.inlay.source.Text;
import dev.inlay.source.Unit;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Stores elements, and the places and addresses in them. */
public final class TreeCodec {
    private enum Mark {
        TEXT,
        PAGE_BREAK,
        LINE_BREAK,
        ELEMENT,
        LEFT_OUT
    }

    private static final List<Mark> MARKS = List.of(Mark.values());
    private static final List<Reference.Kind> KINDS = List.of(Reference.Kind.values());

    private TreeCodec() {}

    /** Writes a tree. Of an element that is left out, only the tag is stored. */
    public static void write(Element element, Predicate<Element> isLeftOut, CacheWriter out) {
        boolean leftOut = isLeftOut.test(element);
        out.count(MARKS.indexOf(leftOut ? Mark.LEFT_OUT : Mark.ELEMENT));
        out.name(element.name());
        out.name(element.namespace());
        out.name(element.type().toString());
        out.count(element.attributes().size());
        for (int i = 0; i < element.attributes().size(); i++) {
            out.name(element.attributes().name(i));
            out.name(element.attributes().value(i));
        }
        write(element.origin(), out);
        out.list(element.references(), reference -> {
            write(reference.kind(), out);
            write(reference.unit(), out);
            write(reference.from(), out);
        });
        if (!leftOut) {
            out.list(element.children(), child -> {
                if (child instanceof Element inner) {
                    write(inner, isLeftOut, out);
                } else if (child instanceof Text text) {
                    write(text, out);
                }
            });
        }
    }

    private static void write(Text text, CacheWriter out) {
        if (text.isBreak()) {
            out.count(MARKS.indexOf(text.isPageBreak() ? Mark.PAGE_BREAK : Mark.LINE_BREAK));
        } else {
            out.count(MARKS.indexOf(Mark.TEXT));
            out.name(text.text());
        }
    }

    /**
     * Reads a tree.
     *
     * @param leftOut gives the children of a tag that was stored alone, from its ordinal among those, when they are needed
     */
    public static Element element(CacheReader in, BiFunction<Element, Integer, List<Node>> leftOut) {
        return (Element) node(in, new int[1], leftOut);
    }

    /** @param met counts the tags that were stored alone */
    private static Node node(CacheReader in, int[] met, BiFunction<Element, Integer, List<Node>> leftOut) {
        Mark mark = MARKS.get(in.count());
        return switch (mark) {
            case TEXT -> in.name(Text.class, Text::new);
            case PAGE_BREAK -> Text.PAGE_BREAK;
            case LINE_BREAK -> Text.LINE_BREAK;
            case ELEMENT -> tag(in, () -> in.list(() -> node(in, met, leftOut)));
            case LEFT_OUT -> {
                Element tag = tag(in, List::of);
                int ordinal = met[0]++;
                yield tag.deferring(() -> leftOut.apply(tag, ordinal));
            }
        };
    }

    private static Element tag(CacheReader in, Supplier<List<Node>> children) {
        String name = in.name();
        String namespace = in.name();
        DitaClass type = in.name(DitaClass.class, DitaClass::new);
        String[] pairs = new String[2 * in.count()];
        for (int i = 0; i < pairs.length; i++) {
            pairs[i] = in.name();
        }
        Origin origin = origin(in);
        List<Reference> references = in.list(() -> new Reference(kind(in), unit(in), origin(in)));
        return new Element(name, namespace, type, Attributes.of(pairs), children.get(), origin).through(references);
    }

    private static void write(Origin origin, CacheWriter out) {
        out.name(origin.file());
        out.count(origin.line());
        out.count(origin.column());
        // These may be -1.
        out.count(origin.endLine() + 1);
        out.count(origin.start() + 1);
        out.count(origin.end() + 1);
        out.name(origin.topic());
        Unit unit = origin.unit();
        out.flag(unit != null);
        if (unit != null) {
            write(unit, out);
        }
        out.names(origin.ownConditions());
    }

    private static Origin origin(CacheReader in) {
        return new Origin(
                in.name(),
                in.count(),
                in.count(),
                in.count() - 1,
                in.count() - 1,
                in.count() - 1,
                in.name(),
                in.flag() ? unit(in) : null,
                Set.copyOf(in.names()));
    }

    public static void write(Unit unit, CacheWriter out) {
        out.name(unit.file());
        out.name(unit.fragment());
    }

    public static Unit unit(CacheReader in) {
        return new Unit(in.name(), in.name());
    }

    public static void write(Location location, CacheWriter out) {
        out.name(location.file());
        out.count(location.line());
        out.count(location.column());
    }

    public static Location location(CacheReader in) {
        return new Location(in.name(), in.count(), in.count());
    }

    public static void write(Reference.Kind kind, CacheWriter out) {
        out.count(KINDS.indexOf(kind));
    }

    public static Reference.Kind kind(CacheReader in) {
        return KINDS.get(in.count());
    }
}
