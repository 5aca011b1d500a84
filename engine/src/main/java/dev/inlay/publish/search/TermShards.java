package dev.inlay.publish.search;

import dev.inlay.publish.search.PageTerms.Inflection;
import dev.inlay.publish.search.PageTerms.Piece;
import dev.inlay.source.QuickHash;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The stems and forms of a site, sorted into shards. Each shard has a key that is quick to find and that changes when its
 * content does, so that only the changed ones need be put together.
 */
final class TermShards {
    /** A piece, with what its postings start with: its page's id and its ordinal. */
    private record Posted(String key, Piece piece) {}

    private static final class Shard {
        private final List<Inflection> inflections = new ArrayList<>();

        /** In pairs: the index of a piece, and of a stem in it. */
        private int[] postings = new int[Byte.MAX_VALUE + 1];

        private int size;
        private long key;

        void add(int piece, int stem) {
            if (size == postings.length) {
                postings = Arrays.copyOf(postings, 2 * size);
            }
            postings[size++] = piece;
            postings[size++] = stem;
        }
    }

    private final List<Posted> pieces = new ArrayList<>();
    private final Shard[] shards;
    private final long[] wordKeys;

    /** For each shard of words, its terms as often as they were met. */
    private final List<List<Term>> spelt;

    TermShards(int termShards, int wordShards) {
        this.shards = Stream.generate(Shard::new).limit(termShards).toArray(Shard[]::new);
        this.wordKeys = new long[wordShards];
        this.spelt =
                Stream.<List<Term>>generate(ArrayList::new).limit(wordShards).toList();
    }

    /** Adds the pieces in the order that their postings are to have. */
    void add(String key, Piece piece) {
        long place = QuickHash.of(key);
        List<Term> stems = piece.stems();
        for (int i = 0; i < stems.size(); i++) {
            Term stem = stems.get(i);
            Shard shard = shardOf(stem);
            shard.add(pieces.size(), i);
            shard.key = QuickHash.add(
                    shard.key, (stem.hash ^ place) + piece.weights().charAt(i));
            spell(stem);
        }
        pieces.add(new Posted(key, piece));
    }

    /** A form that starts otherwise than its stem lies in another shard, and names the stem there. */
    void add(Inflection word) {
        Shard shard = shardOf(word.form());
        shard.inflections.add(word);
        shard.key = QuickHash.add(shard.key + word.form().hash, word.stem().hash);
        spell(word.form());
    }

    private Shard shardOf(Term term) {
        return shards[term.byStart % shards.length];
    }

    private void spell(Term term) {
        if (term.byFirstTwo >= 0) {
            spell(term, term.byFirstTwo % wordKeys.length);
            spell(term, term.byLastTwo % wordKeys.length);
        }
    }

    private void spell(Term term, int shard) {
        wordKeys[shard] += term.hash;
        spelt.get(shard).add(term);
    }

    long keyOfTerms(int shard) {
        return shards[shard].key;
    }

    long keyOfWords(int shard) {
        return wordKeys[shard];
    }

    /** Each stem with its forms and its postings. A posting is the page's id, the piece's ordinal and the weight. */
    List<Object> terms(int index) {
        Shard shard = shards[index];
        Map<String, StringBuilder> postings = new HashMap<>();
        for (int i = 0; i < shard.size; i += 2) {
            Posted posted = pieces.get(shard.postings[i]);
            int stem = shard.postings[i + 1];
            postings.computeIfAbsent(posted.piece.stems().get(stem).text(), text -> new StringBuilder())
                    .append(posted.key)
                    .append(posted.piece.weights().charAt(stem));
        }
        Map<String, Set<String>> forms = new TreeMap<>();
        postings.keySet().forEach(stem -> forms.put(stem, new TreeSet<>()));
        for (Inflection word : shard.inflections) {
            forms.computeIfAbsent(word.stem().text(), stem -> new TreeSet<>())
                    .add(word.form().text());
        }
        List<Object> entries = new ArrayList<>();
        forms.forEach((stem, own) ->
                entries.add(List.of(stem, String.join(" ", own), postings.getOrDefault(stem, new StringBuilder()))));
        return entries;
    }

    String words(int shard) {
        Set<String> distinct = new HashSet<>();
        spelt.get(shard).forEach(term -> distinct.add(term.text()));
        return String.join(" ", new TreeSet<>(distinct));
    }
}
