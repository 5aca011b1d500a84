package dev.inlay.publish.search;

import static java.util.Objects.requireNonNull;
import static java.util.function.Predicate.not;

import dev.inlay.output.Output;
import dev.inlay.publish.search.PageTerms.Inflection;
import dev.inlay.publish.tree.JsonText;
import dev.inlay.source.Tokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Changes the shards of an index, as they stand in a site, for the pages that have changed. It reads only the shards that these
 * touch, and gives the bytes that {@link WholeIndex} would.
 */
final class IndexPatch {
    /** A shard has changed on disk since it was found intact. */
    static final class Unreadable extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Shards shards;
    private final Output out;
    private final Map<Integer, List<Object>> texts = new HashMap<>();
    private final Map<Integer, TermShard> terms = new HashMap<>();
    private final Map<Integer, Set<String>> wordsBefore = new HashMap<>();
    private final Map<Integer, Set<String>> words = new HashMap<>();

    /** Those that a changed page has lost. Another page may have them still. */
    private final Set<Inflection> lost = new HashSet<>();

    IndexPatch(Shards shards, Output out) {
        this.shards = shards;
        this.out = out;
    }

    /** Takes one page from an earlier state to its present one. No other page may have its id. */
    void change(PageTerms before, IndexedPage page) {
        String id = Shards.id(page.address());
        PageTerms now = page.terms();
        changeTexts(id, before.pieces().size(), page.texts());
        Map<Term, StringBuilder> old = new HashMap<>();
        Map<Term, StringBuilder> fresh = new HashMap<>();
        before.post(id, old);
        now.post(id, fresh);
        old.keySet().forEach(stem -> fresh.putIfAbsent(stem, new StringBuilder()));
        fresh.forEach((stem, postings) -> {
            if (!old.containsKey(stem) || old.get(stem).compareTo(postings) != 0) {
                terms(stem).replace(stem.text(), id, postings.toString());
            }
        });
        Set<Inflection> gone = new HashSet<>(before.inflections());
        for (Inflection word : new HashSet<>(now.inflections())) {
            if (!gone.remove(word)) {
                terms(word.form()).add(word);
            }
        }
        lost.addAll(gone);
    }

    private void changeTexts(String id, int piecesBefore, List<List<Object>> entries) {
        for (int piece = 0; piece < piecesBefore; piece++) {
            texts(Shards.key(id, piece)).removeIf(entry -> keyOf(entry).startsWith(id));
        }
        for (List<Object> entry : entries) {
            List<Object> shard = texts(keyOf(entry));
            int place = shard.size();
            while (place > 0
                    && keyOf(shard.get(place - 1))
                                    .substring(0, Shards.ID_LENGTH)
                                    .compareTo(id)
                            > 0) {
                place--;
            }
            shard.add(place, entry);
        }
    }

    private static String keyOf(Object entry) {
        return (String) ((List<?>) entry).get(0);
    }

    /** @param pages all that the site has now */
    void write(List<IndexedPage> pages) {
        for (int i = 0; i < pages.size() && !lost.isEmpty(); i++) {
            pages.get(i).terms().inflections().forEach(lost::remove);
        }
        lost.forEach(word -> terms(word.form()).remove(word));
        terms.forEach((number, shard) -> respell(requireNonNull(wordsBefore.get(number)), shard.words()));
        texts.forEach((number, entries) -> write(Shards.text(number), entries));
        terms.forEach((number, shard) -> write(Shards.term(number), shard.data()));
        words.forEach((number, own) -> write(Shards.word(number), String.join(" ", own)));
    }

    private void respell(Set<String> before, Set<String> now) {
        before.stream().filter(not(now::contains)).forEach(word -> words(word).forEach(own -> own.remove(word)));
        now.stream().filter(not(before::contains)).forEach(word -> words(word).forEach(own -> own.add(word)));
    }

    private List<Object> texts(String key) {
        return texts.computeIfAbsent(
                shards.ofText(key), number -> new ArrayList<>((List<?>) read(Shards.text(number))));
    }

    private TermShard terms(Term term) {
        return terms.computeIfAbsent(shards.ofTerm(term), number -> {
            TermShard shard = TermShard.of((List<?>) read(Shards.term(number)));
            wordsBefore.put(number, shard.words());
            return shard;
        });
    }

    private List<Set<String>> words(String word) {
        return shards.ofWord(new Term(word)).stream()
                .map(shard -> words.computeIfAbsent(
                        shard, number -> new TreeSet<>(Tokens.of((String) read(Shards.word(number))))))
                .toList();
    }

    private Object read(Shards.Shard shard) {
        return JsonText.ofScript(out.read(shard.file()).orElseThrow(Unreadable::new));
    }

    private void write(Shards.Shard shard, Object data) {
        out.write(shard.file(), shard.script(data));
    }
}
