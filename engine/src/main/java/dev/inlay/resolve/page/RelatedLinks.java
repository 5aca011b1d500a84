package dev.inlay.resolve.page;

import dev.inlay.resolve.RelatedLink;
import dev.inlay.resolve.Target;
import dev.inlay.resolve.lookup.Locator;
import dev.inlay.resolve.map.TopicRef;
import dev.inlay.source.Address;
import dev.inlay.source.AlternativeTitles;
import dev.inlay.source.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The links that a map's hierarchy, collection types and relationship tables give its topics (DITA 1.3, 2.2.2.4 and 3.3.1.6). */
public final class RelatedLinks {
    /** One end of a link, with the title of its column in a relationship table. */
    private record End(
            Element topicref,
            @Nullable Target target,
            @Nullable Element label) {
        End(Element topicref, @Nullable Target target) {
            this(topicref, target, null);
        }

        End under(@Nullable Element heading) {
            return new End(topicref, target, heading);
        }

        boolean allows(String direction) {
            String linking = topicref.attribute("linking", "normal");
            return linking.equals("normal") || linking.equals(direction);
        }
    }

    private final Function<String, Optional<Target>> targets;
    private final Map<Element, List<RelatedLink>> links = new HashMap<>();

    public RelatedLinks(MapNode root, Function<String, Optional<Target>> targets) {
        this.targets = targets;
        visit(root);
    }

    /** Of those that have the same role and the same target, the first. */
    public List<RelatedLink> of(Element topic) {
        List<RelatedLink> all = links.getOrDefault(topic, List.of());
        if (all.size() < 2) {
            return List.copyOf(all);
        }
        Set<Object> seen = new HashSet<>();
        List<RelatedLink> distinct = new ArrayList<>();
        for (RelatedLink link : all) {
            Target target = link.target();
            if (seen.add(List.of(link.role(), target == null ? link.topicref().attribute("href", "") : target))) {
                distinct.add(link);
            }
        }
        return distinct;
    }

    private void visit(MapNode node) {
        if (node.element().is("map/reltable")) {
            table(node);
        }
        if (node.children().isEmpty()) {
            return;
        }
        List<End> members = members(node);
        end(node)
                .ifPresent(parent -> members.forEach(child -> {
                    add(parent, child, RelatedLink.Role.CHILD);
                    add(child, parent, RelatedLink.Role.PARENT);
                }));
        switch (node.element().attribute("collection-type", "")) {
            case "family" ->
                join(members, members, node.branch().inTable() ? RelatedLink.Role.FRIEND : RelatedLink.Role.SIBLING);
            case "sequence" -> {
                for (int i = 1; i < members.size(); i++) {
                    add(members.get(i - 1), members.get(i), RelatedLink.Role.NEXT);
                    add(members.get(i), members.get(i - 1), RelatedLink.Role.PREVIOUS);
                }
            }
            default -> {}
        }
        node.children().forEach(this::visit);
    }

    /** The nearest references below a node that have an address. */
    private List<End> members(MapNode node) {
        List<End> members = new ArrayList<>();
        for (MapNode child : node.children()) {
            if (child.element().is("map/topicref")) {
                end(child).ifPresentOrElse(members::add, () -> members.addAll(members(child)));
            }
        }
        return members;
    }

    private Optional<End> end(MapNode node) {
        Element topicref = node.topicref();
        String href = topicref.attribute("href");
        // A table in a map that is only a resource still links the topics that other references publish.
        boolean resource = node.branch().isResource()
                && (!node.branch().inTable() || node.branch().element().has("processing-role"));
        if (href == null || resource || node.branch().isSubmap()) {
            return Optional.empty();
        }
        boolean isTopic = Locator.isLocal(href, topicref.attribute("scope"))
                && Locator.isTopicFormat(Locator.format(
                        topicref.attribute("format"), Address.of("", href).file()));
        return isTopic
                ? targets.apply(href).map(target -> new End(topicref, target))
                : Optional.of(new End(topicref, null));
    }

    private void table(MapNode table) {
        List<MapNode> columns = table.children().stream()
                .filter(row -> row.element().is("map/relheader"))
                .flatMap(header -> header.children().stream())
                .toList();
        for (MapNode row : table.children()) {
            if (!row.element().is("map/relrow")) {
                continue;
            }
            List<List<End>> cells = new ArrayList<>();
            for (MapNode cell : row.children()) {
                Optional<MapNode> column =
                        cells.size() < columns.size() ? Optional.of(columns.get(cells.size())) : Optional.empty();
                List<End> ends = new ArrayList<>();
                collect(
                        cell,
                        column.map(spec -> spec.branch().element().attribute("linking"))
                                .orElse(null),
                        ends);
                List<End> heads = column.map(this::members).orElse(List.of());
                Element label = column.flatMap(spec -> label(spec, heads)).orElse(null);
                ends.replaceAll(end -> end.under(label));
                for (List<End> other :
                        Stream.concat(cells.stream(), Stream.of(heads)).toList()) {
                    join(ends, other, RelatedLink.Role.FRIEND);
                    join(other, ends, RelatedLink.Role.FRIEND);
                }
                if (column.filter(spec -> "family".equals(spec.element().attribute("collection-type")))
                        .isPresent()) {
                    join(ends, ends, RelatedLink.Role.FRIEND);
                }
                cells.add(ends);
            }
        }
    }

    /** A column's title, else that of the first reference in its head (DITA 1.3, {@code relcolspec}). */
    private static Optional<Element> label(MapNode column, List<End> heads) {
        return column.element()
                .first("topic/title")
                .or(() -> heads.stream()
                        .findFirst()
                        .flatMap(head -> TopicRef.navtitle(head.topicref)
                                .or(() -> Optional.ofNullable(head.target)
                                        .flatMap(target -> AlternativeTitles.navigation(target.topic())))))
                .filter(title -> !title.text().isBlank());
    }

    /** A column's {@code linking} holds in its cells, unless they say otherwise. */
    private void collect(MapNode node, @Nullable String columnLinking, List<End> ends) {
        String linking = node.branch().element().has("linking") ? null : columnLinking;
        end(node)
                .ifPresent(end ->
                        ends.add(linking == null ? end : new End(end.topicref.with("linking", linking), end.target)));
        node.children().forEach(child -> collect(child, linking, ends));
    }

    private void join(List<End> sources, List<End> others, RelatedLink.Role role) {
        sources.forEach(source -> others.forEach(target -> add(source, target, role)));
    }

    private void add(End from, End to, RelatedLink.Role role) {
        Target source = from.target;
        if (source != null && from.allows("sourceonly") && to.allows("targetonly") && !source.equals(to.target)) {
            links.computeIfAbsent(source.topic(), topic -> new ArrayList<>())
                    .add(new RelatedLink(role, to.topicref, to.target, to.label));
        }
    }
}
