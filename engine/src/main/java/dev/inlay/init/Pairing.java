package dev.inlay.init;

import dev.inlay.source.ConditionalAttributes.Condition;
import dev.inlay.source.Element;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import java.util.stream.Collectors;

/** Pairs root maps with DITAVALs: by their names, and what is left by the conditions in the maps' content. */
final class Pairing {
    /** Past this many guesses from content, a filter goes with one map only. */
    private static final int MOST_GUESSES = 12;

    private static final int HUB_FILTERS = 3;
    /** Words that say what a DITAVAL is, and not which. */
    private static final Set<String> COMMON =
            Set.of("filter", "filters", "ditaval", "val", "profile", "product", "platform", "audience", "only");
    /** A filter with such a word is for all but what it names. */
    private static final Set<String> NEGATIONS = Set.of("exclude", "excl", "no", "non", "not", "without", "hide");

    /** @param fit how well the two go together, among the pairs of one step */
    record Pair(FileName map, FileName filter, long fit) {
        int nearness() {
            return map.sharedFolders(filter);
        }
    }

    private static final Comparator<Pair> BY_NEARNESS = Comparator.comparingInt(Pair::nearness);
    private static final Comparator<Pair> BY_FIT = Comparator.comparingLong(Pair::fit);

    private final MapSurvey survey;
    private final List<FileName> maps;
    private final Map<FileName, List<Element>> rules = new LinkedHashMap<>();
    /** For each filter, the words of its name that tell it from the filters beside it. */
    private final Map<FileName, Set<String>> telling = new HashMap<>();

    private final List<Pair> pairs = new ArrayList<>();

    /** @param filters each with its {@code prop} rules */
    Pairing(MapSurvey survey, List<String> maps, Map<String, List<Element>> filters) {
        this.survey = survey;
        this.maps = maps.stream().map(FileName::of).toList();
        filters.forEach((filter, props) -> rules.put(FileName.of(filter), props));
        rules.keySet().stream()
                .collect(Collectors.groupingBy(FileName::folder))
                .values()
                .forEach(this::findTellingWords);
    }

    private void findTellingWords(List<FileName> neighbours) {
        Set<String> common = new HashSet<>(neighbours.get(0).words());
        neighbours.forEach(filter -> common.retainAll(neighbours.size() > 1 ? filter.words() : List.of()));
        common.removeAll(NEGATIONS);
        common.addAll(COMMON);
        for (FileName filter : neighbours) {
            Set<String> words = new HashSet<>(filter.words());
            words.removeAll(common);
            telling.put(filter, words.isEmpty() ? Set.copyOf(filter.words()) : words);
        }
    }

    List<Pair> pairs() {
        // sdk-android.ditamap and filter-android.ditaval
        pairs.addAll(namedMaps());
        // guide.ditamap and guide-print.ditaval
        pairs.addAll(best(
                named(maps, freeFilters(), Pairing::namesFilter), Pair::filter, BY_NEARNESS.thenComparing(BY_FIT)));
        // sdk-android.ditamap, which alone includes keys-java.ditamap, and filter-java.ditaval
        pairs.addAll(namedKeyMaps());
        pairs.addAll(guesses());
        return pairs;
    }

    /** Only where maps of keys are named so as a rule: one alone is chance. */
    private List<Pair> namedKeyMaps() {
        Map<FileName, List<FileName>> ownSubmaps = ownSubmaps();
        List<Pair> all = named(
                maps,
                rules.keySet(),
                (map, filter) -> ownSubmaps.getOrDefault(map, List.of()).stream()
                        .mapToInt(submap -> namesMap(submap, filter))
                        .max()
                        .orElse(0));
        if (all.stream().map(Pair::map).distinct().count() < 2) {
            return List.of();
        }
        Set<FileName> free = new HashSet<>(freeMaps());
        free.addAll(freeFilters());
        return best(all, Pair::filter, BY_NEARNESS.thenComparing(BY_FIT)).stream()
                .filter(pair -> free.contains(pair.map) && free.contains(pair.filter))
                .toList();
    }

    /** Of the nearest filters that name a map, the best is the one that names the fewest others. */
    private List<Pair> namedMaps() {
        List<Pair> all = best(named(maps, rules.keySet(), this::namesMap), Pair::filter, BY_NEARNESS);
        Map<FileName, Long> named = all.stream().collect(Collectors.groupingBy(Pair::filter, Collectors.counting()));
        return best(
                all,
                Pair::map,
                BY_NEARNESS
                        .thenComparingLong(pair -> -named.getOrDefault(pair.filter, 0L))
                        .thenComparing(BY_FIT));
    }

    /** The letters of a filter's name that are in a map's, if all its telling words are; else 0. */
    private int namesMap(FileName map, FileName filter) {
        return map.readings().containsAll(telling.getOrDefault(filter, Set.of())) ? sharedLetters(map, filter) : 0;
    }

    private static int namesFilter(FileName map, FileName filter) {
        List<String> affirmed = filter.words().stream()
                .takeWhile(word -> !NEGATIONS.contains(word))
                .toList();
        return affirmed.containsAll(map.words()) ? sharedLetters(map, filter) : 0;
    }

    private static int sharedLetters(FileName map, FileName filter) {
        return filter.words().stream()
                .filter(map.readings()::contains)
                .mapToInt(String::length)
                .sum();
    }

