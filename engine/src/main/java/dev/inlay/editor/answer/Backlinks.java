package dev.inlay.editor.answer;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import dev.inlay.editor.state.View;
import dev.inlay.editor.text.Located;
import dev.inlay.editor.text.Span;
import dev.inlay.editor.text.TypedText;
import dev.inlay.message.Location;
import dev.inlay.resolve.Use;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import dev.inlay.uses.Backpointers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCall;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;

/** The backpointers of a unit, as references and as a call hierarchy. A use is the caller, and the unit the callee. */
public final class Backlinks {
    private final View view;

    public Backlinks(View view) {
        this.view = view;
    }

    public List<org.eclipse.lsp4j.Location> references(List<Unit> units, boolean withDeclaration) {
        Stream<Location> declarations =
                units.stream().filter(unit -> withDeclaration).flatMap(unit -> declaration(unit).stream());
        Set<Location> places = new HashSet<>();
        units.forEach(unit -> places.addAll(view.referrers(unit, this::places)));
        List<Location> sorted = inOrder(places);
        List<Location> declared = declarations.distinct().toList();
        sorted.removeAll(declared);
        sorted.addAll(0, declared);
        return sorted.stream().map(view::place).toList();
    }

    /** One line on some units' uses. */
    public String summary(List<Unit> units, List<String> writer) {
        List<Use> uses = units.stream()
                .flatMap(unit -> view.backpointers().uses(unit).stream())
                .toList();
        UseCount count = new UseCount(uses, view.backpointers().ownership(), writer);
        String names = units.stream().map(Unit::toString).collect(Collectors.joining(", "));
        return names + ": " + count.label() + (uses.isEmpty() ? "" : ": " + count.contexts());
    }

    private Set<Location> places(Unit unit) {
        Set<Location> places = new HashSet<>();
        visitPlaces(unit, (place, use) -> places.add(place));
        return places;
    }

    /** A use stands at the reference in the topic that publishes it, and also at the one that names the unit. */
    private void visitPlaces(Unit unit, BiConsumer<Location, Use> visitor) {
        Backpointers all = unit.isKey() ? view.backpointers() : view.backpointers(unit.file());
        for (List<Use> uses : List.of(all.uses(unit), all.links(unit))) {
            for (Use use : uses) {
                visitor.accept(use.location(), use);
                List<Reference> references = use.content().references();
                for (int i = 0; i < references.size(); i++) {
                    Reference reference = references.get(i);
                    if (reference.unit().equals(unit)) {
                        visitor.accept(reference.from().location(), use);
                    }
                }
            }
        }
    }

    /** Those that an editor can open. They are sorted file by file, since a key may have thousands. */
    private List<Location> inOrder(Set<Location> places) {
        Map<String, List<Location>> byFile = places.stream().collect(Collectors.groupingBy(Location::file));
        List<Location> all = new ArrayList<>(places.size());
        byFile.keySet().stream().filter(view::isOwn).sorted().forEach(file -> {
            List<Location> inFile = new ArrayList<>(byFile.getOrDefault(file, List.of()));
            Collections.sort(inFile);
            all.addAll(inFile);
        });
        return all;
    }

    @SuppressWarnings("ReferenceEquality") // Only the use that is being added can be there already.
    private static void add(Location place, Use use, Map<Location, List<Use>> places) {
        List<Use> here = places.computeIfAbsent(place, key -> new ArrayList<>());
        if (here.isEmpty() || here.get(here.size() - 1) != use) {
            here.add(use);
        }
    }

    private Optional<Location> declaration(Unit unit) {
        Optional<Location> place;
        if (unit.isKey()) {
            place = view.publications().stream()
                    .flatMap(publication -> publication.layout().root().branch().scope().find(unit.fragment()).stream())
                    .map(key -> key.definition().element().location())
                    .findFirst();
        } else if (unit.fragment().isEmpty()) {
            place = Optional.of(new Location(unit.file(), 1, 1));
        } else {
            place = view.documents().get(unit.file()).find(unit).map(Element::location);
        }
        return place.filter(found -> view.isOwn(found.file()));
    }

