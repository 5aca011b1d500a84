package dev.inlay.rules.rewrite.fork;

import dev.inlay.rules.Snapshot;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.Unit;
import java.util.Collections;
import java.util.List;

/**
 * The files after a fork, before its lineage is written.
 *
 * @param copy where the edited text now is
 * @param conditions those that were put on the origin's side
 */
public record Forked(Snapshot state, Unit copy, List<String> conditions) {
    /** Whether it has a form that DITA-OT 4.4 misreads: a topic that is pushed whole or renamed by {@code copy-to}, or a push that reuses what it replaces. */
    public boolean needsInlay(PendingEdit edit) {
        String origin = edit.unit().file();
        boolean pushed = state.units().elements(copy).stream()
                .anyMatch(element ->
                        element.has("conaction") && (element.is("topic/topic") || reusesReplaced(element, edit)));
        return pushed
                || state.differences(edit.reverted()).stream()
                        .flatMap(file -> state.units().root(file).stream())
                        .flatMap(map -> map.find(topicref -> topicref.has("copy-to")).stream())
                        .anyMatch(topicref -> Address.of(topicref.origin().file(), topicref.attribute("copy-to", ""))
                                .file()
                                .equals(origin));
    }

    private boolean reusesReplaced(Element pushed, PendingEdit edit) {
        return pushed.find(inner -> !inner.equals(pushed) && inner.has("conref")).stream()
                .map(inner -> Address.of(copy.file(), inner.attribute("conref", "")))
                .flatMap(target -> state.units().elements(new Unit(target.file(), target.fragment())).stream())
                .anyMatch(target -> !Collections.disjoint(
                        state.units().outward(target), state.units().elements(edit.unit())));
    }
}
