package dev.inlay.resolve.lookup;

import dev.inlay.source.Element;
import dev.inlay.source.QuickHash;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Finds topics and elements by their ids in a resolved tree. Safe for many threads. */
public final class Anchors {
    private final Map<String, Element> topics = new LinkedHashMap<>();
    private final Map<Element, Map<String, Element>> elements = new ConcurrentHashMap<>();

    public Anchors(Element root) {
        addTopics(root);
    }

    private void addTopics(Element element) {
        if (element.is("topic/topic")) {
            topics.putIfAbsent(id(element), element);
        }
        element.elements("topic/topic").forEach(this::addTopics);
    }

    public static String id(Element topic) {
        return topic.attribute("id", "").strip();
    }

    public Collection<Element> topics() {
        return topics.values();
    }

    /** The topic of a fragment; the first where the fragment names none. */
    public Optional<Element> topic(String fragment) {
        int slash = fragment.indexOf('/');
        String id = slash < 0 ? fragment : fragment.substring(0, slash);
        return Optional.ofNullable(
                id.isEmpty() && !topics.isEmpty() ? topics.values().iterator().next() : topics.get(id));
    }

    /** What a fragment names in its topic: the topic itself, or one of its own elements. */
    public Optional<Element> element(Element topic, String fragment) {
        int slash = fragment.indexOf('/');
        return slash < 0 || slash == fragment.length() - 1
                ? Optional.of(topic)
                : Optional.ofNullable(elementsOf(topic).get(fragment.substring(slash + 1)));
    }

    /** Every fragment that names something. */
    public List<String> fragments() {
        List<String> fragments = new ArrayList<>(topics.keySet());
        topics.forEach((id, topic) -> elementsOf(topic).keySet().forEach(inner -> fragments.add(id + "/" + inner)));
        return fragments;
    }

    /** A hash of its {@link #fragments}, which are all that a link needs of it. */
    public long digest() {
        long sum = 0;
        for (Element topic : topics.values()) {
            long[] own = {QuickHash.of(id(topic))};
            long start = own[0];
            walkIds(topic, element -> own[0] += QuickHash.add(start, id(element)));
            sum = QuickHash.add(sum, own[0]);
        }
        return sum;
    }

    private static void walkIds(Element topic, Consumer<Element> visitor) {
        for (Element part : topic.elements()) {
            if (!part.is("topic/topic")) {
                part.walk(element -> {
                    if (element.has("id")) {
                        visitor.accept(element);
                    }
                });
            }
        }
    }

    private Map<String, Element> elementsOf(Element topic) {
        return elements.computeIfAbsent(topic, key -> {
            Map<String, Element> found = new HashMap<>();
            walkIds(topic, element -> found.putIfAbsent(id(element), element));
            return found;
        });
    }
}
