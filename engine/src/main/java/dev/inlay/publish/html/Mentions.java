package dev.inlay.publish.html;

import dev.inlay.cache.CacheReader;
import dev.inlay.cache.CacheWriter;
import dev.inlay.publish.prepare.IndexTerms;
import dev.inlay.publish.prepare.IndexTerms.Mention;
import dev.inlay.publish.structure.Index;
import dev.inlay.source.QuickHash;
import java.util.List;
import java.util.function.Supplier;

/**
 * Some mentions of index terms, which are read only if the index must be made anew.
 *
 * @param hasTerms whether any of them gives the index an entry
 */
record Mentions(long digest, boolean hasTerms, Supplier<List<Mention>> all) {
    static Mentions of(List<Mention> mentions) {
        long digest = QuickHash.START;
        boolean hasTerms = false;
        for (Mention mention : mentions) {
            for (IndexTerms.Word level : mention.path()) {
                digest = QuickHash.add(QuickHash.add(digest, level.text()), level.sortAs());
            }
            digest = QuickHash.add(digest, List.of(mention.address(), mention.title(), mention.start(), mention.end()));
            digest = QuickHash.add(QuickHash.add(digest, mention.see()), mention.seeAlso());
            hasTerms |= !Index.levels(mention).isEmpty();
        }
        return new Mentions(digest, hasTerms, () -> mentions);
    }

    static Mentions joined(List<Mentions> parts) {
        long digest = QuickHash.START;
        boolean hasTerms = false;
        for (Mentions part : parts) {
            digest = QuickHash.add(digest, part.digest);
            hasTerms |= part.hasTerms;
        }
        return new Mentions(
                digest,
                hasTerms,
                () -> parts.stream().flatMap(part -> part.all.get().stream()).toList());
    }

    void write(CacheWriter out) {
        out.number(digest);
        out.flag(hasTerms);
        out.aside(() -> out.list(all.get(), mention -> {
            out.list(mention.path(), level -> {
                out.text(level.text());
                out.text(level.sortAs());
            });
            List.of(mention.address(), mention.title(), mention.start(), mention.end())
                    .forEach(out::text);
            out.names(mention.see());
            out.names(mention.seeAlso());
        }));
    }

    static Mentions read(CacheReader in) {
        return new Mentions(in.number(), in.flag(), in.aside(all -> all.list(() -> mention(all))));
    }

    private static Mention mention(CacheReader in) {
        List<IndexTerms.Word> path = in.list(() -> new IndexTerms.Word(in.text(), in.text()));
        return new Mention(path, in.text(), in.text(), in.text(), in.text(), in.names(), in.names());
    }
}
