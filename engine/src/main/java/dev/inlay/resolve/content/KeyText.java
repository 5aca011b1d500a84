package dev.inlay.resolve.content;

import dev.inlay.resolve.key.Binding;
import dev.inlay.resolve.key.Branch;
import dev.inlay.resolve.key.Key;
import dev.inlay.resolve.lookup.Fault;
import dev.inlay.resolve.lookup.Locator;
import dev.inlay.source.Address;
import dev.inlay.source.AlternativeTitles;
import dev.inlay.source.Element;
import dev.inlay.source.Node;
import dev.inlay.source.Reference;
import dev.inlay.source.Text;
import dev.inlay.source.Vocabulary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The text that a key gives an empty element (DITA 1.3, 2.3.4.9; {@code keytext} from DITA 2.0). */
public final class KeyText {
    /** The {@code outputclass} of the wrapper around text that is drawn from a link's target, and so belongs to the link. */
    public static final String DRAWN = "inlay-link-text";

    private static final Set<String> OWN_METADATA =
            Set.of("topic/author", "topic/source", "topic/publisher", "topic/data");
    private static final Set<String> NO_TEXT =
            Set.of("topic/longdescref", "topic/longquoteref", "topic/indextermref", "topic/lq");

    /**
     * An element with its key's text.
     *
     * @param fromKey whether the key gave text that is content, not just a link's label
     * @param references those that the key's text itself came through
     */
    public record Filled(Element element, boolean fromKey, List<Reference> references) {}

    private final Locator locator;
    private final Content content;
    private final Set<Branch> introduced = new HashSet<>();

    public KeyText(Locator locator, Content content) {
        this.locator = locator;
        this.content = content;
    }

    /** A link's description and an element's metadata are not its text. */
    public static boolean isEmpty(Element element) {
        return !element.has("alt")
                && element.children().stream()
                        .allMatch(child -> child instanceof Element inner
                                ? inner.is("topic/desc") || inner.is("topic/longdescref")
                                : child.text().isBlank());
    }

    public Filled fill(Element element, Binding binding, boolean links, Frame frame) throws Fault {
        if (!isEmpty(element)
                || NO_TEXT.contains(element.type().base())
                || (Hrefs.isMedia(element) && !element.is("topic/image"))) {
            return new Filled(element, false, List.of());
        }
        if (element.is("abbrev-d/abbreviated-form") && topic(binding, element).isPresent()) {
            return abbreviation(element, binding, frame);
        }
        boolean isLink = element.is("topic/xref") || element.is("topic/link");
        boolean labelled = isLink && links && topic(binding, element).isPresent();
        Element described = isLink ? described(element, binding, frame) : element;
        for (Key key : binding.chain()) {
            for (Element source : sources(element, key, labelled, frame)) {
                Optional<Element> text = resolve(source, key, element, frame);
                if (text.isPresent()) {
                    return new Filled(
                            with(described, unnamed(text.get()).children()),
                            true,
                            text.get().references().stream()
                                    .filter(reference -> reference.kind().isInclusion())
                                    .toList());
                }
            }
        }
        Optional<Element> title = labelled || Hrefs.isMedia(element)
                ? Optional.empty()
                : topic(binding, element).flatMap(AlternativeTitles::linking);
        if (title.isEmpty()) {
            return new Filled(described, !described.equals(element), List.of());
        }
        List<Node> words = resolve(
                        title.get(), binding.chain().get(binding.chain().size() - 1), element, frame)
                .map(Element::children)
                .orElse(List.of());
        return new Filled(with(described, List.of(drawn(element, words))), false, List.of());
    }

    /** Whether the definition holds text that is empty, which is how writers make a key say nothing. */
    public boolean isBlankOnPurpose(Binding binding) {
        return binding.resource()
                .element()
                .first("map/topicmeta")
                .filter(meta -> !meta.elements().isEmpty())
                .isPresent();
    }

    /** Text from a link's target, wrapped so that it can be told from content. */
    public static Element drawn(Element link, List<Node> words) {
        return plain(Vocabulary.create("text", link.origin(), words)).with("outputclass", DRAWN);
    }

    private static Element plain(Element element) {
        List<Node> words = new ArrayList<>(element.children());
        words.removeIf(node -> node instanceof Element inner && (inner.is("topic/indexterm") || inner.is("topic/fn")));
        return element.withChildren(words)
                .with("id", null)
                .with("href", element.is("topic/image") ? element.attribute("href") : null)
                .with(Hrefs.PENDING, null)
                .withReferences(List.of())
                .mapElements(KeyText::plain);
    }

    private static Element unnamed(Element element) {
        return element.with("id", null).mapElements(KeyText::unnamed);
    }

