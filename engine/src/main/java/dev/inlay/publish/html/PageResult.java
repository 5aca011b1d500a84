package dev.inlay.publish.html;

import dev.inlay.cache.CacheReader;
import dev.inlay.cache.CacheWriter;
import dev.inlay.cache.Shelf;
import dev.inlay.publish.prepare.IndexTerms;
import dev.inlay.publish.prepare.IndexTerms.Mention;
import dev.inlay.publish.search.PageTerms;
import dev.inlay.publish.search.Term;
import java.util.List;

/**
 * What the rest of a site needs of a page once it is written.
 *
 * @param languages those of its code blocks
 */
record PageResult(PageTerms terms, List<Mention> mentions, List<String> languages) {
    static final Shelf.Codec<PageResult> CODEC = new Shelf.Codec<>(PageResult::write, PageResult::read);

    private void write(CacheWriter out) {
        out.list(terms.pieces(), piece -> {
            out.count(piece.stems().length);
            for (Term stem : piece.stems()) {
                out.name(stem.text());
            }
            out.bytes(piece.weights());
            out.number(piece.digest());
            out.count(piece.size());
            PageTerms.Shown shown = piece.shown().get();
            out.block(() -> {
                out.name(shown.anchor());
                out.names(shown.headings());
                out.text(shown.text());
            });
        });
        out.list(terms.inflections(), word -> {
            out.name(word.form().text());
            out.name(word.stem().text());
        });
        out.list(mentions, mention -> {
            out.list(mention.path(), level -> {
                out.name(level.text());
                out.name(level.sortAs());
            });
            List.of(mention.address(), mention.title(), mention.start(), mention.end())
                    .forEach(out::name);
            out.names(mention.see());
            out.names(mention.seeAlso());
        });
        out.names(languages);
    }

    private static PageResult read(CacheReader in) {
        PageTerms terms =
                new PageTerms(in.list(() -> piece(in)), in.list(() -> new PageTerms.Inflection(term(in), term(in))));
        return new PageResult(terms, in.list(() -> mention(in)), in.names());
    }

    private static PageTerms.Piece piece(CacheReader in) {
        Term[] stems = new Term[in.count()];
        for (int i = 0; i < stems.length; i++) {
            stems[i] = term(in);
        }
        return new PageTerms.Piece(
                stems,
                in.bytes(),
                in.number(),
                in.count(),
                in.block(block -> new PageTerms.Shown(block.name(), block.names(), block.text())));
    }

    private static Term term(CacheReader in) {
        return in.name(Term.class, Term::new);
    }

    private static Mention mention(CacheReader in) {
        List<IndexTerms.Word> path = in.list(() -> new IndexTerms.Word(in.name(), in.name()));
        return new Mention(path, in.name(), in.name(), in.name(), in.name(), in.names(), in.names());
    }
}
