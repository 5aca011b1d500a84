package dev.inlay.resolve.content;

import dev.inlay.message.Message;
import dev.inlay.message.NearMiss;
import dev.inlay.resolve.filter.Filter;
import dev.inlay.resolve.key.Binding;
import dev.inlay.resolve.key.Key;
import dev.inlay.resolve.lookup.Fault;
import dev.inlay.resolve.lookup.Locator;
import dev.inlay.resolve.lookup.ResolveRule;
import dev.inlay.source.Address;
import dev.inlay.source.Attributes;
import dev.inlay.source.Document;
import dev.inlay.source.Element;
import dev.inlay.source.Node;
import dev.inlay.source.Reference;
import dev.inlay.source.SourceRule;
import dev.inlay.source.Unit;
import dev.inlay.source.Vocabulary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Follows one content reference, in a topic or a map, and gives what takes its place (DITA 1.3, 2.4.2). */
public final class Conrefs {

    private static final Set<String> OWN = Set.of("conref", "conkeyref", "conrefend", "conaction");
    private static final List<String> ADDRESSES = List.of("href", "copy-to", "data");

    /**
     * One node that takes a reference's place, not yet resolved itself.
     *
     * @param source the node as it stands in its file, which is what pushes aim at
     */
    public record Pulled(Node node, Node source, Frame frame, Edge edge) {
        Pulled(Node node, Node source, Frame frame) {
            this(node, source, frame, Edge.NONE);
        }
    }

    /** Whether a node is the first or the last that a reference brings in, so that what stands beyond it stays behind. */
    public record Edge(boolean first, boolean last) {
        public static final Edge NONE = new Edge(false, false);
    }

    /** Where a reference leads; the candidates all have one address. */
    record Aim(Document document, List<Element> candidates, List<Reference> keys, Frame frame) {}

    private final Locator locator;
    private final Pushes pushes;
    private final Collection<Message> messages;

    public Conrefs(Locator locator, Pushes pushes, Collection<Message> messages) {
        this.pushes = pushes;
        this.locator = locator;
        this.messages = messages;
    }

    public static boolean pulls(Element element) {
        return (isSet(element, "conref") || isSet(element, "conkeyref")) && !element.has("conaction");
    }

    private static boolean isSet(Element element, String attribute) {
        String value = element.attribute(attribute);
        return value != null && !value.isBlank() && !value.equals(Vocabulary.USE_CONREF_TARGET);
    }

    /** The element without the attributes that pull or push. */
    public static Element withoutConref(Element element) {
        return element.with("conref", null)
                .with("conkeyref", null)
                .with("conrefend", null)
                .with("conaction", null);
    }

    public List<Pulled> pull(Element referrer, Frame outer) throws Fault {
        Aim aim = afterPushes(aim(referrer, outer), referrer);
        Document document = aim.document;
        messages.addAll(document.messages());
        Filter filter = outer.filter();
        List<Element> reachable = outsideExcluded(aim, filter);
        // A branch filter applies to what lands in its branch, and the target's ancestors do not land there.
        reachable = reachable.isEmpty() ? outsideExcluded(aim, filter.ofContext()) : reachable;
        if (reachable.isEmpty()) {
            messages.add(Message.of(
                    ResolveRule.EXCLUDED_TARGET,
                    referrer.location(),
                    "'" + unit(aim.candidates.get(0))
                            + "' is left out, since the filter excludes an element around it"));
            return List.of();
        }
        Element first = reachable.stream()
                .filter(found -> !filter.excludes(found))
                .findFirst()
                .orElse(reachable.get(0));
        checkType(referrer, first);
        Reference.Kind kind = aim.keys.isEmpty() ? Reference.Kind.CONREF : Reference.Kind.CONKEYREF;
        List<Node> range = range(referrer, first, document);
        List<Pulled> pulled = new ArrayList<>();
        Unit unit = unit(first);
        for (Node node : range) {
            if (node instanceof Element target) {
                // A member of a range that has no id counts with the one before it.
                unit = Objects.requireNonNullElse(target.origin().unit(), unit);
                List<Reference> route = new ArrayList<>(referrer.references());
                route.addAll(aim.keys);
                route.add(new Reference(kind, unit, referrer.origin()));
                // In a range, the referrer's attributes go only to elements of its own type.
                Element spoken = withLanguage(target, document, referrer);
                Element merged = target.type().base().equals(first.type().base()) ? merge(referrer, spoken) : spoken;
                Edge edge = new Edge(target.equals(first), target.equals(range.get(range.size() - 1)));
                String id = target.equals(first) ? referrer.attribute("id") : null;
                if (id == null || id.equals(Vocabulary.USE_CONREF_TARGET)) {
                    id = edge.equals(Edge.NONE) || id != null || target.is("topic/topic")
                            ? target.attribute("id")
                            : null;
                }
                pulled.add(new Pulled(
                        merged.with("id", id).withReferences(route),
                        target,
                        aim.frame.follow(referrer, target, unit),
                        edge));
            } else {
                pulled.add(new Pulled(node, node, outer));
            }
        }
        return pulled;
    }

