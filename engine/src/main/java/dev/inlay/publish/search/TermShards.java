package dev.inlay.publish.search;

import dev.inlay.publish.search.PageTerms.Inflection;
import dev.inlay.publish.search.PageTerms.Piece;
import dev.inlay.source.QuickHash;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The stems and forms of a site, sorted into shards. Each shard has a key that is quick to find and that changes when its
 * content does, so that only the changed ones need be put together. The numbers of shards are powers of two.
 */
final class TermShards {
    /** A piece, with what its postings start with: its page's id and its ordinal. */
    private record Posted(String key, Piece piece) {}

    private final List<Posted> pieces = new ArrayList<>();
    private final List<List<Inflection>> inflections = new ArrayList<>();
    private final long[] termKeys;
    private final long[] wordKeys;

    /** Known once every shard of terms has been put together. */
    private @Nullable List<Term> everyTerm;

    TermShards(int termShards, int wordShards) {
        this.termKeys = new long[termShards];
        this.wordKeys = new long[wordShards];
    }

    /** Adds the pieces in the order that their postings are to have. */
    void add(String key, Piece piece) {
        long place = QuickHash.of(key);
        Term[] stems = piece.stems();
        byte[] weights = piece.weights();
        for (int i = 0; i < stems.length; i++) {
            int shard = stems[i].byStart & (termKeys.length - 1);
            termKeys[shard] = QuickHash.add(termKeys[shard], (stems[i].hash ^ place) + weights[i]);
            spell(stems[i]);
        }
        pieces.add(new Posted(key, piece));
    }

    /** A form that starts otherwise than its stem lies in another shard, and names the stem there. */
    void add(List<Inflection> words) {
        for (Inflection word : words) {
            int shard = shardOf(word.form());
            termKeys[shard] = QuickHash.add(termKeys[shard] + word.form().hash, word.stem().hash);
            spell(word.form());
        }
        inflections.add(words);
    }

    private int shardOf(Term term) {
        return term.byStart & (termKeys.length - 1);
    }

    private void spell(Term term) {
        if (term.byFirstTwo >= 0) {
            wordKeys[term.byFirstTwo & (wordKeys.length - 1)] += term.hash;
            wordKeys[term.byLastTwo & (wordKeys.length - 1)] += term.hash;
        }
    }

    long keyOfTerms(int shard) {
        return termKeys[shard];
    }

    long keyOfWords(int shard) {
        return wordKeys[shard];
    }

    /** For each wanted shard, each stem with its forms and its postings. A posting is the page's id, the piece's ordinal and the weight. */
    IntFunction<Object> terms(boolean[] wanted) {
        Map<Term, StringBuilder> postings = new HashMap<>();
        for (Posted posted : pieces) {
            Term[] stems = posted.piece.stems();
            for (int i = 0; i < stems.length; i++) {
                if (wanted[shardOf(stems[i])]) {
                    postings.computeIfAbsent(stems[i], stem -> new StringBuilder())
                            .append(posted.key)
                            .append((char) posted.piece.weights()[i]);
                }
            }
        }
        List<Map<String, Entry>> shards = Stream.<Map<String, Entry>>generate(TreeMap::new)
                .limit(wanted.length)
                .toList();
        postings.forEach((stem, own) -> shards.get(shardOf(stem)).put(stem.text(), new Entry(new TreeSet<>(), own)));
        Set<Inflection> met = new HashSet<>();
        for (List<Inflection> words : inflections) {
            for (Inflection word : words) {
                if (wanted[shardOf(word.form())] && met.add(word)) {
                    shards.get(shardOf(word.form()))
                            .computeIfAbsent(word.stem().text(), stem -> new Entry(new TreeSet<>(), ""))
                            .forms
                            .add(word.form().text());
                }
            }
        }
        if (IntStream.range(0, wanted.length).allMatch(shard -> wanted[shard])) {
            everyTerm = Stream.concat(postings.keySet().stream(), met.stream().map(Inflection::form))
                    .toList();
        }
        return shard -> shards.get(shard).entrySet().stream()
                .map(stem -> List.of(stem.getKey(), String.join(" ", stem.getValue().forms), stem.getValue().postings))
                .toList();
    }

    private record Entry(Set<String> forms, CharSequence postings) {}

    /** For each wanted shard, its forms and stems. */
    IntFunction<Object> words(boolean[] wanted) {
        int mask = wanted.length - 1;
        Set<Term> met = new HashSet<>();
        List<Set<String>> shards =
                Stream.<Set<String>>generate(TreeSet::new).limit(wanted.length).toList();
        Consumer<Term> spell = term -> {
            if (term.byFirstTwo >= 0
                    && (wanted[term.byFirstTwo & mask] || wanted[term.byLastTwo & mask])
                    && met.add(term)) {
                shards.get(term.byFirstTwo & mask).add(term.text());
                shards.get(term.byLastTwo & mask).add(term.text());
            }
        };
        if (everyTerm != null) {
            everyTerm.forEach(spell);
            return shard -> String.join(" ", shards.get(shard));
        }
        for (Posted posted : pieces) {
            for (Term stem : posted.piece.stems()) {
                spell.accept(stem);
            }
        }
        inflections.forEach(words -> words.forEach(word -> spell.accept(word.form())));
        return shard -> String.join(" ", shards.get(shard));
    }
}
