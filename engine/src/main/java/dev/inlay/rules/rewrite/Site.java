package dev.inlay.rules.rewrite;

import dev.inlay.message.Location;
import dev.inlay.message.Refusal;
import dev.inlay.resolve.Page;
import dev.inlay.resolve.Publication;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.text.StartTag;
import dev.inlay.source.Element;
import dev.inlay.source.Origin;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A source element through which a unit enters the chosen contexts: a reference to it, or the unit itself where it stands.
 *
 * @param chosen the chosen contexts that get the unit through it
 * @param others every other context that publishes it
 */
record Site(Element element, boolean inPlace, Set<String> chosen, Set<String> others) {

    /**
     * The sites of an element, or of a file as a whole.
     *
     * @param original null for a whole file
     */
    static List<Site> of(Snapshot state, Unit unit, @Nullable Element original, Set<String> chosen) {
        Map<Location, Set<String>> reaching = new TreeMap<>();
        Map<Location, Set<String>> publishing = new HashMap<>();
        for (Publication publication : state.publications()) {
            String context = publication.context().name();
            Stream.concat(
                            Stream.of(publication.map()),
                            publication.pages().stream().map(Page::root))
                    .forEach(root -> root.walk(element -> {
                        boolean referred = false;
                        for (Reference reference : element.references()) {
                            add(publishing, reference.from(), context);
                            if (original == null
                                    ? leadsToFile(reference, unit.file())
                                    : reference.unit().equals(unit)
                                            && reference.kind().isInclusion()) {
                                referred = true;
                                add(reaching, reference.from(), context);
                            }
                        }
                        if (original != null && (referred || isFrom(element, original))) {
                            add(publishing, original.origin(), context);
                            if (!referred) {
                                add(reaching, original.origin(), context);
                            }
                        }
                    }));
        }
        List<Site> sites = new ArrayList<>();
        reaching.forEach((place, contexts) -> {
            contexts.retainAll(chosen);
            Set<String> others = new TreeSet<>(publishing.getOrDefault(place, Set.of()));
            boolean inPlace = original != null && place.equals(original.location());
            others.removeAll(inPlace ? chosen : contexts);
            if (!contexts.isEmpty()) {
                Element element = state.units()
                        .at(place)
                        .orElseThrow(() -> Refusal.of(
                                "the reference at " + place + " is not written in XML", "Make this edit by hand."));
                sites.add(new Site(element, inPlace, contexts, others));
            }
        });
        return sites;
    }

    private static boolean isFrom(Element element, Element original) {
        return element.origin().equals(original.origin())
                || element.references().stream()
                        .anyMatch(reference -> reference.from().equals(original.origin()));
    }

    private static boolean leadsToFile(Reference reference, String file) {
        return reference.unit().file().equals(file)
                && EnumSet.of(
                                Reference.Kind.TOPICREF,
                                Reference.Kind.MAPREF,
                                Reference.Kind.IMAGE,
                                Reference.Kind.CODEREF)
                        .contains(reference.kind());
    }

    private static void add(Map<Location, Set<String>> contexts, Origin origin, String context) {
        contexts.computeIfAbsent(origin.location(), place -> new TreeSet<>()).add(context);
    }

    boolean isShared() {
        return inPlace || !others.isEmpty();
    }

    /** Points the chosen contexts at a copy. Where others come the same way, each side gets an element of its own. */
    void point(Draft draft, Conditions conditions, Unit copy) {
        String href = Dita.href(element.origin().file(), copy);
        UnaryOperator<StartTag> pointed = tag -> pointed(tag, copy, href);
        if (element.has("conrefend")) {
            throw Refusal.of(element + " reuses a range", "Fork the element around the range.");
        }
        if (!isShared()) {
            draft.retag(element, pointed.apply(draft.tag(element)));
            return;
        }
        if (!Dita.isRepeatable(element) || element.first("map/topicref").isPresent()) {
            throw Refusal.of(
                    element + " is shared with " + String.join(", ", others) + ", and cannot stand twice",
                    "Fork the element around it.");
        }
        String twin = inPlace
                ? new Dita(draft).reference(element, href)
                : Dita.retagged(draft.text(element), tag -> pointed.apply(tag).with("id", null));
        draft.insertAfter(element, Dita.retagged(twin, tag -> conditions.restrict(tag, chosen, others)));
        draft.retag(element, conditions.restrict(draft.tag(element), others, chosen));
    }

    private StartTag pointed(StartTag tag, Unit copy, String href) {
        if (element.has("conref") || element.has("conkeyref")) {
            return tag.with("conref", href).with("conkeyref", null);
        }
        String old = element.attribute("href", "");
        String file = Dita.href(element.origin().file(), Unit.ofFile(copy.file()))
                + (old.contains("#") ? old.substring(old.indexOf('#')) : "");
        return element.is("topic/object")
                ? tag.with("data", file).with("datakeyref", null)
                : tag.with("href", file).with("keyref", null);
    }

    /** Takes the unit out of the chosen contexts. */
    void drop(Draft draft, Conditions conditions) {
        if (isShared()) {
            draft.retag(element, conditions.restrict(draft.tag(element), others, chosen));
        } else {
            draft.remove(element);
        }
    }
}
