package dev.inlay.rules.compare;

import dev.inlay.rules.records.Digest;
import dev.inlay.rules.text.Wording;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.SourceText;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Tells which deleted file became which new one, from their content, as git does. */
final class Renames {
    private static final double ALIKE = 0.5;

    /** Beyond this many pairs, only files with the same name, id or bytes are paired. */
    private static final int MOST_PAIRS = 10_000;

    private Renames() {}

    /** From old paths to new ones. */
    static Map<String, String> between(
            Units before, Collection<String> deleted, Units after, Collection<String> added) {
        Map<String, String> renames = new TreeMap<>();
        if (deleted.isEmpty() || added.isEmpty()) {
            return renames;
        }
        List<BiFunction<Units, String, String>> signs = List.of(
                (units, file) -> name(file) + " " + Digest.of(units.bytes(file)),
                (units, file) -> Digest.of(units.bytes(file)),
                (units, file) -> units.whole(file).fragment().isEmpty()
                        ? ""
                        : units.whole(file).fragment()
                                + units.root(file).orElseThrow().text(),
                (units, file) -> name(file));
        Set<String> free = new TreeSet<>(added);
        for (BiFunction<Units, String, String> sign : signs) {
            Map<String, Deque<String>> bySign = new HashMap<>();
            free.forEach(file -> bySign.computeIfAbsent(sign.apply(after, file), key -> new ArrayDeque<>())
                    .add(file));
            bySign.remove("");
            for (String file : deleted) {
                String match = renames.containsKey(file) || free.isEmpty()
                        ? null
                        : bySign.getOrDefault(sign.apply(before, file), new ArrayDeque<>())
                                .poll();
                if (match != null) {
                    renames.put(file, match);
                    free.remove(match);
                }
            }
        }
        if ((long) free.size() * (deleted.size() - renames.size()) <= MOST_PAIRS) {
            Map<String, List<String>> words = new HashMap<>();
            for (String file :
                    deleted.stream().filter(file -> !renames.containsKey(file)).toList()) {
                List<String> old = words(before, file);
                Function<String, Double> likeness =
                        other -> Wording.likeness(old, words.computeIfAbsent(other, key -> words(after, key)));
                free.stream()
                        .filter(other -> !old.isEmpty()
                                && Address.extension(other).equals(Address.extension(file))
                                && likeness.apply(other) >= ALIKE)
                        .max(Comparator.comparing(likeness))
                        .ifPresent(match -> renames.put(file, match));
                free.remove(renames.getOrDefault(file, ""));
            }
        }
        return renames;
    }

    private static String name(String file) {
        return file.substring(Address.folder(file).length());
    }

    /** A map is known by its addresses, and a topic by its text. */
    private static List<String> words(Units units, String file) {
        return Wording.words(units.root(file)
                .filter(root -> root.is("topic/topic"))
                .map(Element::text)
                .orElseGet(() -> units.text(file).map(SourceText::text).orElse("")));
    }
}
