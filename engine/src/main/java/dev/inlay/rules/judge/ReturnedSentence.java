package dev.inlay.rules.judge;

import dev.inlay.config.Context;
import dev.inlay.rules.compare.Comparison;
import dev.inlay.rules.compare.Difference;
import dev.inlay.rules.compare.Reach;
import dev.inlay.rules.compare.Sentences;
import dev.inlay.rules.records.Lineage;
import dev.inlay.rules.text.Wording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A sentence that a fork took out of a topic and context, and that this change brings back.
 *
 * @param reach the edit that brings it back
 */
public record ReturnedSentence(Lineage fork, String sentence, String context, String topic, Reach reach) {

    /** How a decision names it. */
    public String identity() {
        return context + " " + topic + " " + sentence;
    }

    /** The base's lineage counts too, so that deleting it in the same change hides nothing. */
    public static List<ReturnedSentence> in(Comparison comparison, Collection<Lineage> forks, List<Reach> reaches) {
        Map<String, Lineage> atBase = Lineage.read(
                comparison.before().sources(),
                comparison.changedFiles().stream()
                        .filter(comparison.before().sources()::exists)
                        .toList(),
                new ArrayList<>());
        Map<String, ReturnedSentence> found = new TreeMap<>();
        Stream.concat(atBase.values().stream(), forks.stream()).distinct().forEach(fork -> {
            for (Context context : comparison.before().contexts()) {
                in(comparison, reaches, fork, context).forEach(returned -> found.put(returned.identity(), returned));
            }
        });
        return List.copyOf(found.values());
    }

    private static List<ReturnedSentence> in(
            Comparison comparison, List<Reach> reaches, Lineage fork, Context context) {
        List<Lineage.Removed> removed = fork.removed().stream()
                .filter(one -> one.context().equals(context.name()))
                .toList();
        if (removed.isEmpty() || comparison.changedFiles().isEmpty() || !comparison.mayDiffer(context)) {
            return List.of();
        }
        Set<String> topics = new HashSet<>();
        removed.forEach(one -> one.topics()
                .forEach(topic ->
                        Collections.addAll(topics, topic, comparison.renamed(topic), comparison.oldName(topic))));
        Map<String, Sentences> before = Sentences.of(comparison.before().publication(context), topics);
        Map<String, Sentences> after = Sentences.of(
                comparison.after().publication(comparison.now(context).orElseThrow()), topics);
        boolean merged = fork.isCopy()
                && !comparison.after().sources().exists(fork.file())
                && !comparison.after().units().exists(fork.forkUnit());
        boolean converged = merged || ForkDrift.isConverged(comparison.after(), fork);
        boolean forkedHere = !comparison.before().sources().exists(fork.file())
                && comparison.before().units().exists(fork.originUnit())
                && !comparison.before().units().exists(fork.forkUnit());
        List<ReturnedSentence> found = new ArrayList<>();
        for (Lineage.Removed one : removed) {
            for (String named : one.topics()) {
                String topic = comparison.renamed(named);
                int now = count(after, topic, one);
                // A rewording that was undone is a fork that has converged.
                if (now > one.left()
                        && (forkedHere || now > count(before, comparison.oldName(topic), one))
                        && !(converged && one.reworded())) {
                    found.add(new ReturnedSentence(
                            fork,
                            one.sentence(),
                            context.name(),
                            topic,
                            cause(reaches, fork, context.name(), topic, one.sentence())));
                }
            }
        }
        return found;
    }

    private static int count(Map<String, Sentences> topics, String topic, Lineage.Removed removed) {
        Sentences sentences = topics.get(topic);
        return sentences == null ? 0 : sentences.count(removed.sentence());
    }

    /** Where the fork and the return are in one change, the context may read as at the base, and nothing has a reach. */
    private static Reach cause(List<Reach> reaches, Lineage fork, String context, String topic, String sentence) {
        List<String> words = Wording.words(sentence);
        Predicate<Difference> there = difference ->
                difference.context().equals(context) && difference.files().contains(topic);
        Predicate<Difference> brings = difference -> difference.last().after() != null
                && Collections.indexOfSubList(
                                Wording.words(difference.last().element().text()), words)
                        >= 0;
        return Stream.of(there.and(brings), there)
                .flatMap(test -> reaches.stream()
                        .filter(reach -> reach.differences().stream().anyMatch(test)))
                .findFirst()
                .orElseGet(() -> new Reach(fork.forkUnit()));
    }
}
