package dev.inlay.resolve.page;

import dev.inlay.resolve.Page;
import dev.inlay.resolve.key.Branch;
import dev.inlay.resolve.map.Submap;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.Node;
import dev.inlay.source.Tokens;
import dev.inlay.source.Vocabulary;
import java.util.ArrayList;
import java.util.List;

/** The resolved map as one element: submaps in place, tables at the end, and nothing left to resolve. */
public final class MergedMap {
    private static final List<String> RESOLVED_ATTRIBUTES = Tokens.of("keys keyscope chunk copy-to keyref cascade");

    private final List<Element> tables = new ArrayList<>();

    private MergedMap() {}

    /**
     * The map of a resolved tree.
     *
     * @param withheld the pages that stay in the map as resources
     */
    public static Element of(MapNode root, List<Page> withheld) {
        MergedMap map = new MergedMap();
        List<Node> children = new ArrayList<>(root.element().children());
        root.children().forEach(child -> children.addAll(map.elements(child)));
        for (Page page : withheld) {
            children.add(Vocabulary.create("topicref", root.element().origin(), List.of())
                    .with("href", Address.encode(page.path()))
                    .with("processing-role", "resource-only"));
        }
        children.addAll(map.tables);
        return withoutResolvedAttributes(root.element()).withChildren(children);
    }

    private List<Element> elements(MapNode node) {
        Branch branch = node.branch();
        List<Element> inner = new ArrayList<>();
        for (MapNode child : node.children()) {
            inner.addAll(elements(child));
        }
        if (branch.isResource()) {
            return inner;
        }
        if (branch.isSubmap()) {
            List<Element> content = inner.stream()
                    .map(child -> child.through(branch.element().references()))
                    .toList();
            String collection = node.element().attribute("collection-type");
            return collection == null || Submap.imposesRole(branch.element())
                    ? content
                    : List.of(Vocabulary.create("topicgroup", node.element().origin(), content)
                            .with("collection-type", collection));
        }
        List<Node> children = new ArrayList<>(node.element().children());
        children.addAll(inner);
        Element element = node.topicref().withChildren(children);
        if (element.is("map/reltable")) {
            tables.add(element);
            return List.of();
        }
        return List.of(element);
    }

    /** A node's own element, with the address of its page. */
    static Element topicref(MapNode node) {
        Element element = withoutResolvedAttributes(node.element());
        if (node.part() == null) {
            return element;
        }
        if (element.is("mapgroup-d/topichead")) {
            element = element.as(Vocabulary.create("topicref", element.origin(), List.of()));
        }
        return element.with("href", node.href().orElseThrow()).with("format", element.has("format") ? "dita" : null);
    }

    private static Element withoutResolvedAttributes(Element element) {
        Element rest = element;
        for (String name : RESOLVED_ATTRIBUTES) {
            rest = rest.with(name, null);
        }
        return rest;
    }
}