    /** In order of preference. A link takes its link text before a keyword, which on a topic reference is often index metadata. */
    private List<Element> sources(Element element, Key key, boolean labelled, Frame frame) {
        List<Element> sources = new ArrayList<>();
        for (Element meta : containers(key.definition().element(), "map/topicmeta", key, frame)) {
            List<Element> keywords = containers(meta, "topic/keywords", key, frame).stream()
                    .flatMap(list -> list.elements("topic/keyword").stream())
                    .toList();
            List<Element> linktext = meta.elements();
            linktext.removeIf(child -> !child.is("map/linktext")
                    && !child.is("topic/linktext")
                    && !child.attribute("title-role", "").contains("linking"));
            boolean isLink = element.is("topic/xref") || element.is("topic/link");
            sources.addAll(meta.elements("map/keytext"));
            if (OWN_METADATA.contains(element.type().base())) {
                sources.addAll(meta.elements(element.type().base()));
            }
            sources.addAll(isLink ? linktext : keywords);
            sources.addAll(isLink ? keywords : linktext);
            if (!labelled) {
                sources.addAll(meta.elements("topic/navtitle"));
            }
        }
        Element definition = key.definition().element();
        if (!labelled && definition.has("navtitle")) {
            sources.add(Vocabulary.create(
                    "navtitle", definition.origin(), List.of(new Text(definition.attribute("navtitle", "")))));
        }
        return sources;
    }

    /** A container is resolved whole only if it is itself reused, so that a fault elsewhere in it is not met. */
    private List<Element> containers(Element parent, String type, Key key, Frame frame) {
        return parent.elements(type).stream()
                .filter(container -> !frame.filter().excludes(container))
                .flatMap(container -> Conrefs.pulls(container)
                        ? content.one(container, frame.withKeys(key.definition().scope(), frame.keys())).stream()
                        : Stream.of(container))
                .toList();
    }

    /** Keys in a key's text are those of its own scope, else those of the place where it lands. */
    private Optional<Element> resolve(Element source, Key key, Element at, Frame frame) throws Fault {
        return content.one(
                source,
                frame.follow(at, source, key.unit()).withKeys(key.definition().scope(), frame.keys()));
    }

    private Element described(Element link, Binding binding, Frame frame) throws Fault {
        Key key = binding.chain().get(0);
        Optional<Element> shortdesc = key.definition()
                .element()
                .first("map/topicmeta")
                .flatMap(meta -> meta.first("map/shortdesc").or(() -> meta.first("topic/shortdesc")));
        if (shortdesc.isEmpty() || link.first("topic/desc").isPresent()) {
            return link;
        }
        return resolve(shortdesc.get(), key, link, frame)
                .map(text -> link.withChildren(List.of(
                        Vocabulary.create("desc", text.origin(), unnamed(text).children()))))
                .orElse(link);
    }

    private static Element with(Element element, List<Node> text) {
        String holder = switch (element.type().base()) {
            case "topic/image" -> "alt";
            case "topic/link" -> "linktext";
            default -> "";
        };
        List<Node> children =
                new ArrayList<>(holder.isEmpty() ? text : List.of(Vocabulary.create(holder, element.origin(), text)));
        children.addAll(element.elements());
        return element.withChildren(children);
    }

    /** The topic that the key names, if it names a readable one. Where it does not, the link reports that. */
    private Optional<Element> topic(Binding binding, Element at) {
        Branch resource = binding.resource();
        if (binding.href().isEmpty() || !Locator.isLocal(binding.href(), resource.attribute("scope"))) {
            return Optional.empty();
        }
        Address address = binding.address();
        String format = Locator.format(resource.attribute("format"), address.file());
        try {
            return Locator.isTopicFormat(format)
                    ? locator.document(address, format, at).all(address.topic()).stream()
                            .findFirst()
                    : Optional.empty();
        } catch (Fault fault) {
            return Optional.empty();
        }
    }

    /** The surface form where a page first uses a term, and its acronym from then on (DITA 1.3, the abbreviated-form element). */
    private Filled abbreviation(Element element, Binding binding, Frame frame) throws Fault {
        Element entry = topic(binding, element).orElseThrow();
        List<String> forms = introduced.add(binding.resource())
                ? List.of("glossentry/glossSurfaceForm", "topic/title")
                : List.of(
                        "glossentry/glossAcronym",
                        "glossentry/glossAbbreviation",
                        "glossentry/glossShortForm",
                        "topic/title");
        Element term = element.as(Vocabulary.create("term", element.origin(), List.of()));
        List<Reference> ofEntry = Stream.ofNullable(entry.origin().unit())
                .map(unit -> new Reference(Reference.Kind.KEY, unit, element.origin()))
                .toList();
        for (String form : forms) {
            for (Element source : entry.find(found -> found.is(form))) {
                Optional<Element> text =
                        resolve(source, binding.chain().get(0), element, frame).filter(found -> !isEmpty(found));
                if (text.isPresent()) {
                    return new Filled(with(term, unnamed(text.get()).children()), true, ofEntry);
                }
            }
        }
        return new Filled(term, false, List.of());
    }
}
