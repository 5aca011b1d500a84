package dev.inlay.report;

import dev.inlay.cache.CacheFiles;
import dev.inlay.cache.CacheReader;
import dev.inlay.cache.CacheWriter;
import dev.inlay.cache.Shelf;
import dev.inlay.source.QuickHash;
import dev.inlay.uses.NearDuplicates;
import dev.inlay.uses.NearDuplicates.Match;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds the groups of near-duplicate blocks. A cluster whose texts are as they were in the last build is not compared again. */
final class RepeatedText {
    private static final Shelf.Codec<List<List<Match<Integer>>>> CODEC =
            new Shelf.Codec<>(RepeatedText::write, RepeatedText::read);

    private RepeatedText() {}

    /** Each member is near the first of its group, and the groups stand in the order of their second members. */
    static List<List<Match<PublishedBlock>>> groups(List<PublishedBlock> blocks, CacheFiles cache) {
        Shelf<List<List<Match<Integer>>>> shelf = new Shelf<>(cache, "duplicates", CODEC);
        Map<Integer, List<Match<PublishedBlock>>> groups = new TreeMap<>();
        for (List<Integer> cluster : NearDuplicates.clusters(
                blocks.stream().map(PublishedBlock::buckets).toList())) {
            List<PublishedBlock> members = new ArrayList<>();
            cluster.forEach(index -> members.add(blocks.get(index)));
            for (List<Match<Integer>> found : compared(members, shelf)) {
                List<Match<PublishedBlock>> group = new ArrayList<>();
                found.forEach(match -> group.add(new Match<>(members.get(match.item()), match.similarity())));
                groups.put(cluster.get(found.get(1).item()), group);
            }
        }
        shelf.save();
        return List.copyOf(groups.values());
    }

    private static List<List<Match<Integer>>> compared(
            List<PublishedBlock> cluster, Shelf<List<List<Match<Integer>>>> shelf) {
        long digest = QuickHash.START;
        for (PublishedBlock block : cluster) {
            digest = QuickHash.add(digest, block.ownDigest());
        }
        String key = Long.toHexString(digest);
        return shelf.take(key, known -> true).orElseGet(() -> {
            List<List<Match<Integer>>> groups = NearDuplicates.groups(
                    cluster.stream().map(PublishedBlock::ownText).toList());
            shelf.put(key, groups);
            return groups;
        });
    }

    private static void write(List<List<Match<Integer>>> groups, CacheWriter out) {
        out.list(
                groups,
                group -> out.list(group, match -> {
                    out.count(match.item());
                    out.number(Double.doubleToLongBits(match.similarity()));
                }));
    }

    private static List<List<Match<Integer>>> read(CacheReader in) {
        return in.list(() -> in.list(() -> new Match<>(in.count(), Double.longBitsToDouble(in.number()))));
    }
}
