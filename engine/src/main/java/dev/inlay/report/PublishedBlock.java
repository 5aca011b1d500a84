package dev.inlay.report;

import dev.inlay.cache.CacheReader;
import dev.inlay.cache.CacheWriter;
import dev.inlay.cache.TreeCodec;
import dev.inlay.message.Location;
import dev.inlay.source.PlainText;
import dev.inlay.source.QuickHash;
import dev.inlay.source.Unit;
import dev.inlay.uses.Block;
import dev.inlay.uses.NearDuplicates;
import dev.inlay.uses.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * What the overview needs of one reading of a block in a published topic.
 *
 * @param topic the one that it is written in
 * @param ordinal which run of its element's text it is
 * @param contexts one for each place that reads it so
 * @param referenced whether a reference brought it in
 * @param ownWords how many its own text has; -1 if it has no such text
 * @param ownDigest a hash of that text
 * @param wording needed only if it shares a bucket
 * @param buckets those of its own text, among near-duplicates
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record PublishedBlock(
        Location location,
        String topic,
        int ordinal,
        int words,
        List<String> contexts,
        boolean referenced,
        int ownWords,
        long ownDigest,
        Supplier<BlockText> wording,
        long[] buckets) {
    private static final int START_LENGTH = 240;

    /**
     * Both are empty for a block that cannot be a near-duplicate.
     *
     * @param own its text without what it has by reference
     * @param start the first words of its whole text
     */
    record BlockText(String own, String start) {}

    static List<PublishedBlock> of(Readings readings, Directory directory) {
        List<PublishedBlock> blocks = new ArrayList<>();
        Set<Location> compared = new HashSet<>();
        for (Readings.Row row : readings.rows()) {
            for (Readings.Reading reading : row.readings()) {
                Block block = reading.block();
                Location location = block.element().location();
                int words = block.words();
                boolean isCompared = block.role() != Block.Role.TITLE
                        && block.ordinal() == 0
                        && words >= NearDuplicates.FEWEST_WORDS
                        && compared.add(location);
                List<String> contexts = new ArrayList<>();
                reading.views().stream()
                        .forEach(view -> contexts.add(readings.contexts().get(view)));
                String own = isCompared ? ownText(block, directory) : "";
                BlockText wording = new BlockText(own, isCompared ? PlainText.brief(block.text(), START_LENGTH) : "");
                blocks.add(new PublishedBlock(
                        location,
                        block.element().origin().topic(),
                        block.ordinal(),
                        words,
                        contexts,
                        block.around().stream()
                                .anyMatch(element -> !element.references().isEmpty()),
                        own.isEmpty() ? -1 : Words.count(own),
                        QuickHash.of(own),
                        () -> wording,
                        NearDuplicates.buckets(own)));
            }
        }
        return blocks;
    }

    private static String ownText(Block block, Directory directory) {
        return block.spans().stream()
                .filter(span -> span.unit() == null || span.unit().isKey() || !directory.isReused(span.unit()))
                .map(Block.Span::text)
                .collect(Collectors.joining());
    }

    String ownText() {
        return wording.get().own;
    }

    String start() {
        return wording.get().start;
    }

    Unit unitOfTopic() {
        return new Unit(location.file(), topic);
    }

    void write(CacheWriter out) {
        TreeCodec.write(location, out);
        out.name(topic);
        out.count(ordinal);
        out.count(words);
        out.names(contexts);
        out.flag(referenced);
        out.count(ownWords + 1);
        out.number(ownDigest);
        out.aside(() -> {
            out.text(ownText());
            out.text(start());
        });
        out.numbers(buckets);
    }

    static PublishedBlock read(CacheReader in) {
        Location location = TreeCodec.location(in);
        return new PublishedBlock(
                location,
                in.name(),
                in.count(),
                in.count(),
                in.names(),
                in.flag(),
                in.count() - 1,
                in.number(),
                in.aside(text -> new BlockText(text.text(), text.text())),
                in.numbers());
    }
}
