package dev.inlay.rules.compare;

import dev.inlay.config.Settings;
import dev.inlay.resolve.Publication;
import dev.inlay.rules.compare.Cause.Found;
import dev.inlay.source.ConditionalAttributes;
import dev.inlay.source.Element;
import dev.inlay.source.Unit;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The causes that leave no mark on resolved content: filters and settings. */
final class UnmarkedCause {
    private final Comparison comparison;

    UnmarkedCause(Comparison comparison) {
        this.comparison = comparison;
    }

    Optional<Found> filter(Publication old, Publication now, Difference difference, boolean onlyIfConditional) {
        Element element = difference.last().element();
        if (onlyIfConditional
                && Stream.concat(ConditionalAttributes.STANDARD.stream(), Stream.of("rev"))
                        .noneMatch(element::has)) {
            return Optional.empty();
        }
        if (!Objects.equals(old.context().rev(), now.context().rev())
                || !old.context().filters().stream()
                        .map(comparison::renamed)
                        .toList()
                        .equals(now.context().filters())) {
            return Optional.of(new Found(Unit.ofFile(Settings.FILE), -1));
        }
        return PublicationDiff.filtersOf(now).stream()
                .filter(this::hasEdits)
                .findFirst()
                .map(file -> new Found(Unit.ofFile(file), -1));
    }

    /** The last resort: an edited map, else any edited file that the context reads, else its settings. */
    Unit anyFile(Publication old, Publication now, Difference difference) {
        Units units = comparison.after().units();
        Comparator<String> likeliest = Comparator.comparing((String file) ->
                        units.root(file).filter(root -> root.is("map/map")).isEmpty())
                .thenComparing(file -> !difference.files().contains(file));
        return comparison.changedFiles().stream()
                .filter(file -> (now.read().contains(file) || old.read().contains(file)) && hasEdits(file))
                .min(likeliest)
                .map(units::whole)
                .orElse(Unit.ofFile(Settings.FILE));
    }

    private boolean hasEdits(String file) {
        return comparison.changedFiles().contains(file)
                && (comparison.after().units().root(file).isEmpty()
                        || !comparison.edits(file).edited().isEmpty());
    }
}
