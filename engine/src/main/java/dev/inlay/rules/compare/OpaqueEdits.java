package dev.inlay.rules.compare;

import dev.inlay.concurrent.Memo;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.text.Reading;
import dev.inlay.source.Unit;
import java.util.List;

/** The edited units that have no elements of their own in resolved content: keys, pictures and code files. */
final class OpaqueEdits {
    private final Comparison comparison;
    private final Memo<Unit, Boolean> editedKeys = new Memo<>();

    OpaqueEdits(Comparison comparison) {
        this.comparison = comparison;
    }

    boolean contains(Unit unit) {
        if (!unit.isKey()) {
            return unit.fragment().isEmpty()
                    && comparison.changedFiles().contains(unit.file())
                    && comparison
                            .after()
                            .units()
                            .root(unit.file())
                            .filter(root -> root.is("map/map"))
                            .isEmpty();
        }
        return editedKeys.get(
                unit, key -> !definitions(comparison.before(), key).equals(definitions(comparison.after(), key)));
    }

    private static List<String> definitions(Snapshot state, Unit key) {
        return state.units().elements(key).stream()
                .map(definition -> definition.withChildren(definition.elements("map/topicmeta")))
                .map(definition -> Reading.ofSource(definition).canonical())
                .toList();
    }
}
