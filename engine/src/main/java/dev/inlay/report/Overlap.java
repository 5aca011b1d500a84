package dev.inlay.report;

import static java.util.Objects.requireNonNull;

import dev.inlay.message.Location;
import dev.inlay.publish.tree.Tag;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How many published words are reused, and how many each context shares with each other one. */
final class Overlap {
    /** A matrix of more contexts cannot be read. The graph shows what each of them shares. */
    private static final int WIDEST_MATRIX = 40;

    /** One block of the sources, wherever it is published. */
    private record Source(Location location, int ordinal) {
        // Written out: a record's own are slow until the JIT has warmed up.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Source source && ordinal == source.ordinal && location.equals(source.location);
        }

        @Override
        public int hashCode() {
            return 31 * location.hashCode() + ordinal;
        }
    }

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

    Overlap(List<String> contexts, List<PublishedBlock> published) {
        this.contexts = contexts;
        this.shared = new long[contexts.size()][contexts.size()];
        Map<String, Integer> indexes = new HashMap<>();
        contexts.forEach(context -> indexes.put(context, indexes.size()));
        Map<Source, Tally> tallies = new HashMap<>();
        for (PublishedBlock block : published) {
            Tally tally = tallies.computeIfAbsent(
                    new Source(block.location(), block.ordinal()), source -> new Tally(contexts.size()));
            block.contexts().forEach(context -> tally.words[requireNonNull(indexes.get(context))] += block.words());
            tally.places += block.contexts().size();
            referenced +=
                    block.referenced() ? (long) block.words() * block.contexts().size() : 0;
        }
        int[] publishers = new int[contexts.size()];
        tallies.values().forEach(tally -> add(tally, publishers));
    }

    /** @param publishers room for the indexes of the contexts that have the block, which in a wide doc repo are few of all */
    private void add(Tally tally, int[] publishers) {
        int count = 0;
        for (int context = 0; context < tally.words.length; context++) {
            if (tally.words[context] > 0) {
                publishers[count++] = context;
            }
        }
        for (int one = 0; one < count; one++) {
            int words = tally.words[publishers[one]];
            long[] row = shared[publishers[one]];
            reused += tally.places > 1 ? words : 0;
            for (int other = 0; other < count; other++) {
                row[publishers[other]] += words;
            }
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
