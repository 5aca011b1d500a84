package dev.inlay.publish.search;

import dev.inlay.concurrent.Once;
import dev.inlay.concurrent.Workers;
import dev.inlay.output.Output;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes every shard of an index from the terms of all pages. */
final class WholeIndex {
    private final Shards shards;
    private final List<IndexedPage> pages;
    private final Output out;

    WholeIndex(Shards shards, List<IndexedPage> pages, Output out) {
        this.shards = shards;
        this.out = out;
        Map<String, List<IndexedPage>> byId = new TreeMap<>();
        for (IndexedPage page : pages) {
            IndexedPage.Summary stored = page.summary();
            IndexedPage.Summary read =
                    new IndexedPage.Summary(stored.digest(), stored.size(), new Once<>(stored.terms())::get);
            byId.computeIfAbsent(Shards.id(page.address()), id -> new ArrayList<>(1))
                    .add(new IndexedPage(page.address(), page.trail(), read));
        }
        this.pages = byId.values().stream()
                .flatMap(same -> same.stream().sorted(Comparator.comparing(IndexedPage::address)))
                .toList();
    }

    void write() {
        out.expect(shards.files());
        Workers.run(List.of(this::writeTexts, this::writeTerms));
    }

    private void writeTexts() {
        List<List<Object>> texts = each(shards.texts(), ArrayList::new);
        for (IndexedPage page : pages) {
            page.texts()
                    .forEach(entry ->
                            texts.get(shards.ofText((String) entry.get(0))).add(entry));
        }
        write(texts, Shards::text, entries -> entries);
    }

    private void writeTerms() {
        Map<Term, StringBuilder> postings = new HashMap<>();
        Set<PageTerms.Inflection> inflections = new HashSet<>();
        for (IndexedPage page : pages) {
            page.terms().post(Shards.id(page.address()), postings);
            inflections.addAll(page.terms().inflections());
        }
        List<TermShard> terms = each(shards.terms(), TermShard::new);
        List<Set<String>> words = each(shards.words(), TreeSet::new);
        Consumer<Term> spell =
                word -> shards.ofWord(word).forEach(shard -> words.get(shard).add(word.text()));
        postings.forEach((stem, own) -> {
            terms.get(shards.ofTerm(stem)).put(stem.text(), own);
            spell.accept(stem);
        });
        for (PageTerms.Inflection word : inflections) {
            terms.get(shards.ofTerm(word.form())).add(word);
            spell.accept(word.form());
        }
        write(terms, Shards::term, TermShard::data);
        write(words, Shards::word, own -> String.join(" ", own));
    }

    private <T> void write(List<T> contents, IntFunction<Shards.Shard> names, Function<T, Object> data) {
        IntStream.range(0, contents.size()).parallel().forEach(number -> {
            Shards.Shard shard = names.apply(number);
            out.write(shard.file(), shard.script(data.apply(contents.get(number))));
        });
    }

    private static <T> List<T> each(int count, Supplier<T> empty) {
        return Stream.generate(empty).limit(count).toList();
    }
}
