package dev.inlay.resolve.page;

import dev.inlay.resolve.key.Branch;
import dev.inlay.resolve.lookup.Anchors;
import dev.inlay.resolve.map.TopicRef;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.Tokens;
import dev.inlay.source.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Lays the copies out on pages, as {@code chunk} asks (DITA 1.3, 2.4.5; {@code combine} and {@code split} from DITA 2.0). */
public final class Chunks {
    /** The page that topics are being merged into, and the part that takes them; none at the page's top. */
    private record Into(PageLayout pageLayout, @Nullable Part part) {}

    private static final List<String> BOOK_LISTS = List.of(
            "bookmap/toc",
            "bookmap/indexlist",
            "bookmap/figurelist",
            "bookmap/tablelist",
            "bookmap/glossarylist",
            "bookmap/abbrevlist",
            "bookmap/trademarklist",
            "bookmap/bibliolist");

    private final List<TopicRef> references;
    private final CopyTable copies;
    private final PageNames names;
    private final List<PageLayout> pageLayouts = new ArrayList<>();
    private final Map<Copy, Part> whole = new HashMap<>();
    private final Set<Copy> named = new HashSet<>();

    public Chunks(List<TopicRef> references, CopyTable copies, PageNames names) {
        this.references = references;
        this.copies = copies;
        this.names = names;
    }

    /** The resolved map. Copies that no branch publishes get a page each. */
    public MapNode layOut() {
        MapNode root = nodes(references.get(0), null, false).get(0);
        for (Copy copy : copies.all()) {
            if (copy.standing() != Copy.Standing.LISTED) {
                copy.root().ifPresent(content -> page(copy, content, names.of(copy), ""));
            }
        }
        return root;
    }

    public List<PageLayout> pageLayouts() {
        return pageLayouts.stream()
                .filter(pageLayout -> !pageLayout.parts().isEmpty())
                .toList();
    }

    /** @param splitting whether a map or a group above asks for a page for each topic */
    private List<MapNode> nodes(TopicRef reference, @Nullable Into into, boolean splitting) {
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
        Into inside = merged || combine ? new Into(part.pageLayout(), part) : null;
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
                && !isGeneratedList(branch)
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
                        .orElse(baseName(map))
                        .strip()
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N}]+", "-")
                        .replaceFirst("^(?=[\\d-]|$)", "_"));
        Into inside = into;
        if (combine) {
            inside = new Into(pageLayout(nameWithoutTopic(reference, isHeading, id), Copy.Standing.LISTED), null);
        }
        if (inside == null || title.isEmpty()) {
            return new MapNode(reference, element, null, "", false, children(branch, inside, splitting));
        }
        Element heading =
                Vocabulary.create("title", title.get().origin(), title.get().children());
        Element topic =
                Vocabulary.create("topic", element.origin(), List.of(heading)).with("id", id);
        Copy copy = new Copy(
                new Copy.Identity(map, map, branch.scope(), branch.filter()),
                map,
                Copy.Standing.LISTED,
                UnaryOperator.identity());
        copy.set(topic);
        Part part = nest(copy, topic, inside, "");
        return new MapNode(
                reference, element, part, id, !combine, children(branch, new Into(inside.pageLayout, part), splitting));
    }

    /** An empty list of a bookmap asks the publisher for one, whatever title it has. */
    private static boolean isGeneratedList(Branch branch) {
        return branch.children().isEmpty() && BOOK_LISTS.stream().anyMatch(branch.element()::is);
    }

    /** A chunk without a topic is named after its heading's {@code copy-to}, else after its map or its id. */
    private String nameWithoutTopic(TopicRef reference, boolean isHeading, String id) {
        if (isHeading && !reference.name().isEmpty()) {
            return names.made(reference.name(), baseName(reference.name()));
        }
        String map = reference.element().origin().file();
        return names.made(map, reference.element().is("map/map") ? baseName(map) : id);
    }

    private static String baseName(String path) {
        return Address.stem(path).substring(Address.folder(path).length());
    }

    private List<MapNode> children(Branch branch, @Nullable Into into, boolean splitting) {
        List<MapNode> nodes = new ArrayList<>();
        for (Branch child : branch.children()) {
            if (!child.isResource() || child.inTable() || !child.children().isEmpty()) {
                nodes.addAll(nodes(references.get(child.index()), into, splitting));
            }
        }
        return nodes;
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
        if (chunk.contains("select-topic")) {
            return withoutTopics(target);
        }
        return chunk.contains("select-branch") ? target : root;
    }

    private static Element withoutTopics(Element topic) {
        return topic.withChildren(topic.children().stream()
                .filter(child -> !(child instanceof Element inner && inner.is("topic/topic")))
                .toList());
    }

    private Part page(Copy copy, Element content, String path, String holder) {
        return nest(copy, content, new Into(pageLayout(path, copy.standing()), null), holder);
    }

    private PageLayout pageLayout(String path, Copy.Standing standing) {
        PageLayout pageLayout = new PageLayout(path, standing);
        pageLayouts.add(pageLayout);
        return pageLayout;
    }

    private static Part nest(Copy copy, Element content, Into into, String holder) {
        Part part = new Part(copy, content, into.pageLayout, holder);
        (into.part == null ? into.pageLayout.parts() : into.part.nested()).add(part);
        return part;
    }
}
