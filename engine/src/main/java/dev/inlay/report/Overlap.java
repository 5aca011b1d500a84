package dev.inlay.report;

import dev.inlay.publish.tree.Tag;
import dev.inlay.source.Origin;
import dev.inlay.uses.Block;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How many published words are reused, and how many each context shares with each other one. */
final class Overlap {
    /** A matrix of more contexts cannot be read. The graph shows what each of them shares. */
    private static final int WIDEST_MATRIX = 40;

    /** One block of the sources, wherever it is published. */
    private record Source(Origin origin, int ordinal) {}

    private static final class Tally {
        private final int[] words;
        private int places;

        Tally(int contexts) {
            words = new int[contexts];
        }
    }

    private final List<String> contexts;
    private final long[][] shared;
    private long reused;
    private long referenced;

    Overlap(List<String> contexts, Collection<Readings> published) {
        this.contexts = contexts;
        this.shared = new long[contexts.size()][contexts.size()];
        Map<Source, Tally> tallies = new HashMap<>();
        for (Readings readings : published) {
            int[] contextOfView =
                    readings.contexts().stream().mapToInt(contexts::indexOf).toArray();
            readings.rows().forEach(row -> row.readings().forEach(reading -> count(reading, contextOfView, tallies)));
        }
        for (Tally tally : tallies.values()) {
            for (int one = 0; one < shared.length; one++) {
                reused += tally.places > 1 ? tally.words[one] : 0;
                for (int other = 0; other < shared.length && tally.words[one] > 0; other++) {
                    shared[one][other] += tally.words[other] > 0 ? tally.words[one] : 0;
                }
            }
        }
    }

    private void count(Readings.Reading reading, int[] contextOfView, Map<Source, Tally> tallies) {
        Block block = reading.block();
        int words = block.words();
        Tally tally = tallies.computeIfAbsent(
                new Source(block.element().origin(), block.ordinal()), source -> new Tally(contexts.size()));
        reading.views().stream().forEach(view -> tally.words[contextOfView[view]] += words);
        tally.places += reading.views().cardinality();
        if (block.around().stream().anyMatch(element -> !element.references().isEmpty())) {
            referenced += (long) words * reading.views().cardinality();
        }
    }

    long words(String context) {
        int index = contexts.indexOf(context);
        return index < 0 ? 0 : shared[index][index];
    }

    Tag datum() {
        Tag overlap = new Tag("overlap")
                .set(
                        "words",
                        Long.toString(contexts.stream().mapToLong(this::words).sum()))
                .set("reused", Long.toString(reused))
                .set("referenced", Long.toString(referenced));
        for (int one = 0; one < shared.length && shared.length <= WIDEST_MATRIX; one++) {
            Tag row = overlap.child("from")
                    .set("context", contexts.get(one))
                    .set("words", Long.toString(shared[one][one]));
            for (long words : shared[one]) {
                row.child("to").set("words", Long.toString(words));
            }
        }
        return overlap;
    }
}
