package dev.inlay.rules.rewrite.fork;

import dev.inlay.config.Context;
import dev.inlay.rules.compare.Comparison;
import dev.inlay.rules.compare.Sentences;
import dev.inlay.rules.records.Lineage;
import dev.inlay.rules.text.Wording;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Works out which sentences a fork takes out of which topics. */
public final class Removals {
    private static final double REWORDED = 0.5;

    private record Key(String sentence, boolean reworded, String context, int left) {}

    private Removals() {}

    /**
     * The sentences that some contexts read in one state and no longer in another.
     *
     * @param sameTopic for a topic's file, the files that count as that topic from now on
     */
    public static List<Lineage.Removed> between(
            Comparison comparison, Set<String> contexts, Function<String, List<String>> sameTopic) {
        Map<Key, Set<String>> found = new LinkedHashMap<>();
        for (String name : contexts) {
            Context context = comparison.before().context(name).orElseThrow();
            Set<String> topics = comparison.differences(context).stream()
                    .flatMap(difference -> difference.files().stream())
                    .collect(Collectors.toSet());
            Map<String, Sentences> after = Sentences.of(
                    comparison.after().publication(comparison.now(context).orElseThrow()), topics);
            Sentences.of(comparison.before().publication(context), topics).forEach((topic, old) -> {
                Optional<Sentences> now = Optional.ofNullable(after.get(topic));
                Map<String, Long> kept = tally(now.map(Sentences::all).orElse(List.of()));
                Map<String, Long> had = tally(old.all());
                List<List<String>> fresh = kept.keySet().stream()
                        .filter(sentence -> !had.containsKey(sentence))
                        .map(Wording::words)
                        .toList();
                for (String sentence : new LinkedHashSet<>(old.all())) {
                    if (kept.getOrDefault(sentence, 0L) < had.getOrDefault(sentence, 0L)) {
                        int left =
                                now.map(sentences -> sentences.count(sentence)).orElse(0);
                        if (left < old.count(sentence)) {
                            found.computeIfAbsent(
                                            new Key(sentence, isReworded(sentence, fresh), name, left),
                                            key -> new TreeSet<>())
                                    .addAll(sameTopic.apply(topic));
                        }
                    }
                }
            });
        }
        return found.entrySet().stream()
                .map(entry -> new Lineage.Removed(
                        entry.getKey().sentence,
                        entry.getKey().reworded,
                        entry.getKey().context,
                        List.copyOf(entry.getValue()),
                        entry.getKey().left))
                .toList();
    }

    private static Map<String, Long> tally(List<String> sentences) {
        return sentences.stream().collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    }

    private static boolean isReworded(String sentence, List<List<String>> fresh) {
        List<String> words = Wording.words(sentence);
        return fresh.stream()
                .anyMatch(other ->
                        Wording.likeness(words, other) >= REWORDED || (words.size() <= 3 && other.size() <= 3));
    }
}
