package dev.inlay.report;

import dev.inlay.cache.CacheReader;
import dev.inlay.cache.CacheWriter;
import dev.inlay.cache.Shelf;
import dev.inlay.cache.TreeCodec;
import java.util.List;

/** What the overview and the graph need of a unit's page, once that is written. Only a topic has any of it. */
record TopicSummary(List<PublishedBlock> blocks, List<Relations.Edge> edges) {
    static final TopicSummary NONE = new TopicSummary(List.of(), List.of());
    static final Shelf.Codec<TopicSummary> CODEC = new Shelf.Codec<>(TopicSummary::write, TopicSummary::read);

    private void write(CacheWriter out) {
        out.list(blocks, block -> block.write(out));
        out.list(edges, edge -> {
            TreeCodec.write(edge.from(), out);
            TreeCodec.write(edge.to(), out);
            TreeCodec.write(edge.kind(), out);
        });
    }

    private static TopicSummary read(CacheReader in) {
        return new TopicSummary(
                in.list(() -> PublishedBlock.read(in)),
                in.list(() -> new Relations.Edge(TreeCodec.unit(in), TreeCodec.unit(in), TreeCodec.kind(in))));
    }
}
