package dev.inlay.editor.answer;

import dev.inlay.editor.state.View;
import dev.inlay.editor.text.Located;
import dev.inlay.editor.text.TypedAttribute;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.key.Key;
import dev.inlay.resolve.key.KeySpace;
import dev.inlay.source.Element;
import dev.inlay.source.Tokens;
import dev.inlay.source.Unit;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Tells which unit a writer means by a place in a file. */
public final class Subjects {
    private Subjects() {}

    /**
     * On a reference, what it names; on a key's definition, the key; else the smallest unit around. Several where key
     * scopes or contexts differ.
     */
    public static List<Unit> at(Cursor cursor) {
        List<Unit> named =
                cursor.pointer().map(pointer -> named(cursor, pointer)).orElse(List.of());
        if (!named.isEmpty()) {
            return named;
        }
        Optional<TypedAttribute> attribute = cursor.attribute();
        String key = attribute
                .filter(found -> found.name().equals("keys") && found.valueTouches(cursor.offset()))
                .map(found -> cursor.text().text(found.tokenAt(cursor.offset())))
                .orElse("");
        boolean isOnId = attribute.filter(found -> found.name().equals("id")).isPresent();
        for (Located located : cursor.outward()) {
            Element element = located.element();
            if (element.has("keys") && !isOnId) {
                List<String> names = key.isEmpty() ? Tokens.of(element.attribute("keys")) : List.of(key);
                return names.stream()
                        .flatMap(name -> keys(cursor.view(), element, name).stream())
                        .toList();
            }
            if (element.origin().unit() != null) {
                return List.of(Destination.unitOf(element));
            }
        }
        return List.of(Unit.ofFile(cursor.path()));
    }

    private static List<Unit> named(Cursor cursor, Pointer pointer) {
        int slash = cursor.text().text(pointer.span()).indexOf('/');
        boolean isOnKey = pointer.isKey()
                && (slash < 0 || cursor.offset() <= pointer.span().start() + slash);
        Set<Unit> units = new LinkedHashSet<>();
        for (Destination destination : Destination.of(cursor.view(), pointer)) {
            Key key = destination.key();
            Destination.Place target = destination.target();
            if (isOnKey && key != null) {
                units.add(key.unit());
            } else if (target != null) {
                units.add(target.unit());
            }
        }
        return List.copyOf(units);
    }

    /** A key that an element defines, under its name as seen from the root scope. A submap in two scopes gives two. */
    static List<Unit> keys(View view, Element definition, String name) {
        String file = definition.origin().file();
        Set<Unit> units = new LinkedHashSet<>();
        for (Publication publication : view.publications()) {
            for (KeySpace scope : view.landings(file).scopes(publication)) {
                scope.find(name)
                        .filter(key -> key.definition().element().origin().equals(definition.origin()))
                        .ifPresent(key -> units.add(key.unit()));
            }
        }
        return units.isEmpty() ? List.of(Unit.ofKey(name)) : List.copyOf(units);
    }
}
