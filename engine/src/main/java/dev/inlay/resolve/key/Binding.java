package dev.inlay.resolve.key;

import dev.inlay.resolve.lookup.Fault;
import dev.inlay.resolve.lookup.ResolveRule;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.Limits;
import dev.inlay.source.Reference;
import dev.inlay.source.SourceRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What a key stands for, once the keys that its definition refers to are followed.
 *
 * @param chain the key, then each that it refers to
 * @param element the element id that the reference, or else a definition, adds to the address; may be empty
 */
public record Binding(List<Key> chain, String element) {

    public static Binding of(Key first, String keyref, Element at) throws Fault {
        List<Key> chain = new ArrayList<>(List.of(first));
        String element = Key.element(keyref);
        while (true) {
            Branch last = chain.get(chain.size() - 1).definition();
            String next = last.element().attribute("keyref", "");
            Optional<Key> found =
                    next.isEmpty() ? Optional.empty() : last.scope().find(Key.name(next));
            if (found.isEmpty()) {
                return new Binding(chain, element);
            }
            boolean circular = chain.contains(found.get());
            chain.add(found.get());
            if (circular) {
                throw new Fault(
                        ResolveRule.CYCLE,
                        at,
                        "keys form a cycle: "
                                + chain.stream()
                                        .map(key -> key.unit().fragment() + " ("
                                                + key.definition().element().location() + ")")
                                        .collect(Collectors.joining(" -> ")));
            }
            if (chain.size() > Limits.DEPTH) {
                throw new Fault(
                        SourceRule.LIMIT_EXCEEDED, at, "the chain of keys is past the limit of " + Limits.DEPTH);
            }
            element = element.isEmpty() ? Key.element(next) : element;
        }
    }

    /** The definition that holds the address, if there is one. */
    public Branch resource() {
        return chain.get(chain.size() - 1).definition();
    }

    public String name() {
        return chain.get(0).unit().fragment();
    }

    public String href() {
        return resource().element().attribute("href", "").strip();
    }

    /** The address with the element id. An id under a key that names no topic gets an empty topic id, for the first. */
    public Address address() {
        Address address = Address.of(resource().element().origin().file(), href());
        if (element.isEmpty()) {
            return address;
        }
        return new Address(address.file(), address.topic() + "/" + element);
    }

    public List<Reference> references(Reference.Kind kind, Element from) {
        return chain.stream()
                .map(key -> new Reference(kind, key.unit(), from.origin()))
                .toList();
    }
}
