package dev.inlay.resolve.page;

import dev.inlay.resolve.lookup.Anchors;
import dev.inlay.resolve.lookup.Tokens;
import dev.inlay.resolve.map.Branch;
import dev.inlay.resolve.map.TopicRef;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lays the copies out on pages, as {@code chunk} asks (DITA 1.3, 2.4.5; {@code combine} and {@code split} from DITA 2.0). */
public final class Chunks {
    /** The page that topics are being merged into, and the part that takes them; none at the page's top. */
    private record Into(PageLayout sheet, @Nullable Part part) {}

    private final List<TopicRef> references;
    private final Copies copies;
    private final PageNames names;
    private final List<PageLayout> sheets = new ArrayList<>();
    private final Map<Copy, Part> whole = new HashMap<>();
    private final Set<Copy> named = new HashSet<>();

    public Chunks(List<TopicRef> references, Copies copies, PageNames names) {
        this.references = references;
        this.copies = copies;
        this.names = names;
    }

    /** The resolved map. Copies that no branch publishes get a page each. */
    public MapNode layOut() {
        MapNode root = slots(references.get(0), null, false).get(0);
        for (Copy copy : copies.all()) {
            if (copy.standing() != Copy.Standing.LISTED) {
                copy.root().ifPresent(content -> page(copy, content, names.of(copy), ""));
            }
        }
        return root;
    }

    public List<PageLayout> sheets() {
        return sheets.stream().filter(sheet -> !sheet.parts().isEmpty()).toList();
    }

    /** @param splitting whether a map or a group above asks for a page for each topic */
    private List<MapNode> slots(TopicRef reference, @Nullable Into into, boolean splitting) {
        Branch branch = reference.branch();
        List<String> chunk = branch.isResource() || branch.inTable()
                ? List.of()
                : Tokens.of(reference.element().attribute("chunk"));
        boolean combine = chunk.contains("to-content") || (chunk.contains("combine") && into == null);
        boolean split = chunk.contains("by-topic")
                || chunk.contains("split")
                || (splitting && !chunk.contains("by-document") && !combine);
        Optional<Copy> copy = copies.of(branch).filter(found -> found.root().isPresent());
        Optional<Element> target = copy.flatMap(found -> found.anchors().topic(reference.fragment()));
        if (target.isEmpty()) {
            return List.of(withoutTopic(reference, into, combine, reference.document() == null ? split : splitting));
        }
        Element content = select(copy.get().root().orElseThrow(), target.get(), chunk);
        String id = Anchors.id(target.get());
        if (split && !combine && into == null && new Anchors(content).topics().size() > 1) {
            List<MapNode> tops = Part.tops(content).stream()
                    .map(topic -> split(reference, copy.get(), topic))
                    .toList();
            tops.get(tops.size() - 1).children().addAll(children(branch, null, splitting));
            return tops;
        }
        String holder = reference.fragment().isEmpty() ? "" : id;
        boolean merged = into != null && !combine;
        Part part;
        if (into != null && merged) {
            part = nest(copy.get(), content, into, holder);
        } else if (combine || !content.equals(copy.get().root().orElseThrow())) {
            part = page(copy.get(), content, name(copy.get(), id), holder);
        } else {
            part = whole.computeIfAbsent(copy.get(), key -> page(key, content, name(key, id), ""));
        }
        part.hosts().add(reference);
        Into inside = merged || combine ? new Into(part.sheet(), part) : null;
        return List.of(
                new MapNode(reference, reference.element(), part, id, merged, children(branch, inside, splitting)));
    }