    public List<CallHierarchyItem> items(List<Unit> units, List<String> writer) {
        return units.stream()
                .flatMap(unit -> declaration(unit).stream().map(place -> {
                    UseCount count = new UseCount(
                            view.backpointers().uses(unit), view.backpointers().ownership(), writer);
                    return item(unit, place, count.label());
                }))
                .toList();
    }

    /** The unit that an item of ours stands for. */
    public static Optional<Unit> unit(CallHierarchyItem item) {
        return item.getData() instanceof JsonElement data && data.isJsonPrimitive()
                ? Optional.of(Unit.parse(data.getAsString()))
                : Optional.empty();
    }

    public List<CallHierarchyIncomingCall> incoming(Unit unit) {
        List<CallHierarchyIncomingCall> calls = new ArrayList<>();
        Map<Location, List<Use>> places = new HashMap<>();
        visitPlaces(unit, (place, use) -> add(place, use, places));
        inOrder(places.keySet()).forEach(place -> {
            List<Use> uses = requireNonNull(places.get(place));
            CallHierarchyItem from = item(holder(place), place, detail(place, uses));
            calls.add(new CallHierarchyIncomingCall(from, List.of(from.getSelectionRange())));
        });
        return calls;
    }

    /** Such as "conref via a.dita#a/b: linux (linux-team)". */
    private String detail(Location place, List<Use> uses) {
        Use first = uses.get(0);
        List<String> via = first.via().stream()
                .filter(step -> place.equals(first.location()))
                .map(Unit::toString)
                .toList();
        return first.kind().id() + (via.isEmpty() ? "" : " via " + String.join(" > ", via)) + ": "
                + new UseCount(uses, view.backpointers().ownership(), List.of()).contexts();
    }

    /** The smallest unit around a reference: its uses are the next step up. */
    private Unit holder(Location place) {
        TypedText text = view.text(place.file());
        return new Cursor(view, text, text.offset(place))
                .outward().stream()
                        .map(Located::element)
                        .filter(element -> element.origin().unit() != null)
                        .findFirst()
                        .map(Destination::unitOf)
                        .orElse(Unit.ofFile(place.file()));
    }

    /** What the references in a unit lead to. */
    public List<CallHierarchyOutgoingCall> outgoing(Unit unit) {
        Optional<Location> place = declaration(unit);
        if (place.isEmpty()) {
            return List.of();
        }
        TypedText text = view.text(place.get().file());
        Span extent = text.elementAt(place.get())
                .map(element -> element.span())
                .orElse(new Span(0, text.text().length()));
        Map<Unit, List<Range>> targets = new LinkedHashMap<>();
        text.markup()
                .document()
                .walk(element -> Pointer.main(text, element)
                        .filter(pointer -> extent.touches(pointer.span().start()))
                        .ifPresent(pointer -> Subjects.at(
                                        new Cursor(view, text, pointer.span().end()))
                                .stream()
                                .filter(target -> !Destination.of(view, pointer).isEmpty())
                                .forEach(target -> targets.computeIfAbsent(target, key -> new ArrayList<>())
                                        .add(text.range(pointer.span())))));
        List<CallHierarchyOutgoingCall> calls = new ArrayList<>();
        targets.forEach((target, ranges) -> items(List.of(target), List.of())
                .forEach(item -> calls.add(new CallHierarchyOutgoingCall(item, ranges))));
        return calls;
    }

    private CallHierarchyItem item(Unit unit, Location place, String detail) {
        org.eclipse.lsp4j.Location at = view.place(place);
        String name = unit.toString().substring(Address.folder(unit.file()).length());
        CallHierarchyItem item = new CallHierarchyItem(
                name, unit.isKey() ? SymbolKind.Key : SymbolKind.Module, at.getUri(), at.getRange(), at.getRange());
        item.setDetail(detail);
        item.setData(unit.toString());
        return item;
    }
}
