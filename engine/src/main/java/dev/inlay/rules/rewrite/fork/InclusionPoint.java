package dev.inlay.rules.rewrite.fork;

import static java.util.Objects.requireNonNull;

import dev.inlay.message.Refusal;
import dev.inlay.resolve.Publication;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.rewrite.edit.ContentModel;
import dev.inlay.rules.rewrite.edit.Draft;
import dev.inlay.rules.rewrite.edit.Snippets;
import dev.inlay.rules.text.StartTag;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.Origin;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A source element through which a unit enters the chosen contexts: a reference to it, or the unit itself where it stands.
 *
 * @param chosen the chosen contexts that get the unit through it
 * @param others every other context that publishes it
 */
public record InclusionPoint(Element element, boolean inPlace, Set<String> chosen, Set<String> others) {

    /**
     * The inclusion points of an element, or of a file as a whole.
     *
     * @param original null for a whole file
     */
    static List<InclusionPoint> of(Snapshot state, Unit unit, @Nullable Element original, Set<String> chosen) {
        Map<Origin, Set<String>> reaching = new TreeMap<>(Comparator.comparing(Origin::location));
        for (Publication publication : state.publications()) {
            String context = publication.context().name();
            if (chosen.contains(context)) {
                walk(
                        publication,
                        element -> entrances(element, unit, original, origin -> add(reaching, origin, context)));
            }
        }
        Map<Origin, Set<String>> publishing = new HashMap<>();
        reaching.keySet().forEach(origin -> publishing.put(origin, new TreeSet<>()));
        for (Publication publication : state.publications()) {
            Consumer<Origin> publishes = origin -> publishing.computeIfPresent(origin, (key, contexts) -> {
                contexts.add(publication.context().name());
                return contexts;
            });
            walk(publication, element -> {
                element.references().forEach(reference -> publishes.accept(reference.from()));
                if (original != null) {
                    entrances(element, unit, original, origin -> publishes.accept(original.origin()));
                }
            });
        }
        List<InclusionPoint> sites = new ArrayList<>();
        reaching.forEach((origin, contexts) -> {
            Set<String> others = requireNonNull(publishing.get(origin));
            boolean inPlace = original != null && origin.equals(original.origin());
            others.removeAll(inPlace ? chosen : contexts);
            Element element = state.units()
                    .at(origin.location())
                    .orElseThrow(() -> Refusal.of(
                            "the reference at " + origin.location() + " is not written in XML",
                            "Make this edit by hand."));
            sites.add(new InclusionPoint(element, inPlace, contexts, others));
        });
        return sites;
    }

    private static void walk(Publication publication, Consumer<Element> visitor) {
        publication.map().walk(visitor);
        publication.pages().forEach(page -> page.root().walk(visitor));
    }

    /** Tells the source elements through which the unit came to be a resolved element, if it did. */
    private static void entrances(Element element, Unit unit, @Nullable Element original, Consumer<Origin> found) {
        boolean referred = false;
        for (Reference reference : element.references()) {
            if (original == null
                    ? leadsToFile(reference, unit.file())
                    : reference.unit().equals(unit) && reference.kind().isInclusion()) {
                referred = true;
                found.accept(reference.from());
            }
        }
        if (original != null && !referred && isFrom(element, original)) {
            found.accept(original.origin());
        }
    }

    /** The key definitions and resources that name a file, in the maps of the chosen contexts. */
    static List<InclusionPoint> resources(Snapshot state, String file, Set<String> chosen) {
        List<InclusionPoint> sites = new ArrayList<>();
        for (Element map :
                state.roots().stream().filter(root -> root.is("map/map")).toList()) {
            String path = map.origin().file();
            for (Element resource : map.find(element -> element.has("href")
                    && Address.of(path, element.attribute("href", "")).file().equals(file))) {
                List<Element> outward = state.units().outward(resource);
                Map<Boolean, Set<String>> sides = state.publications().stream()
                        .filter(publication -> outward.stream().anyMatch(InclusionPoint::isResource)
                                && outward.stream().noneMatch(publication::excludes)
                                && publication.read().contains(path))
                        .map(publication -> publication.context().name())
                        .collect(Collectors.partitioningBy(chosen::contains, Collectors.toCollection(TreeSet::new)));
                Set<String> ours = requireNonNull(sides.get(true));
                if (!ours.isEmpty()) {
                    sites.add(new InclusionPoint(resource, false, ours, requireNonNull(sides.get(false))));
                }
            }
        }
        return sites;
    }

    public static boolean isResource(Element element) {
        return "resource-only".equals(element.attribute("processing-role"));
    }

    private static boolean isFrom(Element element, Element original) {
        return element.origin().equals(original.origin())
                || (!element.references().isEmpty()
                        && element.references().stream()
                                .anyMatch(reference -> reference.from().equals(original.origin())));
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

    private static void add(Map<Origin, Set<String>> contexts, Origin origin, String context) {
        contexts.computeIfAbsent(origin, place -> new TreeSet<>()).add(context);
    }

    boolean isShared() {
        return inPlace || !others.isEmpty();
    }

    /** Points the chosen contexts at a copy. Where others come the same way, each side gets an element of its own. */
    void point(Draft draft, Conditions conditions, Unit copy) {
        String href = Snippets.href(element.origin().file(), copy);
        UnaryOperator<StartTag> pointed = tag -> pointed(tag, copy, href);
        if (element.has("conrefend")) {
            throw Refusal.of(element + " reuses a range", "Fork the element around the range.");
        }
        if (!isShared()) {
            draft.retag(element, pointed.apply(draft.tag(element)));
            return;
        }
        if (!ContentModel.isRepeatable(element) || element.first("map/topicref").isPresent()) {
            throw Refusal.of(
                    element + " is shared with " + String.join(", ", others) + ", and cannot stand twice",
                    "Fork the element around it.");
        }
        String twin = inPlace
                ? new Snippets(draft).reference(element, href)
                : Snippets.retagged(
                        draft.text(element), tag -> pointed.apply(tag).with("id", null));
        draft.insertAfter(element, Snippets.retagged(twin, tag -> conditions.restrict(tag, chosen, others)));
        draft.retag(element, conditions.restrict(draft.tag(element), others, chosen));
    }

    private StartTag pointed(StartTag tag, Unit copy, String href) {
        if (element.has("conref") || element.has("conkeyref")) {
            return tag.with("conref", href).with("conkeyref", null);
        }
        String old = element.attribute("href", "");
        String file = Snippets.href(element.origin().file(), Unit.ofFile(copy.file()))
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
