package dev.inlay.resolve.map;

import dev.inlay.source.Attributes;
import dev.inlay.source.ConditionalAttributes;
import dev.inlay.source.Element;
import dev.inlay.source.Node;
import dev.inlay.source.Tokens;
import dev.inlay.source.Vocabulary;
import dev.inlay.source.xml.XmlWriter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How attributes and metadata pass down a map, and from it into topics (DITA 1.3, 2.2.4.4 and 2.2.4.5). */
public final class Cascade {
    private static final List<String> MERGED = Stream.concat(ConditionalAttributes.STANDARD.stream(), Stream.of("rev"))
            .toList();
    private static final List<String> WITHIN_MAP = Tokens.of("format scope xml:lang dir");
    private static final Set<String> SINGLE = Stream.concat(
                    WITHIN_MAP.stream(),
                    Tokens.of("linking toc print search type translate processing-role cascade").stream())
            .collect(Collectors.toUnmodifiableSet());

    /** The order of a prolog's children, and of those in its {@code metadata}. */
    private static final List<String> PROLOG =
            types("author source publisher copyright critdates permissions metadata resourceid data");

    private static final List<String> METADATA = types("audience category keywords prodinfo othermeta");
    private static final List<String> INHERITED =
            types("author publisher copyright critdates permissions audience category prodinfo");
    private static final List<String> ONCE = types("source publisher critdates permissions");

    private Cascade() {}

    private static List<String> types(String names) {
        return Tokens.of(names).stream().map(name -> "topic/" + name).toList();
    }

    /** The effective attributes of an element inside one with the outer ones. */
    static Attributes inside(Attributes outer, Element element) {
        Attributes all = outer;
        boolean merge = !"nomerge".equals(element.attribute("cascade", Objects.toString(outer.get("cascade"), "")));
        for (int i = 0; i < element.attributes().size(); i++) {
            String name = element.attributes().name(i);
            String value = element.attributes().value(i);
            String inherited = outer.get(name);
            if (MERGED.contains(name) && merge && inherited != null) {
                all = all.with(name, union(inherited, value));
            } else if (MERGED.contains(name) || SINGLE.contains(name)) {
                all = all.with(name, value);
            }
        }
        return all;
    }

    private static String union(String outer, String inner) {
        if (outer.contains("(") || inner.contains("(")) {
            return inner.startsWith(outer) ? inner : outer + " " + inner;
        }
        Set<String> values = new LinkedHashSet<>(Tokens.of(outer));
        values.addAll(Tokens.of(inner));
        return String.join(" ", values);
    }

    /** The effective attributes in a submap. The reference overrides the submap's root, and some stop at the border. */
    static Attributes intoSubmap(Attributes reference, Element submapRoot) {
        Attributes passed = reference;
        for (String name : WITHIN_MAP) {
            passed = passed.with(name, null);
        }
        Attributes all = inside(passed, submapRoot);
        for (int i = 0; i < passed.size(); i++) {
            all = SINGLE.contains(passed.name(i)) ? all.with(passed.name(i), passed.value(i)) : all;
        }
        return all;
    }

    /**
     * A topic with the map's metadata in its prolog.
     *
     * @param own the resolved {@code topicmeta} of its reference
     * @param outer that of each branch around the reference, innermost first
     */
    public static Element intoTopic(Element topic, List<Element> own, List<Element> outer) {
        List<Element> given = new ArrayList<>();
        own.forEach(meta -> given.addAll(items(meta)));
        for (Element meta : outer) {
            List<String> settled =
                    given.stream().map(Cascade::base).filter(ONCE::contains).toList();
            items(meta).stream()
                    .filter(item -> INHERITED.contains(base(item)) && !settled.contains(base(item)))
                    .forEach(given::add);
        }
        if (given.isEmpty()) {
            return topic;
        }
        Element prolog =
                topic.first("topic/prolog").orElseGet(() -> Vocabulary.create("prolog", topic.origin(), List.of()));
        Element metadata = prolog.first("topic/metadata")
                .orElseGet(() -> Vocabulary.create("metadata", topic.origin(), List.of()));
        for (Element item : given) {
            if (METADATA.contains(base(item))) {
                metadata = add(metadata, item, METADATA, false);
                prolog = add(prolog, metadata, PROLOG, true);
            } else {
                prolog = add(prolog, item, PROLOG, ONCE.contains(base(item)));
            }
        }
        return add(topic, prolog, types("title titlealts shortdesc abstract prolog"), true);
    }

    /** A topic with the short description that its reference gives it. */
    public static Element withShortdesc(Element topic, Element shortdesc) {
        Element own = Vocabulary.create("shortdesc", shortdesc.origin(), shortdesc.children());
        return topic.first("topic/abstract").isPresent()
                ? topic
                : add(topic, own, types("title titlealts shortdesc"), true);
    }

    private static List<Element> items(Element topicmeta) {
        if ("no".equals(topicmeta.attribute("lockmeta"))) {
            return List.of();
        }
        return topicmeta.elements().stream()
                .flatMap(item -> item.is("topic/metadata") ? item.elements().stream() : Stream.of(item))
                .filter(item -> PROLOG.contains(base(item)) || METADATA.contains(base(item)))
                .toList();
    }

    /** Puts a child at its place in the order, instead of the first of its type if it replaces, and never twice. */
    private static Element add(Element parent, Element child, List<String> order, boolean replaces) {
        List<Node> children = new ArrayList<>(parent.children());
        int at = 0;
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i) instanceof Element other && order.contains(base(other))) {
                if (base(other).equals(base(child))
                        && (replaces || XmlWriter.fragment(other).equals(XmlWriter.fragment(child)))) {
                    children.set(i, replaces ? child : other);
                    return parent.withChildren(children);
                }
                at = order.indexOf(base(other)) <= order.indexOf(base(child)) ? i + 1 : at;
            }
        }
        children.add(at, child);
        return parent.withChildren(children);
    }

    private static String base(Element element) {
        return element.type().base();
    }
}
