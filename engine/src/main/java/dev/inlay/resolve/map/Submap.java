package dev.inlay.resolve.map;

import static java.util.Objects.requireNonNull;

import dev.inlay.resolve.content.Frame;
import dev.inlay.resolve.key.Binding;
import dev.inlay.resolve.key.Branch;
import dev.inlay.resolve.key.Key;
import dev.inlay.resolve.lookup.Fault;
import dev.inlay.resolve.lookup.Locator;
import dev.inlay.resolve.lookup.ResolveRule;
import dev.inlay.source.Address;
import dev.inlay.source.Document;
import dev.inlay.source.Element;
import dev.inlay.source.Node;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The map, or the branch of one, that a reference brings in.
 *
 * @param references the keys on the way, then the submap itself
 */
public record Submap(Element target, Unit unit, List<Reference> references) {

    static boolean isNamedBy(Element topicref, Branch.Setting setting) {
        String href = topicref.attribute("href", "");
        int hash = href.indexOf('#');
        return Locator.format(setting.cascaded().get("format"), hash < 0 ? href : href.substring(0, hash))
                .equals("ditamap");
    }

    /** Whether the element's key could turn out to name a map. */
    static boolean mayBeNamedBy(Element topicref, Branch.Setting setting) {
        return isNamedBy(topicref, setting) || setting.cascaded().get("format") == null;
    }

    /** Empty where the element refers to no local map. */
    static Optional<Submap> of(Element topicref, Branch.Setting setting, Frame frame, Locator locator) throws Fault {
        if (!topicref.is("map/topicref") || topicref.is("mapgroup-d/anchorref")) {
            return Optional.empty();
        }
        String keyref = topicref.attribute("keyref", "");
        Optional<Key> key = keyref.isEmpty() || topicref.is("mapgroup-d/keydef") ? Optional.empty() : frame.key(keyref);
        if (key.isPresent()) {
            Binding binding = Binding.of(key.get(), keyref, topicref);
            Branch resource = binding.resource();
            boolean isMap = !binding.href().isEmpty()
                    && Locator.isLocal(binding.href(), resource.attribute("scope"))
                    && (isNamedBy(topicref, setting)
                            || resource.isSubmap()
                            || isNamedBy(resource.element(), resource.setting()));
            return isMap
                    ? Optional.of(
                            at(binding.address(), binding.references(Reference.Kind.KEY, topicref), topicref, locator))
                    : Optional.empty();
        }
        String href = topicref.attribute("href", "");
        if (href.isBlank()
                || !isNamedBy(topicref, setting)
                || !Locator.isLocal(href, setting.cascaded().get("scope"))) {
            return Optional.empty();
        }
        return Optional.of(at(Address.of(topicref.origin().file(), href), List.of(), topicref, locator));
    }

    private static Submap at(Address address, List<Reference> keys, Element mapref, Locator locator) throws Fault {
        Document document = locator.document(address, "ditamap", mapref);
        if (!document.isMap()) {
            throw new Fault(
                    ResolveRule.WRONG_TARGET, mapref, "'" + document.path() + "' is referred to as a map, but is none");
        }
        Element target = Locator.elements(document, address.fragment(), mapref).get(0);
        Unit unit = target.is("map/map")
                ? Unit.ofFile(document.path())
                : requireNonNull(target.origin().unit());
        List<Reference> references = new ArrayList<>(keys);
        references.add(new Reference(Reference.Kind.MAPREF, unit, mapref.origin()));
        return new Submap(target, unit, references);
    }

    /** A chapter that names a map makes chapters of the map's top level; the map group's elements do not (DITA 1.3, 2.2.4.6.3). */
    public static boolean imposesRole(Element mapref) {
        String type = mapref.type().toString();
        return !type.equals("- map/topicref ")
                && !type.contains(" mapgroup-d/")
                && !type.contains(" subjectScheme/")
                && !"keeptarget".equals(mapref.attribute("impose-role"));
    }

    /** The reference, with what the submap's root says for all its content: metadata, collection type and chunking. */
    Element group(Element mapref) {
        Element group = mapref;
        if (target.is("map/map")) {
            List<Node> children = new ArrayList<>(mapref.children());
            children.addAll(target.elements("map/topicmeta"));
            group = mapref.withChildren(children);
            for (String name : List.of("collection-type", "chunk")) {
                group = group.has(name) ? group : group.with(name, target.attribute(name));
            }
        }
        List<Reference> route = new ArrayList<>(mapref.references());
        route.addAll(references);
        return group.withReferences(route);
    }
}
