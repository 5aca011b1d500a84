package dev.inlay.publish.pdf;

import dev.inlay.publish.tree.Repeats;
import dev.inlay.publish.tree.Tag;
import dev.inlay.resolve.Entry;
import dev.inlay.resolve.Publication;
import dev.inlay.source.Element;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Leads each link to a topic that a book prints several times to the right copy: the one that its key names, else the nearest in the map. */
final class RepeatedTopics {
    /** @param way the entries from the top of the map down to its own */
    private record Printed(Tag topic, List<Entry> way) {}

    private record Copy(String id, List<Entry> way) {}

    private final Publication publication;
    private final List<Printed> printed = new ArrayList<>();

    RepeatedTopics(Publication publication) {
        this.publication = publication;
    }

    void add(Tag topic, List<Entry> way) {
        printed.add(new Printed(topic, List.copyOf(way)));
    }

    void leadLinks() {
        if (printed.stream().noneMatch(each -> Repeats.isRepeat(each.topic.get("id")))) {
            return;
        }
        Map<String, List<Copy>> copies = new HashMap<>();
        for (Printed each : printed) {
            each.topic.walk(tag -> {
                if (tag.has("id") && tag.namespace().isEmpty()) {
                    copies.computeIfAbsent(Repeats.first(tag.get("id")), id -> new ArrayList<>())
                            .add(new Copy(tag.get("id"), each.way));
                }
            });
        }
        Map<Unit, Element> keys = publication.keys();
        for (Printed each : printed) {
            each.topic.walk(link -> {
                List<Copy> candidates =
                        link.is("xref") && link.get("scope").equals("topic") ? copies.get(link.get("href")) : null;
                if (candidates != null && candidates.size() > 1) {
                    Element definition = link.has("key") ? keys.get(Unit.ofKey(link.get("key"))) : null;
                    Comparator<Copy> worse = Comparator.comparing((Copy copy) -> !isNamedBy(copy, definition))
                            .thenComparing(copy -> -shared(copy.way, each.way));
                    link.set("href", Collections.min(candidates, worse).id);
                }
            });
        }
    }

    private static boolean isNamedBy(Copy copy, @Nullable Element definition) {
        return definition != null
                && !copy.way.isEmpty()
                && copy.way.get(copy.way.size() - 1).topicref().origin().equals(definition.origin());
    }

    @SuppressWarnings("ReferenceEquality") // Two references to one topic can be equal.
    private static int shared(List<Entry> one, List<Entry> other) {
        int length = 0;
        while (length < one.size() && length < other.size() && one.get(length) == other.get(length)) {
            length++;
        }
        return length;
    }
}
