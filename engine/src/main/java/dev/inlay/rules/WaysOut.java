package dev.inlay.rules;

import dev.inlay.config.Settings;
import dev.inlay.rules.compare.Reach;
import dev.inlay.rules.text.WordDiff;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.List;

/** The commands that would settle an edit. */
record WaysOut(Review review) {
    /** For an edit that no decision covers. */
    List<Finding.Way> of(Reach reach, Change change) {
        String unit = reach.unit().toString();
        List<Finding.Way> ways = new ArrayList<>();
        if (change.diffs().stream().allMatch(WordDiff::isSlight)
                && review.objectionToTrivial(reach).isEmpty()) {
            ways.add(new Finding.Way(
                    "If it only mends a slip", review.call().command("accept", unit, "trivial", "", "why", "Typo")));
        }
        ways.add(new Finding.Way(
                "If it is right for every context", review.call().command("accept", unit, "why", "REASON")));
        List<String> own = reach.contexts().stream()
                .filter(name -> reach.uses().stream()
                        .filter(use -> use.context().equals(name))
                        .allMatch(review.author()::owns))
                .toList();
        if (reach.contexts().size() > 1) {
            List<String> chosen =
                    own.isEmpty() ? List.of(reach.contexts().iterator().next()) : own;
            ways.addAll(fork(
                    reach,
                    chosen,
                    own.isEmpty() ? "If it is meant only for some, name them" : "If it is meant only for yours"));
        }
        return ways;
    }

    /** A root map or a filter has no reference that could be pointed at a copy. */
    List<Finding.Way> fork(Reach reach, List<String> contexts, String when) {
        Unit unit = reach.unit();
        boolean isSetting = unit.file().equals(Settings.FILE)
                || review.head().contexts().stream()
                        .anyMatch(context -> context.map().equals(unit.file())
                                || context.filters().contains(unit.file()));
        return contexts.isEmpty() || isSetting || !review.consumers().uses(unit).isEmpty()
                ? List.of()
                : List.of(new Finding.Way(
                        when, review.call().command("fork", unit.toString(), "for", String.join(",", contexts))));
    }
}
