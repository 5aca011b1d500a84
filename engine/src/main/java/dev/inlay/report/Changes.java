package dev.inlay.report;

import dev.inlay.git.RecentCommits;
import dev.inlay.report.Listing.Cell;
import dev.inlay.rules.Change;
import dev.inlay.source.Unit;
import dev.inlay.uses.Reuse;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The table of what changed: the edits that the check compares with their base, then the topics of the last commits. */
final class Changes {
    private static final int COMMITS = 20;
    private static final int DIFFS = 3;

    private final Directory directory;
    private final Reuse reuse;
    private final Listing listing = new Listing(
            "changed",
            "Changed",
            "The edits since the base, each with the uses that it reaches. Then the other topics of the last " + COMMITS
                    + " commits, with all their uses.",
            List.of("Unit", "When", "Uses", "Contexts", "Standing"));

    private Changes(Directory directory) {
        this.directory = directory;
        this.reuse = directory.reuse();
    }

    static Listing listing(Directory directory, List<Change> pending) {
        Changes changes = new Changes(directory);
        pending.stream()
                .filter(change -> !change.gap())
                .sorted(Comparator.comparingInt(change -> -change.uses()))
                .forEach(changes::addPending);
        changes.addCommitted(
                pending.stream().map(change -> change.location().file()).collect(Collectors.toSet()));
        return changes.listing;
    }

    /** Where private contexts are left out, so are their wording, their uses, and a standing that may name them. */
    private void addPending(Change whole) {
        Set<String> shown =
                reuse.contexts().stream().map(context -> context.name()).collect(Collectors.toSet());
        List<Change.Reach> reach = whole.reach().stream()
                .filter(one -> shown.contains(one.context()))
                .toList();
        Unit unit = whole.unit();
        if (reuse.conceals() && (reach.isEmpty() || reuse.item(unit).isEmpty())) {
            return;
        }
        boolean partial = reach.size() < whole.reach().size();
        Cell name = Cell.of(directory.title(unit), directory.page(unit), unit.toString());
        listing.tease(name, "reaches " + Change.count(reach.size(), "context"));
        listing.add(
                name.with(reach.stream()
                        .flatMap(one -> one.diffs().stream())
                        .distinct()
                        .limit(DIFFS)
                        .toList()),
                Cell.of("since the base"),
                Cell.of(partial ? "" : whole.uses()),
                Cell.of(reach.size()),
                Cell.of(reuse.conceals() ? "" : whole.standing()));
    }

    private void addCommitted(Set<String> listed) {
        Map<String, Instant> times = RecentCommits.files(reuse.repo().root(), COMMITS);
        Comparator<UnitFacts> byTime =
                Comparator.comparing(item -> times.getOrDefault(item.unit().file(), Instant.EPOCH));
        directory.catalogue().topics().stream()
                .filter(item -> times.containsKey(item.unit().file())
                        && !listed.contains(item.unit().file()))
                .sorted(byTime.reversed().thenComparingInt(item -> -item.count()))
                .forEach(item -> {
                    Unit unit = item.unit();
                    Instant time = times.getOrDefault(unit.file(), Instant.EPOCH);
                    String day = time.atOffset(ZoneOffset.UTC).toLocalDate().toString();
                    Cell name = Cell.of(directory.title(unit), directory.page(unit), unit.toString());
                    listing.tease(name, day);
                    listing.add(
                            name, Cell.of(day), Cell.of(item.count()), Cell.of(item.contexts()), Cell.of("committed"));
                });
    }
}
