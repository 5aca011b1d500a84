package dev.inlay.rules.compare;

import dev.inlay.concurrent.Memo;
import dev.inlay.config.Context;
import dev.inlay.resolve.Page;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.Use;
import dev.inlay.source.Element;
import dev.inlay.source.Unit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds a unit's uses in the publications of two states, and reads no more pages for it than it must. */
final class UseIndex {
    private final Comparison comparison;
    private final Memo<Publication, Map<Unit, List<Use>>> onAllPages = new Memo<>();
    private final Memo<Publication, Map<Unit, List<Use>>> onFreshPages = new Memo<>();
    private final Memo<Unit, Boolean> inEditedTopic = new Memo<>();
    private final Memo<UnitIn, Map<String, List<Use>>> byPage = new Memo<>();

    private record UnitIn(Publication publication, Unit unit) {}

    UseIndex(Comparison comparison) {
        this.comparison = comparison;
    }

    List<Use> uses(Publication publication, Unit unit) {
        if (!publication.isResolved() && !publication.reached().contains(unit.whole())) {
            return List.of();
        }
        Map<Unit, List<Use>> index = inEditedTopic.get(unit, this::isInEditedTopic)
                ? onFreshPages.get(publication, key -> byUnit(publication.uses(notShared(publication))))
                : onAllPages.get(publication, key -> byUnit(publication.uses()));
        return index.getOrDefault(unit, List.of());
    }

    /** Those on one page; the map's name is empty. */
    List<Use> uses(Publication publication, Unit unit, String page) {
        return byPage.get(
                        new UnitIn(publication, unit),
                        key -> uses(publication, unit).stream().collect(Collectors.groupingBy(Use::page)))
                .getOrDefault(page, List.of());
    }

    private boolean isInEditedTopic(Unit unit) {
        return comparison.changedFiles().contains(unit.file())
                && !unit.fragment().isEmpty()
                && comparison
                        .after()
                        .units()
                        .root(unit.file())
                        .filter(root -> !root.is("map/map"))
                        .isPresent();
    }

    /** A tree that both states have, as the very same object, holds nothing of a file in which they differ. */
    private Predicate<Page> notShared(Publication publication) {
        Optional<Context> old =
                comparison.before().context(publication.context().name());
        Optional<Context> now = old.flatMap(comparison::now);
        if (now.isEmpty() || comparison.isNew(publication.context().name())) {
            return page -> true;
        }
        Publication before = comparison.before().publication(old.get());
        Publication other = publication.equals(before) ? comparison.after().publication(now.get()) : before;
        Set<Element> shared = other.pages().stream().map(Page::root).collect(Collectors.toSet());
        return page -> !shared.contains(page.root());
    }

    private static Map<Unit, List<Use>> byUnit(List<Use> uses) {
        return uses.stream().collect(Collectors.groupingBy(Use::unit));
    }
}
