package dev.inlay.resolve.key;

import dev.inlay.resolve.filter.Filter;
import dev.inlay.source.Attributes;
import dev.inlay.source.Element;
import dev.inlay.source.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A node of the merged map: the map itself, a topic reference, a submap, or a part of a relationship table. It stands in
 * a key scope, and is what a key's definition consists of.
 */
public final class Branch {

    /**
     * What a branch hands down to those inside it.
     *
     * @param cascaded the attributes that cascade, with their effective values
     * @param prefix what branch filters put before the names of its files
     * @param suffix what they put after them
     */
    public record Setting(KeySpace scope, Filter filter, Attributes cascaded, String prefix, String suffix) {
        public Setting with(Attributes other) {
            return new Setting(scope, filter, other, prefix, suffix);
        }

        public Setting with(KeySpace other) {
            return new Setting(other, filter, cascaded, prefix, suffix);
        }
    }

    private final @Nullable Branch parent;
    private final Element element;
    private final Setting setting;
    private final int index;
    private final boolean submap;
    private final boolean inTable;
    private final boolean resource;
    private final List<Branch> children = new ArrayList<>();

    /** @param submap whether it stands for a reference to a map, whose content its children are */
    public Branch(@Nullable Branch parent, Element element, Setting setting, int index, boolean submap) {
        this.parent = parent;
        this.element = element;
        this.setting = setting;
        this.index = index;
        this.submap = submap;
        this.inTable = element.is("map/reltable") || (parent != null && parent.inTable);
        this.resource = "resource-only".equals(attribute("processing-role"));
        if (parent != null) {
            parent.children.add(this);
        }
    }

    public Optional<Branch> parent() {
        return Optional.ofNullable(parent);
    }

    /** The element as written, after conref. Of its children only those that are no branches remain, unresolved. */
    public Element element() {
        return element;
    }

    /** An attribute's value, written or cascaded. */
    public @Nullable String attribute(String name) {
        String cascaded = setting.cascaded.get(name);
        return cascaded != null ? cascaded : element.attribute(name);
    }

    public Setting setting() {
        return setting;
    }

    public KeySpace scope() {
        return setting.scope;
    }

    public Filter filter() {
        return setting.filter;
    }

    /** Its position among all branches, in document order. */
    public int index() {
        return index;
    }

    public boolean isSubmap() {
        return submap;
    }

    public boolean inTable() {
        return inTable;
    }

    public boolean isResource() {
        return resource;
    }

    public List<Branch> children() {
        return children;
    }

    /** The references that brought it into the root map, outermost first. */
    public List<Reference> route() {
        List<Reference> route = parent == null ? new ArrayList<>() : parent.route();
        route.addAll(element.references());
        return route;
    }
}
