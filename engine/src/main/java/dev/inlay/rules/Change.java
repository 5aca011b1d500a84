package dev.inlay.rules;

import dev.inlay.message.Location;
import dev.inlay.rules.text.WordDiff;
import dev.inlay.source.Unit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One edited unit and its reach.
 *
 * @param uses how many uses the edit reaches, counted as the reuse report counts them
 * @param standing why it passes or fails, in a few words
 * @param decided whether it passes only because of a decision
 * @param gap whether it is only what a reported error leaves out
 */
public record Change(
        Unit unit, Location location, int uses, List<Reach> reach, String standing, boolean decided, boolean gap) {

    /**
     * What the edit does to one context.
     *
     * @param topics the published source files whose content it alters
     * @param diffs each different way in which it reads there
     */
    public record Reach(String context, List<String> owners, List<String> topics, List<WordDiff> diffs) {
        /** The context with its owners. */
        public String label() {
            return context + " (" + (owners.isEmpty() ? "no owner" : String.join(", ", owners)) + ")";
        }
    }

    public List<String> contexts() {
        return reach.stream().map(Reach::context).toList();
    }

    public List<String> topics() {
        return reach.stream()
                .flatMap(one -> one.topics.stream())
                .distinct()
                .sorted()
                .toList();
    }

    public List<String> owners() {
        return reach.stream()
                .flatMap(one -> one.owners.stream())
                .distinct()
                .sorted()
                .toList();
    }

    public List<WordDiff> diffs() {
        return reach.stream().flatMap(one -> one.diffs.stream()).distinct().toList();
    }

    /** Such as "6 uses in 3 contexts". */
    public String extent() {
        return count(uses, "use") + " in " + count(reach.size(), "context");
    }

    /** Such as "1 use" or "2 uses". */
    public static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** The word diff, and every context and topic reached. */
    public List<String> details() {
        List<String> lines = new ArrayList<>();
        diffs().forEach(diff -> lines.add("| " + diff));
        Map<List<String>, List<String>> byTopics = new LinkedHashMap<>();
        reach.forEach(one -> byTopics.computeIfAbsent(one.topics, topics -> new ArrayList<>())
                .add(one.label()));
        byTopics.forEach((topics, labels) -> {
            lines.add("Reaches " + String.join(", ", labels) + (topics.isEmpty() ? ", in the map" : ":"));
            topics.forEach(topic -> lines.add("  " + topic));
        });
        return lines;
    }
}