    private static List<Pair> named(
            List<FileName> maps, Collection<FileName> filters, ToIntBiFunction<FileName, FileName> fit) {
        return maps.stream()
                .flatMap(map -> filters.stream().map(filter -> new Pair(map, filter, fit.applyAsInt(map, filter))))
                .filter(pair -> pair.fit > 0)
                .toList();
    }

    /** For each map or each filter, its best pairs: several where they tie. */
    private static List<Pair> best(List<Pair> all, Function<Pair, FileName> side, Comparator<Pair> order) {
        Map<String, Pair> best = new HashMap<>();
        all.forEach(pair ->
                best.merge(side.apply(pair).path(), pair, (one, other) -> order.compare(one, other) < 0 ? other : one));
        return all.stream()
                .filter(pair ->
                        order.compare(pair, best.getOrDefault(side.apply(pair).path(), pair)) == 0)
                .toList();
    }

    /** The maps of keys that a root includes itself, and no other root does. A chapter's name says nothing of the whole. */
    private Map<FileName, List<FileName>> ownSubmaps() {
        Map<String, Long> includers = maps.stream()
                .flatMap(map -> survey.of(map.path()).maps().stream())
                .collect(Collectors.groupingBy(submap -> submap, Collectors.counting()));
        return maps.stream()
                .collect(Collectors.toMap(
                        map -> map,
                        map -> survey.of(map.path()).maps().stream()
                                .filter(submap -> includers.getOrDefault(submap, 0L) == 1
                                        && survey.of(submap).entries().isEmpty()
                                        && survey.of(submap).maps().isEmpty())
                                .map(FileName::of)
                                .toList()));
    }

    private List<FileName> freeMaps() {
        return without(maps, Pair::map);
    }

    private List<FileName> freeFilters() {
        return without(rules.keySet(), Pair::filter);
    }

    private List<FileName> without(Collection<FileName> files, Function<Pair, FileName> side) {
        Set<String> paired = pairs.stream().map(side).map(FileName::path).collect(Collectors.toSet());
        return files.stream().filter(file -> !paired.contains(file.path())).toList();
    }

    /** A filter that names a value of a map's belongs to it, even if it only includes that value. */
    private List<Pair> guesses() {
        Set<FileName> freeMaps = Set.copyOf(freeMaps());
        List<FileName> freeFilters = freeFilters();
        List<Pair> all = new ArrayList<>();
        for (FileName map : maps) {
            Collection<FileName> filters = freeMaps.contains(map) ? rules.keySet() : freeFilters;
            Map<Condition, Integer> conditions = filters.isEmpty() ? Map.of() : survey.conditions(map.path());
            filters.forEach(filter -> all.add(new Pair(map, filter, effect(filter, conditions))));
        }
        all.removeIf(pair -> pair.fit == 0);
        if (all.size() <= MOST_GUESSES) {
            return all;
        }
        List<Pair> chosen = new ArrayList<>();
        for (FileName filter : freeFilters) {
            List<Pair> near =
                    best(all.stream().filter(pair -> pair.filter.equals(filter)).toList(), Pair::filter, BY_NEARNESS);
            long most = near.stream().mapToLong(Pair::fit).max().orElse(0);
            near.stream()
                    .filter(pair -> 2 * pair.fit >= most)
                    .max(Comparator.comparing((Pair pair) -> freeMaps.contains(pair.map))
                            .thenComparingInt(pair -> sharedLetters(pair.map, filter))
                            .thenComparing(BY_FIT))
                    .ifPresent(chosen::add);
        }
        chosen.addAll(alsoForHubs(chosen, all));
        return chosen;
    }

    /** A map that many filters make into many manuals also gets a filter that is named for another map, but does far less there. */
    private List<Pair> alsoForHubs(List<Pair> chosen, List<Pair> all) {
        Map<FileName, Long> filters = chosen.stream().collect(Collectors.groupingBy(Pair::map, Collectors.counting()));
        return all.stream()
                .filter(guess -> filters.getOrDefault(guess.map, 0L) >= HUB_FILTERS)
                .filter(guess -> {
                    List<Pair> named = pairs.stream()
                            .filter(pair -> pair.filter.equals(guess.filter))
                            .toList();
                    return !named.isEmpty()
                            && named.stream()
                                    .allMatch(pair -> !pair.map.words().equals(pair.filter.words())
                                            && 2 * effect(pair.filter, survey.conditions(pair.map.path())) < guess.fit);
                })
                .toList();
    }

    /** How often the values that a filter has rules for occur. */
    private long effect(FileName filter, Map<Condition, Integer> conditions) {
        Set<String> named = new HashSet<>();
        for (Element rule : rules.getOrDefault(filter, List.of())) {
            named.add(rule.attribute("att", "").strip() + "="
                    + rule.attribute("val", "").strip());
        }
        long effect = 0;
        for (Map.Entry<Condition, Integer> each : conditions.entrySet()) {
            Condition condition = each.getKey();
            for (String attribute : List.of(condition.attribute(), condition.group())) {
                if (named.contains(attribute + "=") || named.contains(attribute + "=" + condition.value())) {
                    effect += each.getValue();
                    break;
                }
            }
        }
        return effect;
    }
}
