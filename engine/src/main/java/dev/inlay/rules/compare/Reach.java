package dev.inlay.rules.compare;

import dev.inlay.resolve.Use;
import dev.inlay.rules.Change;
import dev.inlay.rules.text.Reading;
import dev.inlay.rules.text.Token;
import dev.inlay.rules.text.WordDiff;
import dev.inlay.rules.text.Wording;
import dev.inlay.source.Unit;
import dev.inlay.uses.Ownership;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An edited unit, with the uses whose resolved content the edit changes. */
public final class Reach {
    private final Unit unit;
    private final Set<Use> uses = new LinkedHashSet<>();
    private final Map<String, List<Difference>> differences = new LinkedHashMap<>();

    private final IdentityHashMap<Difference, List<Use>> usesAt = new IdentityHashMap<>();

    public Reach(Unit unit) {
        this.unit = unit;
    }

    public void add(Difference difference, Collection<Use> reached) {
        differences
                .computeIfAbsent(difference.context(), name -> new ArrayList<>())
                .add(difference);
        uses.addAll(reached);
        usesAt.put(difference, List.copyOf(reached));
    }

    /** The uses that one of its differences shows in. */
    public List<Use> uses(Difference difference) {
        return usesAt.getOrDefault(difference, List.of());
    }

    public Unit unit() {
        return unit;
    }

    public List<Use> uses() {
        return List.copyOf(uses);
    }

    public Set<String> contexts() {
        return differences.keySet();
    }

    public List<Difference> differences() {
        return differences.values().stream().flatMap(List::stream).toList();
    }

    /** What it does to each context. */
    public List<Change.Reach> byContext(Ownership ownership) {
        Map<List<String>, WordDiff> diffs = new HashMap<>();
        List<Change.Reach> all = new ArrayList<>();
        differences.forEach((context, places) -> all.add(new Change.Reach(
                context,
                uses.stream()
                        .filter(use -> use.context().equals(context))
                        .flatMap(use -> ownership.owners(use).stream())
                        .distinct()
                        .sorted()
                        .toList(),
                places.stream()
                        .flatMap(place -> place.files().stream())
                        .distinct()
                        .sorted()
                        .toList(),
                shown(places).stream()
                        .map(step -> diffs.computeIfAbsent(
                                List.of(canonical(step.before()), canonical(step.after())),
                                key -> WordDiff.of(tokens(step.before()), tokens(step.after()))))
                        .filter(diff -> !diff.pieces().isEmpty())
                        .distinct()
                        .toList())));
        return all;
    }

    /** Each changed block once: one inside another is part of that one's diff. */
    private static List<Difference.Step> shown(List<Difference> places) {
        Set<Difference.Step> blocks = places.stream().map(Reach::block).collect(Collectors.toSet());
        return places.stream()
                .map(place -> place.path().stream()
                        .filter(blocks::contains)
                        .findFirst()
                        .orElseThrow())
                .distinct()
                .toList();
    }

    /** The block around a difference, so that a phrase is seen in its sentence. */
    public static Difference.Step block(Difference difference) {
        int at = difference.path().size() - 1;
        while (at > 0
                && Reading.isInline(difference.path().get(at).element())
                && !difference.path().get(at - 1).element().is("topic/topic")) {
            at--;
        }
        return difference.path().get(at);
    }

    private static String canonical(@Nullable Reading reading) {
        return reading == null ? "" : reading.canonical();
    }

    public static List<Token> tokens(@Nullable Reading reading) {
        return reading == null ? List.of() : Wording.tokens(reading);
    }

    /** Whether the unit starts a range, so that the edit may be in a sibling that follows it. */
    public boolean isRange(Units units) {
        return uses.stream()
                .flatMap(use -> use.content().references().stream())
                .filter(reference -> reference.unit().equals(unit))
                .anyMatch(reference -> units.at(reference.from().location())
                        .filter(referrer -> referrer.has("conrefend"))
                        .isPresent());
    }
}
