package dev.inlay.init;

import dev.inlay.concurrent.Once;
import dev.inlay.source.Address;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Tells which maps were written as parts of another, though none includes them today. */
final class Submaps {
    private static final Set<String> FIRST_WORDS = Set.of("chapter", "submap", "keys", "keydef", "keydefs");
    private static final Set<String> LAST_WORDS = Set.of("submap", "keydef", "keydefs");

    private final MapSurvey survey;
    private final Collection<String> roots;
    private final Once<Set<String>> allKeys;
    /** By folder, the maps with topics that a root in another folder includes. */
    private final Map<String, Set<String>> parts = new HashMap<>();

    /** @param roots the maps that no other includes */
    Submaps(MapSurvey survey, Collection<String> roots) {
        this.survey = survey;
        this.roots = roots;
        this.allKeys = new Once<>(survey::allKeys);
        for (String root : roots) {
            for (String map : survey.maps(root)) {
                String folder = Address.folder(map);
                if (!folder.equals(Address.folder(root))
                        && !survey.of(map).entries().isEmpty()) {
                    parts.computeIfAbsent(folder, key -> new HashSet<>()).add(map);
                }
            }
        }
    }

    boolean holds(String map) {
        return isNamedAsOne(map) || listsOnlyPeers(map) || liesAmongParts(map) || needsAnothersKeys(map);
    }

    private static boolean isNamedAsOne(String map) {
        List<String> words = FileName.of(map).words();
        return !words.isEmpty()
                && (FIRST_WORDS.contains(words.get(0).replaceFirst("\\d+$", ""))
                        || LAST_WORDS.contains(words.get(words.size() - 1)));
    }

    /** Such a map tells editors, or other maps, which publications there are. */
    private boolean listsOnlyPeers(String map) {
        MapSurvey.Summary summary = survey.of(map);
        return summary.entries().isEmpty()
                && summary.maps().isEmpty()
                && summary.topics().isEmpty();
    }

    /** In a folder that mostly holds chapters, a root is known by including its own keys or chapters. */
    private boolean liesAmongParts(String map) {
        String folder = Address.folder(map);
        long rootsThere = roots.stream()
                .filter(root -> Address.folder(root).equals(folder))
                .count();
        return parts.getOrDefault(folder, Set.of()).size() > rootsThere
                && survey.of(map).maps().isEmpty();
    }

    /** Whether most of its topics, and most of the keys that they use, lack a definition that only other maps have. */
    private boolean needsAnothersKeys(String map) {
        Set<String> defined = survey.inMaps(map, MapSurvey.Summary::definedKeys);
        Predicate<String> missing =
                key -> !defined.contains(key) && allKeys.get().contains(key);
        List<Set<String>> needs = survey.maps(map).stream()
                .flatMap(each -> survey.of(each).entries().stream())
                .map(entry -> entry.file().isEmpty()
                        ? Set.of(entry.key())
                        : survey.of(entry.file()).usedKeys())
                .toList();
        return isMost(needs, keys -> keys.stream().anyMatch(missing))
                && isMost(needs.stream().flatMap(Set::stream).distinct().toList(), missing);
    }

    private static <T> boolean isMost(List<T> all, Predicate<T> test) {
        return 2 * all.stream().filter(test).count() > all.size();
    }
}
