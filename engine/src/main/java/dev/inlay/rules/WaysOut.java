package dev.inlay.rules;

import dev.inlay.config.Settings;
import dev.inlay.rules.compare.Reach;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.List;

/** The commands that would settle an edit. */
record WaysOut(Review review) {
    /** For an edit that no decision covers. */
    List<Finding.Way> of(Reach reach) {
        String unit = reach.unit().toString();
        List<Finding.Way> ways = new ArrayList<>();
        if (review.isTrivial(reach)) {
            ways.add(new Finding.Way(
                    "If it only mends a slip", call().command("accept", unit, "trivial", "", "why", "Typo")));
        }
        ways.add(new Finding.Way("If it is right for every context", call().command("accept", unit, "why", "REASON")));
        List<String> own = own(reach);
        if (!own.isEmpty()) {
            ways.addAll(fork(reach, own, "If it is meant only for yours"));
        } else if (!hasContexts()) {
            ways.addAll(fork(
                    reach, reach.contexts().stream().limit(1).toList(), "If it is meant only for some, name them"));
        }
        return ways;
    }

    /** For an edit that reaches frozen contexts. */
    List<Finding.Way> aroundFrozen(Reach reach, List<String> frozen) {
        List<String> rest =
                reach.contexts().stream().filter(name -> !frozen.contains(name)).toList();
        List<String> own = own(reach).stream().filter(rest::contains).toList();
        List<Finding.Way> ways = new ArrayList<>(fork(reach, own, "If it is meant only for yours"));
        if (!own.equals(rest)) {
            ways.addAll(fork(reach, rest, "To make it only for the others"));
        }
        return ways;
    }

    /** The reached contexts that are the author's; for one without an owner, that is told by who owns its root map. */
    private List<String> own(Reach reach) {
        return reach.contexts().stream()
                .filter(name -> isOwn(name)
                        || reach.uses().stream()
                                .filter(use -> use.context().equals(name))
                                .allMatch(review.author()::owns))
                .toList();
    }

    private boolean isOwn(String name) {
        return review.comparison()
                .before()
                .context(name)
                .filter(context ->
                        review.author().ownership().owners(context).stream().anyMatch(review.author()::isOf))
                .isPresent();
    }

    private boolean hasContexts() {
        return review.comparison().before().contexts().stream().anyMatch(context -> isOwn(context.name()));
    }

    /** An edit that has landed is no longer pending in the writer's clone, so the commands name its base. */
    private Call call() {
        Call call = review.call();
        return review.base().checkout().landed()
                ? new Call(review.base().commit(), call.as(), call.environment(), call.maven())
                : call;
    }

    /** A root map or a filter has no reference that could be pointed at a copy. */
    private List<Finding.Way> fork(Reach reach, List<String> contexts, String when) {
        Unit unit = reach.unit();
        boolean isSetting = unit.file().equals(Settings.FILE)
                || review.head().contexts().stream()
                        .anyMatch(context -> context.map().equals(unit.file())
                                || context.filters().contains(unit.file()));
        return contexts.isEmpty()
                        || contexts.size() == reach.contexts().size()
                        || isSetting
                        || !review.consumers().uses(unit).isEmpty()
                ? List.of()
                : List.of(new Finding.Way(
                        when, call().command("fork", unit.toString(), "for", String.join(",", contexts))));
    }
}
