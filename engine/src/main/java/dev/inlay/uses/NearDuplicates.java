package dev.inlay.uses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Finds texts that nearly repeat one another, without comparing all pairs: MinHash puts each text in a few buckets, and
 * only those that share one are compared. Similarity is the share of word pairs that two texts have in common.
 *
 * @param <T> what each text stands for
 */
public final class NearDuplicates<T> {
    /** Shorter texts repeat by chance, and are not worth a reference. */
    public static final int FEWEST_WORDS = 12;

    public static final double THRESHOLD = 0.7;

    /** Twelve bands of three find 99 in 100 pairs at the threshold, and nearly all above it. */
    private static final int BANDS = 12;

    private static final int ROWS = 3;

    /** Boilerplate fills buckets; past this size, more members add only time. */
    private static final int BUCKET = 50;

    /** A known text, and how near it is, from {@link #THRESHOLD} to 1. */
    public record Match<T>(T item, double similarity) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Known<T>(int order, T item, long[] pairs) {}

    private final Map<Long, List<Known<T>>> buckets = new HashMap<>();
    private int size;

    public void add(T item, String text) {
        long[] pairs = pairs(text);
        add(item, pairs, bands(pairs));
    }

    /** The known texts that this one nearly repeats, nearest first. */
    public List<Match<T>> similar(String text) {
        long[] pairs = pairs(text);
        return similar(pairs, bands(pairs));
    }

    /** The buckets that a text falls in, which a caller may keep; none for a short text. */
    public static long[] buckets(String text) {
        return bands(pairs(text));
    }

    /**
     * The indexes of the texts that {@link #buckets} connect, for each two or more of them, in order. A text can be near only to
     * others of its cluster. There are some hundred thousand buckets, so they get a table without objects.
     */
    public static List<List<Integer>> clusters(List<long[]> buckets) {
        int count = buckets.stream().mapToInt(bands -> bands.length).sum();
        int mask = 4 * Integer.highestOneBit(count + 1) - 1;
        int[] firsts = new int[mask + 1];
        int[] parents = new int[buckets.size()];
        for (int text = 0; text < parents.length; text++) {
            parents[text] = text;
            long[] bands = buckets.get(text);
            for (int band = 0; band < bands.length; band++) {
                int slot = (int) bands[band] & mask;
                // A slot holds one more than the index of the first text in the bucket.
                while (firsts[slot] != 0 && buckets.get(firsts[slot] - 1)[band] != bands[band]) {
                    slot = (slot + 1) & mask;
                }
                if (firsts[slot] == 0) {
                    firsts[slot] = text + 1;
                } else {
                    int one = root(parents, text);
                    int other = root(parents, firsts[slot] - 1);
                    parents[Math.max(one, other)] = Math.min(one, other);
                }
            }
        }
        Map<Integer, List<Integer>> clusters = new LinkedHashMap<>();
        for (int text = 0; text < parents.length; text++) {
            if (parents[text] != text) {
                clusters.computeIfAbsent(root(parents, text), first -> new ArrayList<>(List.of(first)))
                        .add(text);
            }
        }
        return List.copyOf(clusters.values());
    }

    /** The first text of a cluster, by union-find. */
    private static int root(int[] parents, int text) {
        int at = text;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    /** Groups of two or more texts, by their indexes; each member is near the first of its group. */
    public static List<List<Match<Integer>>> groups(List<String> texts) {
        NearDuplicates<List<Match<Integer>>> firsts = new NearDuplicates<>();
        List<List<Match<Integer>>> groups = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            long[] pairs = pairs(texts.get(i));
            long[] bands = bands(pairs);
            List<Match<List<Match<Integer>>>> near = firsts.similar(pairs, bands);
            if (near.isEmpty()) {
                firsts.add(new ArrayList<>(List.of(new Match<>(i, 1))), pairs, bands);
            } else {
                List<Match<Integer>> group = near.get(0).item;
                group.add(new Match<>(i, near.get(0).similarity));
                if (group.size() == 2) {
                    groups.add(group);
                }
            }
        }
        return groups;
    }

    private void add(T item, long[] pairs, long[] bands) {
        Known<T> known = new Known<>(size++, item, pairs);
        for (long band : bands) {
            List<Known<T>> bucket = buckets.computeIfAbsent(band, key -> new ArrayList<>(1));
            if (bucket.size() < BUCKET) {
                bucket.add(known);
            }
        }
    }

    private List<Match<T>> similar(long[] pairs, long[] bands) {
        Map<Integer, Known<T>> candidates = new TreeMap<>();
        for (long band : bands) {
            buckets.getOrDefault(band, List.of()).forEach(known -> candidates.put(known.order, known));
        }
        return candidates.isEmpty()
                ? List.of()
                : candidates.values().stream()
                        .map(known -> new Match<>(known.item, jaccard(pairs, known.pairs)))
                        .filter(match -> match.similarity >= THRESHOLD)
                        .sorted(Comparator.comparingDouble(match -> -match.similarity))
                        .toList();
    }

    /** The hashes of neighbouring words, sorted and distinct; none for a short text. */
    private static long[] pairs(String text) {
        long[] words = Words.hashes(text);
        if (words.length < FEWEST_WORDS) {
            return new long[0];
        }
        long[] pairs = new long[words.length - 1];
        Arrays.setAll(pairs, i -> mix(mix(words[i]) + words[i + 1]));
        Arrays.sort(pairs);
        int distinct = 1;
        for (int i = 1; i < pairs.length; i++) {
            if (pairs[i] != pairs[i - 1]) {
                pairs[distinct++] = pairs[i];
            }
        }
        return Arrays.copyOf(pairs, distinct);
    }

    private static long[] bands(long[] pairs) {
        long[] bands = new long[pairs.length == 0 ? 0 : BANDS];
        for (int i = 0; i < bands.length * ROWS; i++) {
            long factor = mix(i + 1L) | 1;
            long least = Long.MAX_VALUE;
            for (long pair : pairs) {
                least = Math.min(least, pair * factor);
            }
            bands[i / ROWS] = mix(bands[i / ROWS] + least + i);
        }
        return bands;
    }

    private static double jaccard(long[] one, long[] other) {
        int common = 0;
        for (long pair : one) {
            common += Arrays.binarySearch(other, pair) >= 0 ? 1 : 0;
        }
        return (double) common / (one.length + other.length - common);
    }

    private static long mix(long value) {
        long spread = (value ^ (value >>> 32)) * 0x9E3779B97F4A7C15L;
        return spread ^ (spread >>> 29);
    }
}
