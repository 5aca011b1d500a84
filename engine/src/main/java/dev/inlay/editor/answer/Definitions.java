package dev.inlay.editor.answer;

import dev.inlay.message.Location;
import dev.inlay.resolve.key.Key;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Answers "go to definition". */
public final class Definitions {
    private Definitions() {}

    /** What a reference leads to in any context; then, unless it reuses content, the definitions of its key. */
    public static List<org.eclipse.lsp4j.Location> at(Cursor cursor) {
        Set<Location> targets = new LinkedHashSet<>();
        Set<Location> definitions = new LinkedHashSet<>();
        cursor.nearestPointer().ifPresent(pointer -> {
            for (Destination destination : Destination.of(cursor.view(), pointer)) {
                Destination.Place target = destination.target();
                Key key = destination.key();
                if (target != null) {
                    targets.add(target.location());
                }
                if (key != null && (target == null || !pointer.pulls())) {
                    definitions.add(key.definition().element().location());
                }
            }
        });
        targets.addAll(definitions);
        return targets.stream()
                .filter(place -> cursor.view().isOwn(place.file()))
                .map(cursor.view()::place)
                .toList();
    }
}