    private static List<Element> outsideExcluded(Aim aim, Filter filter) {
        return aim.candidates.stream()
                .filter(found -> !filter.excludesAround(found, aim.document))
                .toList();
    }

    /** Pushes come first: where an element around the target is replaced, the target is looked for in the replacement. */
    private Aim afterPushes(Aim aim, Element referrer) throws Fault {
        Element target = aim.candidates.get(0);
        Optional<Element> around = pushes.size() == 0 ? Optional.empty() : aim.document.parent(target);
        for (; around.isPresent(); around = aim.document.parent(around.get())) {
            Optional<Element> replacement = pushes.replacement(around.get(), aim.frame);
            // The pushed content may itself reuse parts of what it replaces.
            if (replacement.isPresent() && !aim.frame.follows(replacement.get())) {
                List<Element> found = replacement
                        .get()
                        .find(element -> target.attribute("id", "").equals(element.attribute("id")));
                if (found.isEmpty()) {
                    throw new Fault(
                            ResolveRule.MISSING_TARGET,
                            referrer,
                            "'" + unit(target) + "' is gone: the push at "
                                    + replacement.get().location() + " replaces what holds it");
                }
                return new Aim(
                        locator.documents().get(replacement.get().origin().file()), found, aim.keys, aim.frame);
            }
        }
        return aim;
    }

    private static Unit unit(Element element) {
        return Objects.requireNonNullElse(
                element.origin().unit(), Unit.ofFile(element.origin().file()));
    }

    Aim aim(Element referrer, Frame frame) throws Fault {
        if (isSet(referrer, "conkeyref")) {
            String keyref = referrer.attribute("conkeyref", "");
            Optional<Key> key = frame.key(keyref);
            if (key.isPresent()) {
                return aim(referrer, Binding.of(key.get(), keyref, referrer), frame);
            }
            if (!isSet(referrer, "conref")) {
                throw Key.undefined(ResolveRule.UNDEFINED_KEY, keyref, frame.keys(), referrer);
            }
        }
        String conref = referrer.attribute("conref", "").strip();
        if (!Locator.isLocal(conref, null)) {
            throw new Fault(SourceRule.OUTSIDE_REPO, referrer, "'" + conref + "' is outside the doc repo");
        }
        Address address = conref.startsWith("#./")
                ? new Address(frame.topic().file(), frame.topic().topic() + Address.decode(conref.substring(2)))
                : Address.of(referrer.origin().file(), conref);
        Document document = locator.document(address, "", referrer);
        return new Aim(document, Locator.elements(document, address.fragment(), referrer), List.of(), frame);
    }

