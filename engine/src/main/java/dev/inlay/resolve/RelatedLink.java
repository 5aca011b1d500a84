package dev.inlay.resolve;

import dev.inlay.source.Element;
import org.jspecify.annotations.Nullable;

/**
 * A link that the map gives a topic, by its hierarchy or a relationship table.
 *
 * @param topicref the resolved reference to the other end, with its link text if it has any
 * @param target the other end; null if it is no topic of this publication, and the topicref's address holds
 * @param label the title of the column that the other end stands in, if a relationship table gives one
 */
public record RelatedLink(
        Role role,
        Element topicref,
        @Nullable Target target,
        @Nullable Element label) {

    /** What the other end is to this topic. */
    public enum Role {
        PARENT,
        CHILD,
        SIBLING,
        PREVIOUS,
        NEXT,
        FRIEND
    }
}
