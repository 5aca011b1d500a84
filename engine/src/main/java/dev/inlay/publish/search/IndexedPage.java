package dev.inlay.publish.search;

import dev.inlay.source.QuickHash;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * One page at its place in a site, as the search index has it.
 *
 * @param trail the titles above it in the contents
 */
public record IndexedPage(String address, List<String> trail, Summary summary) {
    /**
     * A page's terms, which are read only if needed.
     *
     * @param size roughly the bytes of its text
     */
    public record Summary(long digest, int size, Supplier<PageTerms> terms) {
        public static Summary of(PageTerms terms) {
            long digest = QuickHash.START;
            int size = 0;
            for (PageTerms.Piece piece : terms.pieces()) {
                size += piece.size();
                long weights = 0;
                for (int i = 0; i < piece.stems().length; i++) {
                    weights += piece.stems()[i].hash * (2 * piece.weights()[i] + 1);
                }
                digest = QuickHash.add(QuickHash.add(digest, weights), piece.digest());
            }
            for (PageTerms.Inflection word : terms.inflections()) {
                digest = QuickHash.add(digest + word.form().hash, word.stem().hash);
            }
            return new Summary(digest, size, () -> terms);
        }
    }

    PageTerms terms() {
        return summary.terms.get();
    }

    /** Its entries in the shards of text, each with the key of its piece first. */
    List<List<Object>> texts() {
        String id = Shards.id(address);
        List<List<Object>> entries = new ArrayList<>();
        for (PageTerms.Piece piece : terms().pieces()) {
            String target = address + (piece.anchor().isEmpty() ? "" : "#" + piece.anchor());
            entries.add(List.of(Shards.key(id, entries.size()), target, trail, piece.headings(), piece.text()));
        }
        return entries;
    }
}
