package dev.inlay.resolve.content;

import dev.inlay.message.Message;
import dev.inlay.resolve.filter.Filter;
import dev.inlay.resolve.key.Branch;
import dev.inlay.resolve.key.KeySpace;
import dev.inlay.resolve.lookup.Fault;
import dev.inlay.resolve.lookup.Locator;
import dev.inlay.resolve.lookup.ResolveRule;
import dev.inlay.source.Address;
import dev.inlay.source.Document;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import dev.inlay.source.Vocabulary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Resolves the addresses of pictures and links. A link to a topic is only noted here: its page is known once all pages are. */
public final class Hrefs {
    /** Marks a link whose href is still a source address. Its value is the index of its key's definition, if it has one. */
    public static final String PENDING = "pending link";

    private static final Set<String> MEDIA = Set.of(
            "topic/image",
            "topic/object",
            "topic/audio",
            "topic/video",
            "topic/video-poster",
            "topic/media-source",
            "topic/media-track");

    /** A topic file that is linked to, and where from. */
    public record Linked(Document document, KeySpace scope, Filter filter, Element link) {}

    private final ResolverState state;
    private final Collection<Message> messages;
    private final Map<String, Linked> linked = new LinkedHashMap<>();

    Hrefs(ResolverState state, Collection<Message> messages) {
        this.state = state;
        this.messages = messages;
    }

    public Collection<Linked> linked() {
        return linked.values();
    }

    public static boolean isMedia(Element element) {
        return MEDIA.contains(element.type().base());
    }

    /** The attribute that holds an element's address. */
    public static String attribute(Element element) {
        return element.is("topic/object") ? "data" : "href";
    }

    public static Reference.Kind kind(Element link) {
        if (link.is("topic/link")) {
            return Reference.Kind.LINK;
        }
        return link.is("map/topicref") ? Reference.Kind.RELTABLE : Reference.Kind.XREF;
    }

    /**
     * A link or a group of links, with the scope and format of the group around it (DITA 1.3, {@code related-links}). A
     * key or a conref brings its own.
     */
    static Element inheriting(Element child, Element parent) {
        boolean inGroup =
                parent.is("topic/related-links") || parent.is("topic/linkpool") || parent.is("topic/linklist");
        if (!inGroup
                || child.has("keyref")
                || Conrefs.pulls(child)
                || !(child.is("topic/link") || child.is("topic/linkpool") || child.is("topic/linklist"))) {
            return child;
        }
        Element link = child;
        for (String name : List.of("scope", "format")) {
            link = link.has(name) ? link : link.with(name, parent.attribute(name));
        }
        return link;
    }

    /** The element with the address that is written on it resolved. */
    Element resolve(Element element, Frame frame) {
        String href = element.attribute(attribute(element));
        if (href == null || element.type().base().isEmpty() || element.has("codebase")) {
            return element;
        }
        if (href.isBlank() || href.equals(Vocabulary.USE_CONREF_TARGET)) {
            return element.with(attribute(element), null);
        }
        return resolve(element, href.strip(), Address.of(element.origin().file(), href), null, frame);
    }

    /**
     * The element with an address resolved.
     *
     * @param href as written, on the element or on its key's definition
     */
    public Element resolve(Element element, String href, Address address, @Nullable Branch key, Frame frame) {
        String name = attribute(element);
        if (!Locator.isLocal(href, element.attribute("scope"))) {
            boolean beside =
                    "peer".equals(element.attribute("scope")) && !Address.isExternal(href) && !href.startsWith("/");
            return element.with(name, beside ? state.assets().beside(address) : href);
        }
        if (href.equals("#.") || href.startsWith("#./")) {
            return element.with(name, href).with(PENDING, "");
        }
        try {
            return isMedia(element)
                    ? asset(element, address, Reference.Kind.IMAGE)
                    : link(element, address, key, frame);
        } catch (Fault fault) {
            messages.addAll((isMedia(element) ? fault : fault.asDeadLink()).messages());
            return address.leavesRepo() && !isMedia(element) && !href.startsWith("file:")
                    ? element.with(name, href).with("scope", "external")
                    : element.with(name, new Address(state.assets().place(address.file()), address.fragment()).href());
        }
    }

    private Element link(Element element, Address address, @Nullable Branch key, Frame frame) throws Fault {
        String format = Locator.format(element.attribute("format"), address.file());
        if (format.equals("ditamap")) {
            throw new Fault(
                    ResolveRule.DEAD_LINK,
                    element,
                    "the link reaches the map '" + address.file() + "', which has no page");
        }
        if (!Locator.isTopicFormat(format)) {
            return asset(element, address, kind(element));
        }
        String file = state.locator().file(address, element, ResolveRule.DEAD_LINK);
        Document document = state.locator().documents().get(file, Documents.Syntax.of(format, file));
        if (!document.hasTopics()
                && !element.has("format")
                && !Address.extension(file).matches("dita|xml")) {
            return asset(element.with("format", Address.extension(file)), address, kind(element));
        }
        linked.putIfAbsent(
                file, new Linked(document, key == null ? frame.keys() : key.scope(), frame.filter(), element));
        String named = state.locator().documents().existing(address.file()).orElse(address.file());
        return element.with("href", new Address(named, address.fragment()).href())
                .with(PENDING, key == null ? "" : String.valueOf(key.index()));
    }

    private Element asset(Element element, Address address, Reference.Kind kind) throws Fault {
        String file = state.locator().file(address, element, ResolveRule.MISSING_IMAGE);
        return reaching(element, new Reference(kind, Unit.ofFile(file), element.origin()))
                .with(attribute(element), new Address(state.assets().add(file), address.fragment()).href());
    }

    /** The element with one more reference after those that it has. */
    public static Element reaching(Element element, Reference reference) {
        return reaching(element, List.of(reference));
    }

    public static Element reaching(Element element, List<Reference> more) {
        List<Reference> all = new ArrayList<>(element.references());
        all.addAll(more);
        return element.withReferences(all);
    }
}