    /** A heading in a chunk becomes a topic with only a title; a group or a map only holds what is in it. */
    private MapNode withoutTopic(TopicRef reference, @Nullable Into into, boolean combine, boolean splitting) {
        Branch branch = reference.branch();
        Element element = reference.element();
        String map = element.origin().file();
        boolean isHeading = element.is("map/topicref")
                && !branch.isSubmap()
                && !element.is("mapgroup-d/topicgroup")
                && !element.has("href")
                && !branch.isResource()
                && !branch.inTable()
                && reference.document() == null;
        Optional<Element> title = TopicRef.navtitle(element).filter(found -> isHeading);
        if (into == null && !combine) {
            return new MapNode(reference, element, null, "", false, children(branch, null, splitting));
        }
        String id = element.attribute(
                "id",
                title.map(Element::text)
                        .orElse(Address.stem(map).substring(Address.folder(map).length()))
                        .strip()
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N}]+", "-")
                        .replaceFirst("^(?=[\\d-]|$)", "_"));
        Into inside = into;
        if (combine) {
            String path = isHeading && !reference.name().isEmpty()
                    ? names.made(
                            reference.name(),
                            Address.stem(reference.name())
                                    .substring(Address.folder(reference.name()).length()))
                    : names.made(
                            map,
                            element.is("map/map")
                                    ? Address.stem(map)
                                            .substring(Address.folder(map).length())
                                    : id);
            inside = new Into(sheet(path, Copy.Standing.LISTED), null);
        }
        if (inside == null || title.isEmpty()) {
            return new MapNode(reference, element, null, "", false, children(branch, inside, splitting));
        }
        Element heading =
                Vocabulary.create("title", title.get().origin(), title.get().children());
        Element topic =
                Vocabulary.create("topic", element.origin(), List.of(heading)).with("id", id);
        Copy copy = new Copy(new Copy.Identity(map, map, branch.scope(), branch.filter()), map, Copy.Standing.LISTED);
        copy.set(topic);
        Part part = nest(copy, topic, inside, "");
        return new MapNode(
                reference, element, part, id, !combine, children(branch, new Into(inside.sheet, part), splitting));
    }

    private List<MapNode> children(Branch branch, @Nullable Into into, boolean splitting) {
        List<MapNode> slots = new ArrayList<>();
        for (Branch child : branch.children()) {
            if (!child.isResource() || !child.children().isEmpty()) {
                slots.addAll(slots(references.get(child.index()), into, splitting));
            }
        }
        return slots;
    }

    private MapNode split(TopicRef reference, Copy copy, Element topic) {
        String id = Anchors.id(topic);
        boolean first = !named.contains(copy);
        Part part = page(copy, withoutTopics(topic), name(copy, id), "");
        part.hosts().add(reference);
        Element element = first
                ? reference.element()
                : Vocabulary.create("topicref", reference.element().origin(), List.of())
                        .with(reference.branch().setting().cascaded());
        List<MapNode> children = new ArrayList<>();
        topic.elements("topic/topic").forEach(inner -> children.add(split(reference, copy, inner)));
        return new MapNode(reference, element, part, id, false, children);
    }

    /** A copy's first page has its name; further ones are named after their topics. */
    private String name(Copy copy, String topicId) {
        return named.add(copy) ? names.of(copy) : names.made(copy.wanted(), topicId + copy.suffix());
    }

    private static Element select(Element root, Element target, List<String> chunk) {
        return chunk.contains("select-topic") ? withoutTopics(target) : chunk.contains("select-branch") ? target : root;
    }

    private static Element withoutTopics(Element topic) {
        return topic.withChildren(topic.children().stream()
                .filter(child -> !(child instanceof Element inner && inner.is("topic/topic")))
                .toList());
    }

    private Part page(Copy copy, Element content, String path, String holder) {
        return nest(copy, content, new Into(sheet(path, copy.standing()), null), holder);
    }

    private PageLayout sheet(String path, Copy.Standing standing) {
        PageLayout sheet = new PageLayout(path, standing);
        sheets.add(sheet);
        return sheet;
    }

    private static Part nest(Copy copy, Element content, Into into, String holder) {
        Part part = new Part(copy, content, into.sheet, holder);
        (into.part == null ? into.sheet.parts() : into.part.nested()).add(part);
        return part;
    }
}
