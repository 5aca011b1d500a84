package dev.inlay.resolve.page;

import dev.inlay.message.Message;
import dev.inlay.resolve.lookup.Anchors;
import dev.inlay.resolve.map.TopicRef;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Some topics of a copy, at their place on a page. Without chunking, a page is one part that holds the whole copy. */
public final class Part {
    private final Copy copy;
    private final PageLayout pageLayout;
    private final Map<String, String> ids = new LinkedHashMap<>();
    private final List<Part> nested = new ArrayList<>();
    private final List<TopicRef> hosts = new ArrayList<>();
    private final String holder;
    private final List<Message> messages = new ArrayList<>();
    private final boolean whole;
    private Element content;
    private boolean linked;
    private boolean sound;

    /**
     * @param content a topic, or a {@code dita} element
     * @param holder the id of the topic that takes nested parts; empty for the last at the top
     */
    Part(Copy copy, Element content, PageLayout pageLayout, String holder) {
        this.copy = copy;
        this.content = copy.parts().isEmpty() ? content : Copy.withOwnTopics(content);
        this.pageLayout = pageLayout;
        this.whole = copy.root().filter(content::equals).isPresent();
        (whole ? copy.anchors() : new Anchors(content))
                .topics()
                .forEach(topic -> ids.put(Anchors.id(topic), pageLayout.freeId(Anchors.id(topic))));
        this.holder = ids.getOrDefault(holder, "");
        copy.parts().add(this);
    }

    /** In the place of one that held its whole copy, with the successor of that copy, which has the same topics. */
    Part(Part earlier, UnaryOperator<Copy> successors, PageLayout pageLayout) {
        this.copy = successors.apply(earlier.copy);
        this.content = copy.root().orElseThrow();
        this.pageLayout = pageLayout;
        this.whole = true;
        this.holder = earlier.holder;
        ids.putAll(earlier.ids);
        hosts.addAll(earlier.hosts);
        earlier.nested.forEach(inner -> nested.add(new Part(inner, successors, pageLayout)));
        copy.parts().add(this);
    }

    /** Whether it holds all of its copy, and no other part holds any. */
    boolean isWholeCopy() {
        return whole && copy.parts().size() == 1;
    }

    public Copy copy() {
        return copy;
    }

    public PageLayout pageLayout() {
        return pageLayout;
    }

    /** The id that each of its topics has on the page, by the id that it has in the copy. */
    public Map<String, String> ids() {
        return ids;
    }

    public List<Part> nested() {
        return nested;
    }

    /** The references that publish it. */
    public List<TopicRef> hosts() {
        return hosts;
    }

    public Element content() {
        return content;
    }

    public List<Message> messages() {
        return messages;
    }

    /** Resolves its links, unless they were reused from the cache. */
    public void link(Links links) {
        if (!linked) {
            content = links.resolve(
                    content,
                    "",
                    new Links.From(
                            this, copy.identity().scope(), copy.identity().filter(), messages, sound));
            linked = true;
        }
    }

    /** Notes that an earlier build found no fault in its links, and that none can have come since. */
    public void markSound() {
        sound = true;
    }

    boolean isPlacedLike(Part other) {
        return copy.identity().equals(other.copy.identity())
                && copy.standing() == other.copy.standing()
                && pageLayout.path().equals(other.pageLayout.path())
                && ids.equals(other.ids)
                && pageLayout.firstId().equals(other.pageLayout.firstId());
    }

    void reuseLinks(Part earlier) {
        content = earlier.content;
        messages.addAll(earlier.messages);
        linked = true;
    }

    /** The href of a topic, given by its id in the copy; a page's first topic needs no fragment. */
    public String href(String topicId, String elementId, boolean exact) {
        String id = ids.getOrDefault(topicId, topicId);
        boolean bare = !exact && elementId.isEmpty() && id.equals(pageLayout.firstId());
        String fragment = elementId.isEmpty() ? id : id + "/" + elementId;
        return new Address(pageLayout.path(), bare ? "" : fragment).href();
    }

    /** Its content with the nested parts inside. */
    Element assembled() {
        if (nested.isEmpty()) {
            return content;
        }
        List<Element> tops = tops(content);
        Element target = holder.isEmpty()
                ? tops.get(tops.size() - 1)
                : new Anchors(content).topic(holder).orElseThrow();
        return append(
                content,
                target,
                nested.stream().flatMap(part -> tops(part.assembled()).stream()).toList());
    }

    public static List<Element> tops(Element root) {
        return root.is("topic/topic") ? List.of(root) : root.elements("topic/topic");
    }

    private static Element append(Element element, Element target, List<Element> topics) {
        if (!element.equals(target)) {
            return element.mapElements(child -> child.is("topic/topic") ? append(child, target, topics) : child);
        }
        List<Node> children = new ArrayList<>(element.children());
        children.addAll(topics);
        return element.withChildren(children);
    }
}
