package dev.inlay.rules.rewrite.edit;

import dev.inlay.rules.Review;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.judge.PendingDecisions;
import dev.inlay.rules.records.AcceptedEdit;
import dev.inlay.rules.records.Decision;
import dev.inlay.source.Unit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Takes units out of the decisions that a change brings. A decision that covers nothing else is deleted. */
public final class Withdrawal {
    private Withdrawal() {}

    public static Snapshot of(Review review, Snapshot state, Set<Unit> units) {
        PendingDecisions pending = review.decisions();
        Map<String, byte[]> written = new HashMap<>();
        Set<String> deleted = new HashSet<>();
        for (String file :
                units.stream().flatMap(unit -> pending.filesOn(unit).stream()).toList()) {
            Decision decision = pending.byFile().get(file);
            List<AcceptedEdit> rest = Stream.ofNullable(decision)
                    .flatMap(one -> one.edits().stream())
                    .filter(edit -> units.stream().noneMatch(unit -> pending.isOf(edit, unit)))
                    .toList();
            if (decision == null || rest.isEmpty()) {
                deleted.add(file);
            } else {
                written.put(file, decision.with(rest).bytes());
            }
        }
        return state.over(written, deleted);
    }
}
