package dev.inlay.resolve.page;

import dev.inlay.message.Message;
import dev.inlay.resolve.content.Hrefs;
import dev.inlay.resolve.content.KeyText;
import dev.inlay.resolve.content.ResolverState;
import dev.inlay.resolve.filter.Filter;
import dev.inlay.resolve.key.Branch;
import dev.inlay.resolve.key.Key;
import dev.inlay.resolve.key.KeySpace;
import dev.inlay.resolve.lookup.Anchors;
import dev.inlay.resolve.lookup.Fault;
import dev.inlay.resolve.lookup.Locator;
import dev.inlay.resolve.lookup.ResolveRule;
import dev.inlay.resolve.map.TopicRef;
import dev.inlay.source.Address;
import dev.inlay.source.AlternativeTitles;
import dev.inlay.source.Document;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.Node;
import dev.inlay.source.Reference;
import dev.inlay.source.Text;
import dev.inlay.source.Unit;
import dev.inlay.source.Vocabulary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Points each link at its page. Where a topic has several, the link reaches the one nearest to it in scope and filter. */
public final class Links {
    private final List<TopicRef> references;
    private final CopyTable copies;
    private final ResolverState state;

    /**
     * Where a link stands.
     *
     * @param part null in the map
     * @param isSound whether an earlier run found no fault in the links, so that those in deferred content may wait with it
     */
    public record From(
            @Nullable Part part, KeySpace scope, Filter filter, Collection<Message> messages, boolean isSound) {}

    public Links(List<TopicRef> references, CopyTable copies, ResolverState state) {
        this.references = references;
        this.copies = copies;
        this.state = state;
    }

    /** The content with its links resolved, and its topics under the ids that they have on their page. */
    public Element resolve(Element element, String topicId, From from) {
        boolean isTopic = element.is("topic/topic");
        if (element.isInert() && !isTopic && !topicId.isEmpty()) {
            return element;
        }
        if (from.isSound && element.isDeferred()) {
            return element.deferring(() ->
                    element.mapElements(child -> resolve(child, topicId, from)).children());
        }
        String id = isTopic ? Anchors.id(element) : topicId;
        Element result =
                element.children().isEmpty() ? element : element.mapElements(child -> resolve(child, id, from));
        if (isTopic && from.part != null) {
            return result.with("id", from.part.ids().getOrDefault(id, id));
        }
        return result.has(Hrefs.PENDING) ? link(result, id, from) : result;
    }

    private Element link(Element pending, String topicId, From from) {
        String key = pending.attribute(Hrefs.PENDING, "");
        Element link = pending.with(Hrefs.PENDING, null);
        Address address = Address.of("", link.attribute("href", ""));
        String fragment = address.fragment().equals(".") || address.fragment().startsWith("./")
                ? topicId + address.fragment().substring(1)
                : address.fragment();
        Optional<Copy> copy = choose(
                address.file(),
                key.isEmpty() ? null : references.get(Integer.parseInt(key)).branch(),
                from);
        String source = copy.map(found -> found.identity().source()).orElse(address.file());
        try {
            if (copy.flatMap(Copy::root).isEmpty()) {
                throw unreachable(link, source, "", List.of());
            }
            return link(link, copy.get(), fragment, from);
        } catch (Fault fault) {
            from.messages.addAll(fault.messages());
            Unit unit = new Unit(source, fragment);
            return Hrefs.reaching(
                            link,
                            source.isEmpty()
                                    ? List.of()
                                    : List.of(new Reference(Hrefs.kind(link), unit, link.origin())))
                    .with("href", new Address(state.assets().place(source), fragment).href());
        }
    }

