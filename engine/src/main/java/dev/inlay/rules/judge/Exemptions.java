package dev.inlay.rules.judge;

import dev.inlay.resolve.Use;
import dev.inlay.rules.compare.Comparison;
import dev.inlay.rules.compare.Reach;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The edits that need no decision because of who made them, or of how small they are. */
public record Exemptions(Author author, Homes homes, Trivial trivial) {
    /** Whether an edit stays among the author's own uses, or at one use that is not known to be another team's. */
    public boolean isOwn(Reach reach) {
        if (author.ownership().count(reach.uses()) > 1) {
            return reach.uses().stream().allMatch(author::owns);
        }
        return !reach.uses().stream().allMatch(this::isOthers) || reach.uses().isEmpty();
    }

    private boolean isOthers(Use use) {
        List<String> owners = author.ownership().owners(use);
        return !owners.isEmpty() && owners.stream().allMatch(author::isOutside);
    }

    /** Whether the author's team writes the edited file, and the edit shows elsewhere only in that team's own uses. */
    public boolean isAtHome(Comparison comparison, Reach reach) {
        return homes.of(reach.unit().file()).stream().anyMatch(author::isOf)
                && reach.differences().stream()
                        .allMatch(difference -> homes.isInPlace(comparison, reach.unit(), difference)
                                || reach.uses(difference).stream().allMatch(author::owns));
    }

    boolean applyTo(Comparison comparison, Reach reach) {
        return isOwn(reach) || isAtHome(comparison, reach) || trivial.isSlip(reach);
    }

    /** The teams whose approval an edit needs, the author's among them, with the contexts that each answers for. No team is the empty name. */
    Map<String, Set<String>> teams(Reach reach) {
        Map<String, Set<String>> teams = new TreeMap<>();
        for (Use use : reach.uses()) {
            List<String> owners = author.ownership().owners(use);
            // The host takes the approval of any one owner on a line.
            String team = owners.stream()
                    .filter(author::isOf)
                    .findFirst()
                    .or(() -> owners.stream().findFirst())
                    .orElse("");
            teams.computeIfAbsent(team, name -> new TreeSet<>()).add(use.context());
        }
        List<String> writers = homes.of(reach.unit().file());
        if (writers.stream().noneMatch(author::isOf)) {
            writers.stream()
                    .limit(1)
                    .forEach(team ->
                            teams.computeIfAbsent(team, name -> new TreeSet<>()).addAll(reach.contexts()));
        }
        return teams;
    }
}
