package dev.inlay.resolve.page;

import dev.inlay.resolve.key.Branch;
import dev.inlay.resolve.map.TopicRef;
import dev.inlay.source.Element;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A node of the resolved map: a branch, or a topic that chunking split off from one.
 *
 * @param part where its topic is
 * @param topicId that topic's id in its copy
 * @param merged whether the topic is on the page of a node above
 */
public record MapNode(
        TopicRef reference,
        Element element,
        @Nullable Part part,
        String topicId,
        boolean merged,
        List<MapNode> children) {

    public Branch branch() {
        return reference.branch();
    }

    Optional<String> href() {
        return part == null
                ? Optional.empty()
                : Optional.of(part.href(topicId, "", !reference.fragment().isEmpty()));
    }
}
