package dev.inlay.resolve.map;

import static java.util.Objects.requireNonNull;

import dev.inlay.message.Message;
import dev.inlay.message.NearMiss;
import dev.inlay.resolve.content.Content;
import dev.inlay.resolve.content.Frame;
import dev.inlay.resolve.content.Hrefs;
import dev.inlay.resolve.key.Binding;
import dev.inlay.resolve.key.Branch;
import dev.inlay.resolve.key.Key;
import dev.inlay.resolve.lookup.Fault;
import dev.inlay.resolve.lookup.Locator;
import dev.inlay.resolve.lookup.ResolveRule;
import dev.inlay.source.Address;
import dev.inlay.source.Attributes;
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
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A branch with its key, address and metadata resolved.
 *
 * @param element with its effective attributes and resolved metadata; a reference to a topic has no address yet
 * @param document the topic file that it names
 * @param name that file's path, or the one that {@code copy-to} gives
 * @param fragment the topic that it names in the file; may be empty
 */
public record TopicRef(
        Branch branch, Element element, @Nullable Document document, String name, String fragment) {

    /** The metadata of a key's definition applies too, but not what places or names that definition (DITA 1.3, 2.3.4.6). */
    private static final Set<String> NOT_FROM_KEY =
            Set.of("keys", "keyref", "id", "processing-role", "keyscope", "href", "copy-to", "chunk");

    /** Whether the branch gives a topic a page. */
    public boolean publishes() {
        return document != null && !branch.isResource() && !branch.inTable();
    }

    /** Only finds the topic file of a branch that publishes nothing, so that an unused key costs little and has no faults. */
    public static TopicRef ofResource(Branch branch, Locator locator) {
        Element element = branch.element();
        String href = element.attribute("href", "");
        Document document = null;
        if (!href.isBlank() && !branch.isSubmap() && Locator.isLocal(href, branch.attribute("scope"))) {
            Address address = Address.of(element.origin().file(), href);
            if (locator.skips(address.file())) {
                return new TopicRef(branch, element, null, "", "");
            }
            String format = Locator.format(branch.attribute("format"), address.file());
            document = locator.existing(address.file())
                    .filter(file -> Locator.isTopicFormat(format))
                    .map(file -> locator.documents().get(file, Documents.Syntax.of(format, file)))
                    .orElse(null);
        }
        return new TopicRef(branch, element, document, document == null ? "" : document.path(), "");
    }

    public static TopicRef of(Branch branch, Content content, Locator locator, Collection<Message> messages) {
        Frame frame = Frame.at(branch);
        Element element = branch.element().withChildren(resolved(branch.element(), content, frame));
        Attributes cascaded = branch.setting().cascaded();
        for (int i = 0; i < cascaded.size(); i++) {
            element = element.with(cascaded.name(i), cascaded.value(i));
        }
        if (branch.isSubmap() || !element.is("map/topicref") || element.is("mapgroup-d/anchorref")) {
            return new TopicRef(branch, element, null, "", "");
        }
        try {
            return addressed(branch, element, content, locator);
        } catch (Fault fault) {
            messages.addAll((branch.inTable() ? fault.asDeadLink() : fault).messages());
            Element title = fault.gap(Vocabulary.create("navtitle", element.origin(), List.of()));
            Element rest = element.with("keyref", null).with("href", null).with("copy-to", null);
            return new TopicRef(
                    branch,
                    branch.inTable()
                            ? rest
                            : rest.withChildren(
                                    List.of(Vocabulary.create("topicmeta", element.origin(), List.of(title)))),
                    null,
                    "",
                    "");
        }
    }

    private static List<Node> resolved(Element element, Content content, Frame frame) {
        List<Node> children = new ArrayList<>();
        for (Element child : element.elements()) {
            children.addAll(content.resolve(child, frame));
        }
        return children;
    }

    private static TopicRef addressed(Branch branch, Element written, Content content, Locator locator) throws Fault {
        Frame frame = Frame.at(branch);
        String keyref = written.attribute("keyref", "").strip();
        Optional<Key> key = keyref.isEmpty() ? Optional.empty() : frame.key(keyref);
        Element element = written.with("keyref", null);
        String href = element.attribute("href", "").strip();
        Address address = Address.of(element.origin().file(), href);
        String copy = copyTo(element);
        Branch definition = null;
        if (key.isPresent()) {
            Binding binding = Binding.of(key.get(), keyref, written);
            definition = binding.resource();
            href = binding.href();
            address = binding.address();
            copy = copy.isEmpty() ? copyTo(definition.element()) : copy;
            element = withKey(
                    element, binding, content, branch.inTable() ? Reference.Kind.RELTABLE : Reference.Kind.KEY, frame);
        } else if (!keyref.isEmpty() && href.isEmpty()) {
            Optional<Element> peer = content.peerLink(element, keyref, frame);
            return new TopicRef(
                    branch,
                    peer.orElseThrow(() -> Key.undefined(ResolveRule.UNDEFINED_KEY, keyref, frame.keys(), written)),
                    null,
                    "",
                    "");
        }
        element = element.with("href", null).with("copy-to", null);
        if (href.isEmpty()) {
            return new TopicRef(branch, element, null, copy, "");
        }
        String format = Locator.format(element.attribute("format"), address.file());
        if (branch.inTable() || !Locator.isLocal(href, element.attribute("scope")) || !Locator.isTopicFormat(format)) {
            Address linked = copy.isEmpty() ? address : new Address(copy, address.fragment());
            return new TopicRef(
                    branch, content.hrefs().resolve(element, href, linked, definition, frame), null, "", "");
        }
        if (locator.skips(address.file())) {
            return new TopicRef(branch, element, null, "", "");
        }
        Document document = locator.document(address, format, element);
        String fragment = address.topic();
        if (!document.hasTopics()) {
            String root = document.root().orElseThrow().name();
            throw new Fault(
                    ResolveRule.WRONG_TARGET,
                    element,
                    "'" + document.path() + "' holds no DITA topic: its root is <" + root + ">",
                    NearMiss.offer(
                                    root,
                                    List.of("topic", "concept", "task", "reference", "glossentry", "troubleshooting"))
                            + "A map needs format=\"ditamap\", and a specialised topic its class or DTD. ");
        }
        Unit unit = topic(document, fragment, element);
        String name = !copy.isEmpty()
                ? copy
                : locator.documents().existing(address.file()).orElse(address.file());
        return new TopicRef(
                branch,
                Hrefs.reaching(element, new Reference(Reference.Kind.TOPICREF, unit, element.origin())),
                document,
                name,
                fragment);
    }

    private static Unit topic(Document document, String id, Element reference) throws Fault {
        Optional<Unit> known = document.knownTopic(id);
        return known.isPresent()
                ? known.get()
                : requireNonNull(Locator.elements(document, id, reference)
                        .get(0)
                        .origin()
                        .unit());
    }

    public static String copyTo(Element element) {
        String copy = element.attribute("copy-to", "");
        return copy.isBlank() ? "" : Address.of(element.origin().file(), copy).file();
    }

    private static Element withKey(
            Element element, Binding binding, Content content, Reference.Kind kind, Frame frame) {
        Element merged = element;
        for (Key key : binding.chain()) {
            Element definition = key.definition().element();
            for (int i = 0; i < definition.attributes().size(); i++) {
                String name = definition.attributes().name(i);
                if (!NOT_FROM_KEY.contains(name) && !merged.has(name)) {
                    merged = merged.with(name, definition.attributes().value(i));
                }
            }
            List<Node> children = new ArrayList<>(merged.children());
            children.addAll(resolved(
                    definition,
                    content,
                    frame.withKeys(frame.keys(), key.definition().scope())));
            merged = merged.withChildren(children);
        }
        for (String name : List.of("scope", "format")) {
            String value = binding.resource().attribute(name);
            merged = value == null ? merged : merged.with(name, value);
        }
        return Hrefs.reaching(withOneTopicmeta(merged), binding.references(kind, element));
    }

    /** Where several give a title or a description, the first holds. */
    private static Element withOneTopicmeta(Element topicref) {
        List<Element> metas = topicref.elements("map/topicmeta");
        if (metas.size() < 2) {
            return topicref;
        }
        List<Element> items = metas.get(0).elements();
        for (Element meta : metas.subList(1, metas.size())) {
            List<String> given = items.stream().map(item -> item.type().base()).toList();
            meta.elements().stream()
                    .filter(item -> !given.contains(item.type().base()))
                    .forEach(items::add);
        }
        List<Element> children = topicref.elements();
        children.removeAll(metas);
        children.add(0, metas.get(0).withChildren(items));
        return topicref.withChildren(children);
    }

    /** The navigation title that the map gives, as an element or as the older attribute. */
    public static Optional<Element> navtitle(Element topicref) {
        return topicref.first("map/topicmeta")
                .flatMap(meta -> meta.first("topic/navtitle"))
                .or(() -> Optional.ofNullable(topicref.attribute("navtitle"))
                        .map(text -> Vocabulary.create("navtitle", topicref.origin(), List.of(new Text(text)))));
    }
}
