package dev.inlay.resolve;

import static java.util.Objects.requireNonNull;

import dev.inlay.config.Context;
import dev.inlay.resolve.key.Branch;
import dev.inlay.resolve.map.TopicRef;
import dev.inlay.resolve.page.Copy;
import dev.inlay.resolve.page.MapNode;
import dev.inlay.resolve.page.PageLayout;
import dev.inlay.resolve.page.Part;
import dev.inlay.source.Element;
import dev.inlay.source.Origin;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the backpointers off the marks that the resolver left on what it published. */
final class Uses {
    private final String context;
    private final Unit rootMap;
    private final List<Use> uses = new ArrayList<>();

    /** Where content is published: the page, its topic, and the ways that the map reaches that topic. */
    private record Destination(String page, Unit topic, List<List<Reference>> routes) {}

    private Uses(Context context) {
        this.context = context.name();
        this.rootMap = Unit.ofFile(context.map());
    }

    static List<Use> inMap(Context context, MapNode root) {
        Uses reader = new Uses(context);
        reader.readMap(root, List.of(), new HashSet<>());
        return reader.uses;
    }

    static List<Use> onPage(Context context, PageLayout pageLayout) {
        Uses reader = new Uses(context);
        pageLayout.parts().forEach(reader::readPart);
        return reader.uses;
    }

    private void readMap(MapNode node, List<Reference> outer, Set<Branch> done) {
        List<Reference> route = new ArrayList<>(outer);
        boolean publishes = !node.branch().isResource() && (node.reference().document() == null || node.part() != null);
        if (done.add(node.branch()) && publishes) {
            Element element = node.element();
            Destination destination = new Destination("", rootMap, List.of());
            for (Reference reference : element.references()) {
                if (reference.kind() != Reference.Kind.TOPICREF) {
                    add(reference.unit(), reference.kind(), reference.from(), route, destination, element);
                    route.add(reference);
                }
            }
            route.retainAll(node.branch().route());
            readChildren(element, List.of(), destination);
        }
        node.children().forEach(child -> readMap(child, route, done));
    }

    private void readPart(Part part) {
        List<List<Reference>> routes = new ArrayList<>();
        for (TopicRef host : part.hosts()) {
            List<Reference> route = host.branch().parent().map(Branch::route).orElseGet(ArrayList::new);
            route.addAll(host.element().references());
            routes.add(route);
        }
        // A topic that chunking made of a heading holds only what the map has already.
        if (!routes.isEmpty() || part.pageLayout().standing() != Copy.Standing.LISTED) {
            for (Element topic : Part.tops(part.content())) {
                read(
                        topic,
                        null,
                        List.of(),
                        new Destination(
                                part.pageLayout().path(),
                                Unit.ofFile(part.copy().identity().source()),
                                routes));
            }
        }
        part.nested().forEach(this::readPart);
    }

    /** @param chain the inclusions around the element on its page, outermost first */
    private void read(Element element, @Nullable Element previous, List<Reference> chain, Destination outer) {
        List<Reference> references = element.references();
        Origin written = element.written();
        Destination destination = chain.isEmpty() && element.is("topic/topic") && written.unit() != null
                ? new Destination(outer.page, requireNonNull(written.unit()), outer.routes)
                : outer;
        List<Reference> inner = chain;
        Unit reached = null;
        if (!references.isEmpty()) {
            inner = new ArrayList<>(chain);
            Origin from = null;
            for (Reference reference : references) {
                // The members of a range share their reference, which counts once.
                boolean counted = previous != null && previous.references().contains(reference);
                boolean sameReferrer = reference.from().equals(from)
                        || (previous != null
                                && previous.references().stream()
                                        .anyMatch(other -> other.from().equals(reference.from())));
                if (!sameReferrer && reference.kind() != Reference.Kind.PUSH) {
                    contained(reference.from().unit(), reached, inner, destination, element);
                }
                from = reference.from();
                if (!counted) {
                    add(
                            reference.unit(),
                            reference.kind(),
                            (inner.isEmpty() ? reference : inner.get(0)).from(),
                            inner,
                            destination,
                            element);
                }
                if (reference.kind().isInclusion()) {
                    inner.add(reference);
                    reached = reference.unit();
                }
            }
            if (!element.origin().equals(from)) {
                contained(element.origin().unit(), reached, inner, destination, element);
            }
        } else if (written.unit() != null) {
            contained(written.unit(), null, chain, destination, element);
        }
        readChildren(element, inner, destination);
    }

    private void readChildren(Element element, List<Reference> chain, Destination destination) {
        if (Publication.isLinkText(element)) {
            return;
        }
        Element previous = null;
        for (int i = 0; i < element.children().size(); i++) {
            if (element.children().get(i) instanceof Element child) {
                read(child, previous, chain, destination);
                previous = child;
            }
        }
    }

    /** A unit that is published because what holds it is. */
    private void contained(
            @Nullable Unit unit,
            @Nullable Unit reached,
            List<Reference> chain,
            Destination destination,
            Element content) {
        if (unit == null || unit.equals(reached)) {
            return;
        }
        if (!chain.isEmpty()) {
            add(unit, chain.get(chain.size() - 1).kind(), chain.get(0).from(), chain, destination, content);
            return;
        }
        for (List<Reference> route : destination.routes) {
            Reference topicref = route.get(route.size() - 1);
            add(
                    unit,
                    Reference.Kind.TOPICREF,
                    topicref.from(),
                    topicref.unit().equals(unit) ? route.subList(0, route.size() - 1) : route,
                    destination,
                    content);
        }
    }

    private void add(
            Unit unit,
            Reference.Kind kind,
            Origin from,
            List<Reference> chain,
            Destination destination,
            Element content) {
        Unit[] via = new Unit[chain.size()];
        Arrays.setAll(via, i -> chain.get(i).unit());
        uses.add(new Use(
                context, unit, kind, from.location(), List.of(via), destination.page, destination.topic, content));
    }
}
