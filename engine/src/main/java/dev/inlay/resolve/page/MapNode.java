package dev.inlay.resolve.page;

import dev.inlay.resolve.key.Branch;
import dev.inlay.resolve.map.TopicRef;
import dev.inlay.source.Element;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A node of the resolved map: a branch, or a topic that chunking split off from one. */
public final class MapNode {
    private final TopicRef reference;
    private final Element element;
    private final @Nullable Part part;
    private final String topicId;
    private final boolean merged;
    private final List<MapNode> children;

    /** Threads may race to make it, and then make it alike. */
    private volatile @Nullable Element topicref;

    public MapNode(
            TopicRef reference,
            Element element,
            @Nullable Part part,
            String topicId,
            boolean merged,
            List<MapNode> children) {
        this.reference = reference;
        this.element = element;
        this.part = part;
        this.topicId = topicId;
        this.merged = merged;
        this.children = children;
    }

    public TopicRef reference() {
        return reference;
    }

    public Element element() {
        return element;
    }

    /** Where its topic is. */
    public @Nullable Part part() {
        return part;
    }

    /** That topic's id in its copy. */
    public String topicId() {
        return topicId;
    }

    /** Whether the topic is on the page of a node above. */
    public boolean merged() {
        return merged;
    }

    public List<MapNode> children() {
        return children;
    }

    public Branch branch() {
        return reference.branch();
    }

    /** Its own element, with the address of its page. */
    Element topicref() {
        Element known = topicref;
        if (known == null) {
            known = MergedMap.topicref(this);
            topicref = known;
        }
        return known;
    }

    Optional<String> href() {
        return part == null
                ? Optional.empty()
                : Optional.of(part.href(topicId, "", !reference.fragment().isEmpty()));
    }
}
