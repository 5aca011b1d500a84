package dev.inlay.publish.html;

import dev.inlay.cache.CacheReader;
import dev.inlay.cache.CacheWriter;
import dev.inlay.cache.Shelf;
import dev.inlay.publish.search.IndexedPage;
import dev.inlay.publish.search.PageTerms;
import java.util.List;

/**
 * What the rest of a site needs of a page once it is written.
 *
 * @param languages those of its code blocks
 */
record PageResult(IndexedPage.Summary search, Mentions mentions, List<String> languages) {
    static final Shelf.Codec<PageResult> CODEC = new Shelf.Codec<>(PageResult::write, PageResult::read);

    private void write(CacheWriter out) {
        out.number(search.digest());
        out.count(search.size());
        out.aside(() -> search.terms().get().write(out));
        mentions.write(out);
        out.names(languages);
    }

    private static PageResult read(CacheReader in) {
        return new PageResult(
                new IndexedPage.Summary(in.number(), in.count(), in.aside(PageTerms::read)),
                Mentions.read(in),
                in.names());
    }
}
