package dev.inlay.uses;

import dev.inlay.resolve.Entry;
import dev.inlay.resolve.Page;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.RelatedLink;
import dev.inlay.resolve.Target;
import dev.inlay.source.Element;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One source topic at its place in one publication.
 *
 * @param topic as it is resolved there
 * @param parent the topic above it in the outline
 * @param path the titles from the publication's down to its own
 */
public record Placement(
        Publication publication,
        Page page,
        Unit unit,
        Element topic,
        @Nullable Unit parent,
        List<String> path) {

    public String context() {
        return publication.context().name();
    }

    public Target target() {
        return new Target(page, topic, topic);
    }

    /** The source topics that relationship tables link it to. */
    public List<Unit> friends() {
        if (!publication.hasRelationshipTables()) {
            return List.of();
        }
        return publication.related(topic).stream()
                .filter(link -> link.role() == RelatedLink.Role.FRIEND)
                .flatMap(link -> Stream.ofNullable(link.target()))
                .flatMap(target -> Stream.ofNullable(target.topic().origin().unit()))
                .toList();
    }

    /** The outline path down to the section that holds a line of the topic's source. */
    public List<String> path(int line) {
        List<String> deeper = new ArrayList<>(path);
        topic.first("topic/body").stream()
                .flatMap(body -> body.elements().stream())
                .flatMap(child -> child.is("topic/bodydiv") ? child.elements().stream() : Stream.of(child))
                .filter(child -> Blocks.isSection(child)
                        && child.written().line() <= line
                        && line <= child.written().endLine())
                .flatMap(section -> section.first("topic/title").stream())
                .findFirst()
                .ifPresent(title -> deeper.add(Blocks.text(title)));
        return deeper;
    }

    /** In reading order; then those that only links reach. */
    static List<Placement> all(Publication publication) {
        String title = publication
                .title()
                .map(element ->
                        Blocks.text(element.first("bookmap/mainbooktitle").orElse(element)))
                .orElse(publication.context().name());
        Outline outline = new Outline(publication, new LinkedHashMap<>());
        outline.entries(publication.navigation(), null, List.of(title));
        for (Page page : publication.pages()) {
            Element root = page.root();
            (root.is("topic/topic") ? List.of(root) : root.elements("topic/topic"))
                    .forEach(topic -> outline.topics(page, topic, null, List.of(title)));
        }
        return List.copyOf(outline.found.values());
    }

    /** An element that is shared between pages is a topic on each. */
    private record Spot(Page page, Element topic) {}

    private record Outline(Publication publication, Map<Spot, Placement> found) {
        void entries(List<Entry> entries, @Nullable Unit parent, List<String> path) {
            for (Entry entry : entries) {
                Target target = entry.target();
                if (target != null) {
                    Placement placement = topics(target.page(), target.topic(), parent, path);
                    entries(entry.children(), placement.unit, placement.path);
                } else {
                    entries(entry.children(), parent, entry.title() == null ? path : below(path, entry.title()));
                }
            }
        }

        Placement topics(Page page, Element topic, @Nullable Unit parent, List<String> path) {
            Placement placement = found.get(new Spot(page, topic));
            if (placement == null) {
                Unit unit = Objects.requireNonNullElse(
                        topic.written().unit(), Unit.ofFile(topic.origin().file()));
                placement = new Placement(
                        publication,
                        page,
                        unit,
                        topic,
                        parent,
                        below(path, topic.first("topic/title").orElse(topic)));
                found.put(new Spot(page, topic), placement);
                for (Element inner : topic.elements("topic/topic")) {
                    topics(page, inner, unit, placement.path);
                }
            }
            return placement;
        }

        private static List<String> below(List<String> path, Element title) {
            List<String> longer = new ArrayList<>(path);
            longer.add(Blocks.text(title));
            return longer;
        }
    }
}
