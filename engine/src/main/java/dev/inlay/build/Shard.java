package dev.inlay.build;

import dev.inlay.message.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One of several jobs that share a build. Every job computes the same split from the same sources. */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    /** Reads {@code I/N}, where I counts from 1. */
    public static Shard parse(String text) {
        Matcher parts = Pattern.compile("(\\d{1,4})/(\\d{1,4})").matcher(text.strip());
        if (parts.matches()) {
            Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
            if (shard.index >= 1 && shard.index <= shard.count) {
                return shard;
            }
        }
        throw Refusal.wrongCall("'" + text + "' is not a shard", "Write I/N with I from 1 to N, such as 2/4.");
    }

    /** This job's share of some work by its weights: each piece, heaviest first, goes to the job that has least so far. */
    List<String> share(Map<String, Integer> weights) {
        long[] loads = new long[count];
        List<String> mine = new ArrayList<>();
        weights.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .forEachOrdered(piece -> {
                    int lightest = 0;
                    for (int job = 1; job < count; job++) {
                        lightest = loads[job] < loads[lightest] ? job : lightest;
                    }
                    loads[lightest] += piece.getValue() + 1L;
                    if (lightest == index - 1) {
                        mine.add(piece.getKey());
                    }
                });
        return mine;
    }
}
