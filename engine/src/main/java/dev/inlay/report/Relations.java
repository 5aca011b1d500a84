package dev.inlay.report;

import dev.inlay.resolve.Page;
import dev.inlay.resolve.Use;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import dev.inlay.uses.Item;
import dev.inlay.uses.Placement;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How one topic stands to others, in any context: what it includes and links to, and its place in the outline. */
final class Relations {
    /** @param kind {@code TOPICREF} leads from a parent to its child */
    record Edge(Unit from, Unit to, Reference.Kind kind) {}

    private final Unit topic;
    private final Directory directory;
    private final Map<Unit, Reference.Kind> includes = new LinkedHashMap<>();
    private final Map<Unit, Reference.Kind> linksOut = new LinkedHashMap<>();
    private final Set<Edge> edges = new LinkedHashSet<>();

    Relations(Unit topic, Directory directory) {
        this.topic = topic;
        this.directory = directory;
        List<Placement> placements = directory.reuse().placements(topic);
        Set<Page> read = new HashSet<>();
        for (Placement placement : placements) {
            if (placement.parent() != null) {
                edges.add(new Edge(placement.parent(), topic, Reference.Kind.TOPICREF));
            }
            if (read.add(placement.page())) {
                placement.publication().usesOn(placement.page()).forEach(this::add);
            }
        }
        for (Placement placement : placements) {
            for (Unit friend : placement.friends()) {
                linksOut.putIfAbsent(friend, Reference.Kind.RELTABLE);
                edges.add(new Edge(topic, friend, Reference.Kind.RELTABLE));
            }
        }
    }

    private void add(Use use) {
        if (use.kind() == Reference.Kind.TOPICREF || !use.topic().equals(topic)) {
            return;
        }
        directory.listed(use.unit()).ifPresent(facts -> {
            boolean isInclusion = use.kind().isInclusion();
            boolean shown = isInclusion
                    ? facts.reused() || facts.type() == Item.Type.TOPIC
                    : !facts.unit().isKey();
            Unit target = isInclusion ? facts.unit() : facts.topic();
            if (shown
                    && !target.equals(topic)
                    && (isInclusion ? includes : linksOut).putIfAbsent(target, use.kind()) == null) {
                edges.add(new Edge(topic, facts.topic(), use.kind()));
            }
        });
    }

    Map<Unit, Reference.Kind> includes() {
        return includes;
    }

    Map<Unit, Reference.Kind> linksOut() {
        return linksOut;
    }

    /** The links to the topic or to any element of it. */
    List<Use> linksIn() {
        return directory.reuse().backpointers().linksInto(topic.whole()).stream()
                .filter(use -> directory
                        .listed(use.unit())
                        .filter(facts -> facts.topic().equals(topic))
                        .isPresent())
                .toList();
    }

    List<Edge> edges() {
        return List.copyOf(edges);
    }
}
