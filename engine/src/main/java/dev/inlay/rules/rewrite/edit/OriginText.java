package dev.inlay.rules.rewrite.edit;

import dev.inlay.rules.Snapshot;
import dev.inlay.rules.compare.Units;
import dev.inlay.source.Element;
import dev.inlay.source.SourceText;
import dev.inlay.source.Unit;
import java.util.Optional;

/** The text of a fork's origin, which lineage keeps as the base of the three-way merge. */
public final class OriginText {
    private OriginText() {}

    /** As it would be typed in the fork's place. A picture has none. */
    public static String of(Snapshot state, Unit origin, Unit fork) {
        Optional<Element> element = typed(state, origin);
        if (element.isEmpty()) {
            return state.units().text(origin.file()).map(SourceText::text).orElse("");
        }
        boolean wholeFile = state.units().root(origin.file()).equals(element)
                && typed(state, fork)
                        .filter(copy -> copy.has("conaction")
                                || !copy.find(part -> Units.replacesPartOf(part, origin.file()))
                                        .isEmpty())
                        .isEmpty();
        Draft draft = new Draft(state);
        return wholeFile ? draft.text(element.get()) : new Snippets(draft).relocated(element.get(), fork.file());
    }

    /** A unit's element, unless it comes from an entity or from Markdown. */
    public static Optional<Element> typed(Snapshot state, Unit unit) {
        return state.units().elements(unit).stream()
                .findFirst()
                .filter(element -> element.origin().start() >= 0);
    }
}
