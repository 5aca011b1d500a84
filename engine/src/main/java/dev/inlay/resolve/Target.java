package dev.inlay.resolve;

import dev.inlay.source.Element;
import org.jspecify.annotations.Nullable;

/**
 * Where a local link leads.
 *
 * @param element the topic itself, or the element in it that the link names
 */
public record Target(Page page, Element topic, Element element) {
    // Written out: a record's own are slow until the JIT has warmed up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Target that
                && element.equals(that.element)
                && topic.equals(that.topic)
                && page.equals(that.page);
    }

    @Override
    public int hashCode() {
        return element.hashCode();
    }
}