    private Element link(Element link, Copy copy, String written, From from) throws Fault {
        String source = copy.identity().source();
        Anchors anchors = copy.anchors();
        // In Markdown, an anchor names a heading whether that became a topic or a section.
        String fragment = anchors.topic(written).isPresent() || Documents.Syntax.of("", source) == Documents.Syntax.XML
                ? written
                : anchors.fragments().stream()
                        .filter(known -> known.endsWith("/" + written))
                        .findFirst()
                        .orElse(written);
        Optional<Element> topic = anchors.topic(fragment);
        // Looking for an element would resolve the body of its topic.
        if (topic.isEmpty()
                || (!from.isSound && anchors.element(topic.get(), fragment).isEmpty())) {
            throw unreachable(link, source, fragment, anchors.fragments());
        }
        String id = Anchors.id(topic.get());
        Part part = copy.parts().stream()
                .filter(candidate -> candidate.ids().containsKey(id))
                .min(Comparator.comparing((Part candidate) ->
                        from.part == null || !candidate.pageLayout().equals(from.part.pageLayout())))
                .orElseThrow(() ->
                        new Fault(ResolveRule.DEAD_LINK, link, "chunking leaves '" + new Unit(source, id) + "' out"));
        String elementId = Key.element(fragment);
        Unit unit = new Unit(source, elementId.isEmpty() ? id : id + "/" + elementId);
        Element result = Hrefs.reaching(link, new Reference(Hrefs.kind(link), unit, link.origin()))
                .with("href", part.href(id, elementId, !fragment.isEmpty()))
                .with("format", link.has("format") ? "dita" : null);
        boolean isLink = link.is("topic/xref") || link.is("topic/link") || link.is("map/topicref");
        if (copy.standing() != Copy.Standing.WITHHELD || !isLink) {
            return result;
        }
        from.messages.add(
                Message.of(
                        ResolveRule.DEAD_LINK,
                        link.location(),
                        "'" + source
                                + "' is not published: the maps have it only as a resource, or under a condition that is excluded"));
        return labelled(result, topic.get());
    }

    /** An empty link with the title of a topic that the publisher cannot look up. */
    public static Element labelled(Element link, Element topic) {
        if (!KeyText.isEmpty(link) || link.is("map/topicref")) {
            return link;
        }
        Element text = KeyText.drawn(
                link,
                AlternativeTitles.linking(topic)
                        .map(title -> List.<Node>of(new Text(title.text())))
                        .orElse(List.of()));
        List<Node> children = new ArrayList<>(
                List.of(link.is("topic/link") ? Vocabulary.create("linktext", link.origin(), List.of(text)) : text));
        children.addAll(link.elements());
        return link.withChildren(children);
    }

    private Fault unreachable(Element link, String source, String fragment, List<String> known) {
        Document document = state.locator().documents().get(source);
        if (document.topics().isEmpty()) {
            return new Fault(ResolveRule.DEAD_LINK, link, "'" + source + "' holds no topic that can be read");
        }
        if (!document.all(fragment).isEmpty()) {
            return new Fault(ResolveRule.DEAD_LINK, link, "'" + new Unit(source, fragment) + "' is filtered out");
        }
        return new Fault(
                ResolveRule.DEAD_LINK,
                link,
                "'" + source + "' has no '" + fragment + "'",
                Locator.offerId(fragment, known));
    }

    private Optional<Copy> choose(String file, @Nullable Branch key, From from) {
        Copy own = from.part == null ? null : from.part.copy();
        if (file.isEmpty()
                || (own != null && key == null && file.equals(own.identity().source()))) {
            return Optional.ofNullable(own);
        }
        List<Copy> candidates = copies.at(file);
        if (candidates.size() < 2) {
            return candidates.stream()
                    .findFirst()
                    .or(() -> state.locator()
                            .existing(file)
                            .flatMap(source -> copies.at(source).stream().findFirst()));
        }
        // A key on a reference that publishes means that very copy. One on a keydef means the topic, wherever it is
        // nearest.
        Optional<Copy> meant = Optional.ofNullable(key).flatMap(copies::of);
        KeySpace keyScope = key == null ? from.scope : key.scope();
        Comparator<Copy> nearness = Comparator.comparing(
                        (Copy copy) -> copy.root().isPresent())
                .thenComparing(
                        copy -> meant.isEmpty() || copy.identity().scope().equals(keyScope))
                .thenComparing(copy -> key == null || meant.isEmpty() || isPublishedBy(copy, key))
                .thenComparing(copy -> copy.wanted().equals(file)
                        || !copy.identity().filter().suffix().isEmpty())
                .thenComparing(copy -> keyScope.encloses(copy.identity().scope()))
                .thenComparing(
                        copy -> copy.identity().scope().affinity(keyScope.encloses(from.scope) ? from.scope : keyScope))
                .thenComparing(copy -> copy.identity().filter().equals(from.filter))
                .thenComparing(copy -> meant.filter(copy::equals).isPresent());
        return candidates.stream().min(nearness.reversed());
    }

    /** By the reference as it is written, of which each {@code ditavalref} around it makes a branch. */
    private static boolean isPublishedBy(Copy copy, Branch reference) {
        return copy.parts().stream()
                .flatMap(part -> part.hosts().stream())
                .anyMatch(host -> host.branch()
                        .element()
                        .origin()
                        .equals(reference.element().origin()));
    }
}
