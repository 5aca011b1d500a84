package dev.inlay.uses;

import dev.inlay.message.NearMiss;
import dev.inlay.message.Refusal;
import dev.inlay.source.Document;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.Origin;
import dev.inlay.source.Unit;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the units whose backpointers answer a question about a {@link UnitAddress}. */
final class AskedUnits {
    private AskedUnits() {}

    /** One unit; or, for a key that only scopes define, that key of each scope. */
    static List<Unit> find(String address, Reuse reuse) {
        UnitAddress typed = UnitAddress.read(reuse.repo(), address);
        Unit unit = typed.unit();
        if (unit.isKey()) {
            return keys(unit, reuse);
        }
        Documents documents = reuse.repo().documents();
        String file = unit.file();
        if (!documents.sources().exists(file)) {
            throw Refusal.wrongCall(
                    "the doc repo has no file '" + file + "'",
                    NearMiss.offer(file, documents.sources().files()) + UnitAddress.FORMS);
        }
        if (typed.isPlace()) {
            return List.of(at(documents.get(file), typed.line(), reuse));
        }
        if (!reuse.backpointers().uses(new Unit(file, unit.fragment())).isEmpty()) {
            return List.of(new Unit(file, unit.fragment()));
        }
        Document document = documents.get(file);
        if (unit.fragment().isEmpty()) {
            return List.of(whole(document));
        }
        if (document.root().isEmpty()) {
            throw Refusal.of(document.messages());
        }
        if (document.all(unit.fragment()).isEmpty()) {
            String offer = document.fragments().stream()
                    .filter(known -> known.endsWith("/" + unit.fragment()))
                    .findFirst()
                    .map(known -> "Did you mean '" + known + "'? ")
                    .orElseGet(() -> NearMiss.offer(unit.fragment(), document.fragments()));
            throw Refusal.wrongCall("'" + file + "' has no '" + unit.fragment() + "'", offer + UnitAddress.FORMS);
        }
        return List.of(new Unit(file, unit.fragment()));
    }

    private static Unit whole(Document document) {
        return document.topics().stream()
                .findFirst()
                .map(topic -> topic.origin().unit())
                .orElse(Unit.ofFile(document.path()));
    }

    private static List<Unit> keys(Unit key, Reuse reuse) {
        Set<Unit> known = reuse.keys();
        List<Unit> found = known.contains(key)
                ? List.of(key)
                : known.stream()
                        .filter(other -> other.fragment().endsWith("." + key.fragment()))
                        .toList();
        if (found.isEmpty()) {
            throw Refusal.wrongCall(
                    "no context defines the key '" + key.fragment() + "'",
                    NearMiss.offer(
                                    key.fragment(),
                                    known.stream().map(Unit::fragment).toList())
                            + UnitAddress.FORMS);
        }
        return found;
    }

    /** The smallest unit around a line; of several on that line, the most used. In a map, the key defined there. */
    private static Unit at(Document document, int line, Reuse reuse) {
        Predicate<Element> holds = element ->
                element.origin().line() <= line && line <= element.origin().endLine();
        Map<Unit, Origin> around = new LinkedHashMap<>();
        document.root()
                .ifPresent(root -> root.find(holds).stream()
                        .filter(element -> element.origin().unit() != null && !element.is("map/map"))
                        .forEach(element -> around.put(element.origin().unit(), element.origin())));
        if (document.isMap()) {
            reuse.current()
                    .forEach(publication -> publication.keys().forEach((key, definition) -> {
                        if (definition.origin().file().equals(document.path()) && holds.test(definition)) {
                            around.put(key, definition.origin());
                        }
                    }));
        }
        return around.entrySet().stream()
                .min(Comparator.comparingInt((Map.Entry<Unit, Origin> entry) ->
                                entry.getValue().endLine() - entry.getValue().line())
                        .thenComparingInt(entry -> -reuse.backpointers().count(entry.getKey()))
                        .thenComparingInt(entry -> -entry.getValue().column()))
                .map(Map.Entry::getKey)
                .orElseGet(() -> whole(document));
    }
}
