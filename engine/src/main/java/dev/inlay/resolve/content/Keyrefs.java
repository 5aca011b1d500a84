package dev.inlay.resolve.content;

import dev.inlay.message.Message;
import dev.inlay.message.Rule;
import dev.inlay.resolve.key.Binding;
import dev.inlay.resolve.key.Branch;
import dev.inlay.resolve.key.Key;
import dev.inlay.resolve.lookup.Fault;
import dev.inlay.resolve.lookup.ResolveRule;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.Reference;
import dev.inlay.source.Text;
import dev.inlay.source.Vocabulary;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Gives an element with a key reference its address and its text (DITA 1.3, 2.3.4.6 to 2.3.4.9). */
final class Keyrefs {
    private static final List<String> FROM_DEFINITION = List.of("scope", "format", "type");

    private final ResolverState state;
    private final KeyText text;
    private final Hrefs hrefs;
    private final Collection<Message> messages;

    Keyrefs(ResolverState state, Content content, Hrefs hrefs, Collection<Message> messages) {
        this.state = state;
        this.text = new KeyText(state.locator(), content);
        this.hrefs = hrefs;
        this.messages = messages;
    }

    /** The element, whose children are resolved already, with its key or its own address resolved. */
    Optional<Element> resolve(Element element, Frame frame) throws Fault {
        String attribute = element.is("topic/object") ? "datakeyref" : "keyref";
        String keyref = element.attribute(attribute, "").strip();
        Element plain = element.with(attribute, null);
        if (keyref.isEmpty()
                || keyref.equals(Vocabulary.USE_CONREF_TARGET)
                || element.type().base().isEmpty()) {
            return Optional.of(
                    hrefs.resolve(keyref.isEmpty() || element.namespace().isEmpty() ? plain : element, frame));
        }
        Optional<Key> key = frame.key(keyref);
        if (key.isPresent()) {
            return bound(plain, Binding.of(key.get(), keyref, element), frame);
        }
        try {
            return Optional.of(
                    state.peers().link(plain, keyref, frame).orElseGet(() -> undefined(plain, keyref, frame)));
        } catch (Fault fault) {
            messages.addAll(fault.messages());
            return Optional.of(plain);
        }
    }

    private Element undefined(Element element, String keyref, Frame frame) {
        if (isBareMarkdown(element)) {
            return Vocabulary.create("ph", element.origin(), List.of(new Text("[" + keyref + "]")));
        }
        boolean hasAddress = element.has(Hrefs.attribute(element));
        boolean isLink = element.is("topic/xref") || element.is("topic/link");
        boolean lost = !hasAddress && (Hrefs.isMedia(element) || KeyText.isEmpty(element));
        Rule rule = ResolveRule.KEY_FALLBACK;
        if (lost) {
            rule = ResolveRule.UNDEFINED_KEY;
        } else if (isLink && !hasAddress) {
            rule = ResolveRule.DEAD_LINK;
        }
        Fault fault = Key.undefined(rule, keyref, frame.keys(), element);
        messages.addAll(fault.messages());
        return lost ? fault.gap(element) : hrefs.resolve(element, frame);
    }

    private static boolean isBareMarkdown(Element element) {
        return "markdown-key".equals(element.attribute("outputclass"));
    }

    private Optional<Element> bound(Element element, Binding binding, Frame frame) throws Fault {
        Branch resource = binding.resource();
        String dangling = resource.element().attribute("keyref", "");
        // A glossref has linking="none" to stay out of related links; terms are still meant to reach it.
        boolean links = !binding.href().isEmpty()
                && !resource.isSubmap()
                && (Hrefs.isMedia(element)
                        || !"none".equals(resource.element().attribute("linking"))
                        || resource.element().is("glossref-d/glossref"));
        if (element.is("topic/param")) {
            return Optional.of(binding.href().isEmpty() ? element : parameter(element, binding, frame));
        }
        KeyText.Filled filled = text.fill(element, binding, links, frame);
        Reference.Kind kind = filled.fromKey() || Hrefs.isMedia(element) ? Reference.Kind.KEY : Hrefs.kind(element);
        Element result = Hrefs.reaching(
                        Hrefs.reaching(filled.element(), binding.references(kind, element)), filled.references())
                .with(Hrefs.attribute(element), null);
        if (isBareMarkdown(element)) {
            result = result.with("outputclass", null);
            result = links ? result : result.as(Vocabulary.create("ph", element.origin(), List.of()));
        }
        if (links) {
            return Optional.of(addressed(result, binding, frame));
        }
        if (!Hrefs.isMedia(element) && !KeyText.isEmpty(result)) {
            return Optional.of(result);
        }
        if (!dangling.isEmpty()) {
            throw Key.undefined(ResolveRule.UNDEFINED_KEY, dangling, resource.scope(), resource.element());
        }
        // The specification offers a key with no address and no text as the way to switch a link off.
        if (element.is("topic/xref") || element.is("topic/link")) {
            return Optional.empty();
        }
        if (!text.isBlankOnPurpose(binding) || Hrefs.isMedia(element)) {
            messages.add(Message.of(
                    ResolveRule.EMPTY_KEY,
                    element.location(),
                    "the key '" + binding.name() + "' gives nothing for <" + element.name() + ">"));
        }
        return Optional.of(result);
    }

    private Element addressed(Element element, Binding binding, Frame frame) {
        Branch resource = binding.resource();
        Element result = element;
        for (String name : FROM_DEFINITION) {
            // What is written beside the key describes the fallback address, which is not used.
            String value = resource.attribute(name);
            result = value != null || name.equals("scope") ? result.with(name, value) : result;
        }
        Address address = binding.address();
        String copy = resource.element().attribute("copy-to", "");
        if (!copy.isBlank()) {
            address = new Address(
                    Address.of(resource.element().origin().file(), copy).file(), address.fragment());
        }
        // A key on a filtered branch means that branch's copy, also where the branch has its address from another key.
        Branch meant = binding.chain().stream()
                .map(Key::definition)
                .filter(branch ->
                        !branch.isResource() && !branch.filter().suffix().isEmpty())
                .findFirst()
                .orElse(resource);
        return hrefs.resolve(result, binding.href(), address, meant, frame);
    }

    private Element parameter(Element param, Binding binding, Frame frame) {
        Element media = addressed(Vocabulary.create("image", param.origin(), List.of()), binding, frame);
        return Hrefs.reaching(
                param.with("value", media.attribute("href")), binding.references(Reference.Kind.KEY, param));
    }
}
