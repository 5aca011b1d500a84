package dev.inlay.report;

import dev.inlay.resolve.Publication;
import dev.inlay.resolve.RelatedLink;
import dev.inlay.resolve.Use;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import dev.inlay.uses.Item;
import dev.inlay.uses.Placement;
import dev.inlay.uses.Reuse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How topics stand to one another, in any context: above and below, by inclusion, and by links. */
final class Relations {
    /** @param kind a {@link Reference.Kind}; {@code TOPICREF} leads from a parent to its child */
    record Edge(Unit from, Unit to, Reference.Kind kind) {}

    private final Map<Unit, Map<Unit, Reference.Kind>> includes = new HashMap<>();
    private final Map<Unit, Map<Unit, Reference.Kind>> linksOut = new HashMap<>();
    private final Map<Unit, List<Use>> linksIn = new HashMap<>();
    private final Map<Unit, Set<String>> borrowers = new HashMap<>();
    private final Set<Edge> edges = new LinkedHashSet<>();

    Relations(Directory directory) {
        Reuse reuse = directory.reuse();
        for (List<Placement> placements : reuse.placements().values()) {
            for (Placement placement : placements) {
                if (placement.parent() != null) {
                    edges.add(new Edge(placement.parent(), placement.unit(), Reference.Kind.TOPICREF));
                }
            }
        }
        for (Publication publication : reuse.current()) {
            publication.uses().forEach(use -> add(use, directory));
        }
        addTables(reuse);
    }

    private void add(Use use, Directory directory) {
        Unit unit = use.unit();
        Item item = use.kind() == Reference.Kind.TOPICREF
                ? null
                : directory.reuse().items().get(unit);
        if (item == null) {
            return;
        }
        if (!use.kind().isInclusion()) {
            linksIn.computeIfAbsent(item.topic(), topic -> new ArrayList<>()).add(use);
        } else if (item.type() == Item.Type.ELEMENT || item.type() == Item.Type.TOPIC) {
            borrowers
                    .computeIfAbsent(item.topic(), topic -> new LinkedHashSet<>())
                    .add(use.context());
        }
        boolean listed =
                use.kind().isInclusion() ? directory.isReused(unit) || item.type() == Item.Type.TOPIC : !unit.isKey();
        Unit target = use.kind().isInclusion() ? unit : item.topic();
        if (listed
                && !use.page().isEmpty()
                && !target.equals(use.topic())
                && (use.kind().isInclusion() ? includes : linksOut)
                                .computeIfAbsent(use.topic(), topic -> new LinkedHashMap<>())
                                .putIfAbsent(target, use.kind())
                        == null) {
            edges.add(new Edge(use.topic(), item.topic(), use.kind()));
        }
    }

    private void addTables(Reuse reuse) {
        for (List<Placement> placements : reuse.placements().values()) {
            for (Placement placement : placements) {
                if (placement.publication().map().first("map/reltable").isEmpty()) {
                    continue;
                }
                for (RelatedLink link : placement.publication().related(placement.topic())) {
                    Unit other = link.target() == null
                            ? null
                            : link.target().topic().origin().unit();
                    if (link.role() == RelatedLink.Role.FRIEND && other != null) {
                        linksOut.computeIfAbsent(placement.unit(), topic -> new LinkedHashMap<>())
                                .putIfAbsent(other, Reference.Kind.RELTABLE);
                        edges.add(new Edge(placement.unit(), other, Reference.Kind.RELTABLE));
                    }
                }
            }
        }
    }

    Map<Unit, Reference.Kind> includes(Unit topic) {
        return includes.getOrDefault(topic, Map.of());
    }

    Map<Unit, Reference.Kind> linksOut(Unit topic) {
        return linksOut.getOrDefault(topic, Map.of());
    }

    /** The links to a topic or to any element of it. */
    List<Use> linksIn(Unit topic) {
        return linksIn.getOrDefault(topic, List.of());
    }

    /** The contexts that take text of a topic by reference. */
    Set<String> borrowers(Unit topic) {
        return borrowers.getOrDefault(topic, Set.of());
    }

    Set<Edge> edges() {
        return edges;
    }
}
