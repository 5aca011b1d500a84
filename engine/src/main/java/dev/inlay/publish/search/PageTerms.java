package dev.inlay.publish.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.cache.CacheReader;
import dev.inlay.cache.CacheWriter;
import dev.inlay.publish.search.WordCounter.Count;
import dev.inlay.source.PlainText;
import dev.inlay.source.QuickHash;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one page gives to the search index. It follows from the page's text alone.
 *
 * @param inflections the forms in the page that differ from their stems
 */
public record PageTerms(List<Piece> pieces, List<Inflection> inflections) {
    public static final PageTerms NONE = new PageTerms(List.of(), List.of());

    /** A result loads one piece, and no piece can outweigh the others by its length. */
    private static final int LONGEST_PIECE = 3000;

    private static final int LEAD = 200;

    /** The weight of a term that stands 1, 2, up to 4, up to 8, or more times in the text. Steps keep most edits local. */
    private static final int[] BY_FREQUENCY = {8, 12, 15, 18, 21};

    private static final int IN_TITLE = 22;
    private static final int IN_INDEX_TERM = 18;

    /** Shared out among the words of a title or an index term, so that one of just the words asked for comes first. */
    private static final int WHOLE_NAME = 24;

    private static final int IN_TITLE_ABOVE = 6;

    /**
     * A topic or a titled section, without those inside it.
     *
     * @param headings from the page's title down to its own
     * @param indexTerms its index terms, keywords and search title, each with its levels
     */
    public record Part(String anchor, List<String> headings, String text, List<List<String>> indexTerms) {}

    /**
     * A part, or a stretch of a long one: what a search finds.
     *
     * @param weights a digit of {@link Shards} for each stem
     * @param text what a result shows
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Piece(Term[] stems, byte[] weights, String anchor, List<String> headings, String text) {
        /** Of what it shows. */
        long digest() {
            return QuickHash.add(QuickHash.add(QuickHash.of(text), anchor), headings);
        }

        /** Roughly the bytes of that, judged by its title: many scripts need two or three for a letter. */
        int size() {
            String title = headings.get(0);
            int bytesPerLetter = title.isEmpty() ? 1 : title.getBytes(UTF_8).length / title.length();
            return text.length() * bytesPerLetter + title.length();
        }
    }

    /** A form that differs from its stem. */
    public record Inflection(Term form, Term stem) {
        // Written out: a record's own are slow until the JIT has warmed up.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Inflection word && form.equals(word.form) && stem.equals(word.stem);
        }

        @Override
        public int hashCode() {
            return form.hashCode();
        }
    }

    public static PageTerms of(List<Part> parts, Lexicon lexicon) {
        return lexicon.count(counter -> {
            List<Piece> pieces = new ArrayList<>();
            for (Part part : parts) {
                boolean first = true;
                for (String text : cut(part.text())) {
                    pieces.add(piece(part, text, text.isEmpty() ? lead(parts, part) : text, first, counter));
                    first = false;
                }
            }
            return new PageTerms(pieces, counter.endPage());
        });
    }

    /** What a result shows of a topic that starts with a section: the start of that. */
    private static String lead(List<Part> parts, Part empty) {
        int next = parts.indexOf(empty) + 1;
        return next < parts.size() ? PlainText.shorten(parts.get(next).text(), LEAD) : "";
    }

    /** At line ends, else at spaces. An empty text is one piece. */
    private static List<String> cut(String text) {
        List<String> pieces = new ArrayList<>();
        int start = 0;
        while (text.length() - start > LONGEST_PIECE) {
            int limit = start + LONGEST_PIECE;
            int end = text.lastIndexOf('\n', limit);
            end = end > start ? end : Math.max(text.lastIndexOf(' ', limit), text.lastIndexOf('。', limit));
            if (end <= start) {
                end = Character.isHighSurrogate(text.charAt(limit)) ? limit - 1 : limit;
            }
            pieces.add(text.substring(start, end + 1));
            start = end + 1;
        }
        pieces.add(text.substring(start));
        return pieces;
    }

    private static Piece piece(Part part, String text, String shown, boolean first, WordCounter counter) {
        counter.addEach(text);
        for (Count count : counter.counted()) {
            int doublings = Integer.SIZE - Integer.numberOfLeadingZeros(count.weight - 1);
            count.weight = BY_FREQUENCY[Math.min(doublings, BY_FREQUENCY.length - 1)];
        }
        List<String> headings = part.headings();
        List<String> above = new ArrayList<>(headings.subList(0, first ? headings.size() - 1 : headings.size()));
        Map<Count, Integer> named = new LinkedHashMap<>();
        if (first) {
            name(headings.get(headings.size() - 1), IN_TITLE, named, counter);
            for (List<String> levels : part.indexTerms()) {
                above.addAll(levels.subList(0, levels.size() - 1));
                name(levels.get(levels.size() - 1), IN_INDEX_TERM, named, counter);
            }
        }
        counter.stems(String.join(" ", above), false).forEach(stem -> counter.add(stem, IN_TITLE_ABOVE));
        named.forEach(counter::add);
        List<Count> counted = counter.counted();
        Term[] stems = new Term[counted.size()];
        byte[] digits = new byte[stems.length];
        for (int i = 0; i < stems.length; i++) {
            digits[i] = (byte) Shards.digit(counted.get(i).weight);
            stems[i] = counted.get(i).stem;
        }
        counter.endPiece();
        return new Piece(stems, digits, part.anchor(), headings, shown);
    }

    /** Appends its postings to those of each stem. */
    void post(String id, Map<Term, StringBuilder> postings) {
        for (int ordinal = 0; ordinal < pieces.size(); ordinal++) {
            Piece piece = pieces.get(ordinal);
            String key = Shards.key(id, ordinal);
            for (int i = 0; i < piece.stems.length; i++) {
                postings.computeIfAbsent(piece.stems[i], stem -> new StringBuilder())
                        .append(key)
                        .append((char) piece.weights[i]);
            }
        }
    }

    public void write(CacheWriter out) {
        out.list(pieces, piece -> {
            out.count(piece.stems.length);
            for (Term stem : piece.stems) {
                out.name(stem.text());
            }
            out.bytes(piece.weights);
            out.text(piece.anchor);
            out.list(piece.headings, out::text);
            out.text(piece.text);
        });
        out.list(inflections, word -> {
            out.name(word.form.text());
            out.name(word.stem.text());
        });
    }

    public static PageTerms read(CacheReader in) {
        return new PageTerms(in.list(() -> readPiece(in)), in.list(() -> new Inflection(readTerm(in), readTerm(in))));
    }

    private static Piece readPiece(CacheReader in) {
        Term[] stems = new Term[in.count()];
        for (int i = 0; i < stems.length; i++) {
            stems[i] = readTerm(in);
        }
        return new Piece(stems, in.bytes(), in.text(), in.list(in::text), in.text());
    }

    private static Term readTerm(CacheReader in) {
        return in.name(Term.class, Term::new);
    }

    /** A word counts for the name that it fits best, however many have it. */
    private static void name(String name, int weight, Map<Count, Integer> named, WordCounter counter) {
        int share = WHOLE_NAME / Math.max(1, counter.stems(name, false).size());
        counter.stems(name, true).forEach(stem -> named.merge(stem, weight + share, Math::max));
    }
}
