package dev.inlay.publish.html;

import dev.inlay.cache.CacheReader;
import dev.inlay.cache.CacheWriter;
import dev.inlay.cache.Results;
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
    static final Results.Codec<PageResult> CODEC = new Results.Codec<>(PageResult::write, PageResult::read);

    private void write(CacheWriter out) {
        out.list(terms.pieces(), piece -> {
            out.name(piece.anchor());
            out.names(piece.headings());
            out.text(piece.text());
            out.list(piece.stems(), stem -> out.name(stem.text()));
            out.text(piece.weights());
            out.number(piece.digest());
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
        PageTerms terms = new PageTerms(
                in.list(() -> new PageTerms.Piece(
                        in.name(), in.names(), in.text(), in.list(() -> term(in)), in.text(), in.number())),
                in.list(() -> new PageTerms.Inflection(term(in), term(in))));
        return new PageResult(terms, in.list(() -> mention(in)), in.names());
    }

    private static Term term(CacheReader in) {
        return in.name(Term.class, Term::new);
    }

    private static Mention mention(CacheReader in) {
        List<IndexTerms.Word> path = in.list(() -> new IndexTerms.Word(in.name(), in.name()));
        return new Mention(path, in.name(), in.name(), in.name(), in.name(), in.names(), in.names());
    }
}