    private Aim aim(Element referrer, Binding binding, Frame frame) throws Fault {
        if (binding.href().isEmpty() || !Locator.isLocal(binding.href(), null)) {
            throw new Fault(
                    ResolveRule.WRONG_TARGET,
                    referrer,
                    "the key '" + binding.name() + "' names no file of the doc repo to reuse from");
        }
        Document document = locator.document(
                binding.address(), Objects.toString(binding.resource().attribute("format"), ""), referrer);
        String fragment = binding.address().fragment();
        if (fragment.startsWith("/")) {
            String id = fragment.substring(1);
            String inFirst = document.all("").get(0).origin().topic() + fragment;
            boolean isTopic =
                    document.all(inFirst).isEmpty() && !document.all(id).isEmpty();
            fragment = isTopic || document.isMap() ? id : inFirst;
        }
        return new Aim(
                document,
                Locator.elements(document, fragment, referrer),
                binding.references(Reference.Kind.CONKEYREF, referrer),
                frame.withKeys(frame.keys(), binding.resource().scope()));
    }

    private void checkType(Element referrer, Element target) throws Fault {
        String text = "<" + referrer.name() + "> refers to a <" + target.name() + ">, '" + unit(target) + "'";
        if (referrer.is("topic/topic") != target.is("topic/topic") || referrer.is("map/map") != target.is("map/map")) {
            throw new Fault(ResolveRule.WRONG_TARGET, referrer, text);
        }
        if (!referrer.type().base().equals(target.type().base())) {
            messages.add(Message.of(ResolveRule.CONREF_TYPE, referrer.location(), text));
        }
    }

    /** The range ends in the file where it starts, whatever file {@code conrefend} names: with a key, that is only a default. */
    private static List<Node> range(Element referrer, Element first, Document document) throws Fault {
        if (!isSet(referrer, "conrefend")) {
            return List.of(first);
        }
        String end = referrer.attribute("conrefend", "").strip();
        String id = Address.decode(end.substring(Math.max(end.lastIndexOf('/'), end.lastIndexOf('#')) + 1));
        List<Node> siblings = document.parent(first).map(Element::children).orElse(List.of(first));
        int start = siblings.indexOf(first);
        List<String> ids = new ArrayList<>();
        for (int i = start; i < siblings.size(); i++) {
            if (siblings.get(i) instanceof Element sibling && sibling.has("id")) {
                if (id.equals(sibling.attribute("id"))) {
                    return siblings.subList(start, i + 1);
                }
                ids.add(sibling.attribute("id", ""));
            }
        }
        throw new Fault(
                ResolveRule.MISSING_TARGET,
                referrer,
                "the range has no end: no sibling after '" + unit(first) + "' has the id '" + id + "'",
                NearMiss.offer(id, ids));
    }

    /** The target with the referrer's attributes over its own, and under the more special of their two names. */
    static Element merge(Element referrer, Element target) {
        Attributes attributes = target.attributes();
        for (int i = 0; i < referrer.attributes().size(); i++) {
            String name = referrer.attributes().name(i);
            String value = referrer.attributes().value(i);
            if (OWN.contains(name)
                    || value.equals(Vocabulary.USE_CONREF_TARGET)
                    || (target.has(name) && Vocabulary.isDefault(referrer, name))) {
                continue;
            }
            if (ADDRESSES.contains(name)
                    && Locator.isLocal(value, referrer.attribute("scope"))
                    && !value.startsWith("#.")) {
                value = Address.relative(
                        target.origin().file(),
                        Address.of(referrer.origin().file(), value).href());
            }
            attributes = attributes.with(name, value);
        }
        return (referrer.type().specialises(target.type()) ? target.as(referrer) : target).with(attributes);
    }

    /** Text keeps the language, direction and translatability that it has where it is written (DITA 1.3, 2.4.6.1). */
    private Element withLanguage(Element target, Document document, Element referrer) {
        Element result = target;
        for (String name : List.of("xml:lang", "dir", "translate")) {
            Optional<Element> holder = Optional.of(target);
            while (holder.isPresent() && !holder.get().has(name)) {
                holder = document.parent(holder.get());
            }
            String value = holder.map(found -> found.attribute(name, "")).orElse("");
            if (!value.isEmpty()
                    && !value.equalsIgnoreCase(locator.documents()
                            .get(referrer.origin().file())
                            .root()
                            .map(root -> root.attribute(name, ""))
                            .orElse(""))) {
                result = result.with(name, value);
            }
        }
        return result;
    }
}
