package dev.inlay.resolve;

import dev.inlay.source.Element;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of a publication's navigation. Groups, key definitions and resources have none.
 *
 * @param topicref the resolved reference, with cascaded attributes; its class tells a chapter from an appendix
 * @param title the element whose content names it: the topic's title, or a navigation title
 * @param target the topic; null for a heading, an outside link, a generated list or a topic that is missing
 * @param inToc false under {@code toc="no"}: published and in reading order, but left out of the contents
 * @param merged whether chunking moved the topic into the page of another entry, where it is already nested
 */
public record Entry(
        Element topicref,
        @Nullable Element title,
        @Nullable Target target,
        boolean inToc,
        boolean merged,
        List<Entry> children) {}
