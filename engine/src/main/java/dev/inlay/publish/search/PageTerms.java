package dev.inlay.publish.search;

import dev.inlay.publish.search.Lexicon.Word;
import dev.inlay.source.Digest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What one page gives to the search index. It follows from the page's text alone.
 *
 * @param words each form that the page uses, with its stem
 */
public record PageTerms(List<Piece> pieces, List<Word> words) {
    /** A result loads one piece, and no piece can outweigh the others by its length. */
    private static final int LONGEST_PIECE = 3000;

    private static final int LONGEST_WORD = 64;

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
     * @param weights a digit of {@link SearchIndex} for each stem
     * @param digest of its anchor, headings and text
     */
    public record Piece(
            String anchor, List<String> headings, String text, List<String> stems, String weights, long digest) {}

    public static PageTerms of(List<Part> parts, Lexicon lexicon) {
        List<Piece> pieces = new ArrayList<>();
        Set<Word> words = new HashSet<>();
        for (Part part : parts) {
            boolean first = true;
            for (String text : cut(part.text())) {
                pieces.add(new Tally(lexicon, words).piece(part, text, first));
                first = false;
            }
        }
        return new PageTerms(pieces, List.copyOf(words));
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

    /** The weights of one piece's terms, while they are added up. */
    private static final class Tally {
        private final Lexicon lexicon;
        private final Set<Word> words;
        private final Map<String, Integer> weights = new HashMap<>();

        Tally(Lexicon lexicon, Set<Word> words) {
            this.lexicon = lexicon;
            this.words = words;
        }

        Piece piece(Part part, String text, boolean first) {
            addText(text);
            List<String> headings = part.headings();
            List<String> above = new ArrayList<>(headings.subList(0, first ? headings.size() - 1 : headings.size()));
            Map<String, Integer> named = new HashMap<>();
            if (first) {
                name(headings.get(headings.size() - 1), IN_TITLE, named);
                for (List<String> levels : part.indexTerms()) {
                    above.addAll(levels.subList(0, levels.size() - 1));
                    name(levels.get(levels.size() - 1), IN_INDEX_TERM, named);
                }
            }
            stems(String.join(" ", above), false).forEach(stem -> add(stem, IN_TITLE_ABOVE));
            named.forEach(this::add);
            List<String> stems = new ArrayList<>(weights.size());
            StringBuilder digits = new StringBuilder(weights.size());
            weights.forEach((stem, weight) -> {
                stems.add(stem);
                digits.append(SearchIndex.digit(weight));
            });
            long digest = Digest.add(Digest.add(Digest.of(text), part.anchor()), headings);
            return new Piece(part.anchor(), headings, text, stems, digits.toString(), digest);
        }

        /** A word counts for the name that it fits best, however many have it. */
        private void name(String name, int weight, Map<String, Integer> named) {
            int share = WHOLE_NAME / Math.max(1, stems(name, false).size());
            stems(name, true).forEach(stem -> named.merge(stem, weight + share, Math::max));
        }

        private void addText(String text) {
            Map<String, Integer> counts = new HashMap<>(text.length() / 4);
            Tokenizer.each(text, token -> counts.merge(token, 1, Integer::sum));
            counts.forEach((token, count) -> {
                Word word = lexicon.word(token);
                if (admit(word, false)) {
                    add(word.stem(), count);
                }
            });
            weights.replaceAll((stem, count) -> {
                int doublings = Integer.SIZE - Integer.numberOfLeadingZeros(count - 1);
                return BY_FREQUENCY[Math.min(doublings, BY_FREQUENCY.length - 1)];
            });
        }

        private Set<String> stems(String text, boolean withStopWords) {
            Set<String> stems = new HashSet<>();
            Tokenizer.each(text, token -> {
                Word word = lexicon.word(token);
                if (admit(word, withStopWords)) {
                    stems.add(word.stem());
                }
            });
            return stems;
        }

        /** Whether a word goes into the index. If so, it is noted among the page's words. */
        private boolean admit(Word word, boolean withStopWords) {
            String form = word.form();
            if (form.isEmpty()
                    || form.length() > LONGEST_WORD
                    || (!withStopWords && lexicon.stopWords().contains(form))) {
                return false;
            }
            words.add(word);
            return true;
        }

        private void add(String stem, int weight) {
            weights.merge(stem, weight, Integer::sum);
        }
    }
}
