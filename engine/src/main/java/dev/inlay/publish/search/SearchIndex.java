package dev.inlay.publish.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.cache.Results;
import dev.inlay.output.Output;
import dev.inlay.publish.Addresses;
import dev.inlay.publish.search.PageTerms.Piece;
import dev.inlay.publish.tree.JsonText;
import dev.inlay.source.QuickHash;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * A site's inverted index, in shards of which a query loads a few. {@code search-index.js} reads it.
 *
 * <ul>
 *   <li>{@code terms-N.js}: stems, with their forms and postings, by their first letters. The browser needs no stemmer,
 *       and the completions of a word lie beside it.
 *   <li>{@code words-N.js}: each form and stem, by its first two letters and by its last two. One typo leaves one of the pairs.
 *   <li>{@code text-N.js}: the pieces that results show.
 * </ul>
 *
 * <p>Nothing is numbered across pages: a page is known by a hash of its address. So an edit changes one shard of text, and
 * the shards of the terms whose weight it changes. Only the number of shards follows the whole, in powers of two.
 */
public final class SearchIndex {
    private static final String FOLDER = Addresses.OWN + "search/";

    /** The first digit. It follows the quotation mark, which JSON would escape. */
    private static final char ZERO = '#';

    private static final int RADIX = 90;
    private static final int ID_DIGITS = 4;
    private static final int TEXT_PER_SHARD = 16_000;
    private static final int TEXT_SHARDS_PER_TERM_SHARD = 2;
    private static final int TEXT_SHARDS_PER_WORD_SHARD = 16;

    /** The golden ratio in 32 bits, which spreads similar hash codes. */
    private static final int SPREAD = 0x9E3779B1;

    /**
     * One page at its place in a site.
     *
     * @param trail the titles above it in the contents
     */
    public record Listed(String address, List<String> trail, PageTerms terms) {}

    private final List<Listed> pages;
    private final int textShards;
    private final int termShards;
    private final int wordShards;

    public SearchIndex(List<Listed> pages) {
        this.pages =
                pages.stream().sorted(Comparator.comparing(Listed::address)).toList();
        long size = pages.stream()
                .flatMap(page -> page.terms().pieces().stream())
                .mapToLong(Piece::size)
                .sum();
        this.textShards = Integer.highestOneBit((int) (2 * (size / TEXT_PER_SHARD) + 1));
        this.termShards = Math.max(1, textShards / TEXT_SHARDS_PER_TERM_SHARD);
        this.wordShards = Math.max(1, textShards / TEXT_SHARDS_PER_WORD_SHARD);
    }

    /** What the browser must know before it loads a shard. */
    public Map<String, Object> description(Lexicon lexicon) {
        return Map.of(
                "text", textShards,
                "terms", termShards,
                "words", wordShards,
                "stopWords", String.join(" ", new TreeSet<>(lexicon.stopWords())));
    }

    /** Writes the shards but those that the last build has made under the same key. */
    public void write(Output out, Results<Boolean> files) {
        Stream.<Runnable>of(() -> writeText(out, files), () -> writeTerms(out, files))
                .parallel()
                .forEach(Runnable::run);
    }

    /** A piece at its place in a shard of text. */
    private record Placed(String key, Listed page, Piece piece) {
        List<Object> data() {
            PageTerms.Shown shown = piece.shown().get();
            String address = page.address() + (shown.anchor().isEmpty() ? "" : "#" + shown.anchor());
            return List.of(key, address, page.trail(), shown.headings(), shown.text());
        }
    }

    private void writeText(Output out, Results<Boolean> files) {
        List<List<Placed>> shards = shards(textShards, ArrayList::new);
        long[] digests = new long[textShards];
        for (Listed page : pages) {
            String id = id(page.address());
            long place = QuickHash.add(QuickHash.of(page.address()), page.trail());
            List<Piece> pieces = page.terms().pieces();
            for (int i = 0; i < pieces.size(); i++) {
                String key = id + ordinal(i);
                int shard = spread(key) % textShards;
                shards.get(shard).add(new Placed(key, page, pieces.get(i)));
                digests[shard] = QuickHash.add(
                        QuickHash.add(digests[shard], place + i), pieces.get(i).digest());
            }
        }
        IntFunction<Object> data =
                shard -> shards.get(shard).stream().map(Placed::data).toList();
        write("text", textShards, shard -> digests[shard], wanted -> data, out, files);
    }

    private void writeTerms(Output out, Results<Boolean> files) {
        TermShards all = new TermShards(termShards, wordShards);
        for (Listed page : pages) {
            String id = id(page.address());
            List<Piece> pieces = page.terms().pieces();
            for (int i = 0; i < pieces.size(); i++) {
                all.add(id + ordinal(i), pieces.get(i));
            }
            all.add(page.terms().inflections());
        }
        write("terms", termShards, all::keyOfTerms, all::terms, out, files);
        write("words", wordShards, all::keyOfWords, all::words, out, files);
    }

    /** @param content gives the data of the shards that are wanted */
    private static void write(
            String kind,
            int count,
            IntToLongFunction keys,
            Function<boolean[], IntFunction<Object>> content,
            Output out,
            Results<Boolean> files) {
        IntFunction<String> name = shard -> FOLDER + kind + "-" + shard + ".js";
        List<Integer> stale = IntStream.range(0, count)
                .filter(shard ->
                        files.kept(name.apply(shard), keys.applyAsLong(shard)).isEmpty())
                .boxed()
                .toList();
        if (stale.isEmpty()) {
            return;
        }
        boolean[] wanted = new boolean[count];
        stale.forEach(shard -> wanted[shard] = true);
        IntFunction<Object> data = content.apply(wanted);
        out.expect(stale.stream().map(name::apply).toList());
        stale.parallelStream()
                .forEach(shard -> files.make(name.apply(shard), keys.applyAsLong(shard), () -> {
                    out.write(name.apply(shard), JsonText.script("search-" + kind, JsonText.of(data.apply(shard))));
                    return true;
                }));
    }

    private static <T> List<T> shards(int count, Supplier<T> empty) {
        return Stream.generate(empty).limit(count).toList();
    }

    /** Its remainder by the number of shards picks one. */
    static int spread(String key) {
        return (key.hashCode() * SPREAD) >>> Short.SIZE;
    }

    /** Two pages in some thousands may share an id. The browser then tells them apart by their text. */
    private static String id(String address) {
        CRC32 hash = new CRC32();
        hash.update(address.getBytes(UTF_8));
        StringBuilder id = new StringBuilder();
        for (long rest = hash.getValue(); id.length() < ID_DIGITS; rest /= RADIX) {
            id.append(digit((int) (rest % RADIX)));
        }
        return id.toString();
    }

    /** One character however many pieces a page has. Those past the last that UTF-16 has room for share it. */
    private static char ordinal(int index) {
        return (char) Math.min(ZERO + index, Character.MIN_SURROGATE - 1);
    }

    /** A number below the radix as a character that JSON need not escape. */
    static char digit(int value) {
        int c = ZERO + Math.min(value, RADIX - 1);
        return (char) (c < '\\' ? c : c + 1);
    }
}
