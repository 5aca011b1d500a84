package dev.inlay.rules.compare;

import static java.util.Objects.requireNonNull;

import dev.inlay.rules.text.Reading;
import dev.inlay.source.Element;
import dev.inlay.source.Reference;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One place where a context reads differently.
 *
 * @param path the elements around it, outermost first, and then the place itself
 * @param page the page in the new version; empty in the map
 * @param oldPage the page in the old version; empty in the map
 * @param topics for a place in the map, the source files that it adds or drops
 */
public record Difference(String context, String page, String oldPage, List<Step> path, List<String> topics) {

    /** An element in both versions, or, as the last step, in one only. */
    public record Step(@Nullable Reading before, @Nullable Reading after) {
        /** The new element, or the old one if there is none. */
        public Element element() {
            return requireNonNull(after != null ? after : before).element();
        }
    }

    public Step last() {
        return path.get(path.size() - 1);
    }

    /** The source file of the topic that publishes it; none for a place in the map. */
    public List<String> files() {
        if (page.isEmpty()) {
            return topics;
        }
        String file = "";
        for (Step step : path) {
            Element element = step.element();
            Optional<Reference> reused = element.references().stream()
                    .filter(reference -> reference.kind().isInclusion())
                    .findFirst();
            if (file.isEmpty() || element.is("topic/topic")) {
                file = reused.filter(reference -> reference.kind() != Reference.Kind.PUSH)
                        .map(Reference::from)
                        .orElse(element.origin())
                        .file();
            }
            if (reused.isPresent()) {
                break;
            }
        }
        return List.of(file);
    }
}
