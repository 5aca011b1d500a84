package dev.inlay.publish.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.output.Output;
import dev.inlay.publish.Addresses;
import dev.inlay.publish.search.Lexicon.Word;
import dev.inlay.publish.search.PageTerms.Piece;
import dev.inlay.publish.tree.JsonText;
import dev.inlay.source.QuickHash;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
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
    private static final int KEY_LETTERS = 4;
    private static final int SHORTEST_SPELT = 3;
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
                .mapToLong(SearchIndex::size)
                .sum();
        this.textShards = Integer.highestOneBit((int) (2 * (size / TEXT_PER_SHARD) + 1));
        this.termShards = Math.max(1, textShards / TEXT_SHARDS_PER_TERM_SHARD);
        this.wordShards = Math.max(1, textShards / TEXT_SHARDS_PER_WORD_SHARD);
    }

    /** Roughly the bytes that a piece takes, judged by its title: many scripts need two or three for a letter. */
    private static long size(Piece piece) {
        String title = piece.headings().get(0);
        int bytesPerLetter = title.isEmpty() ? 1 : title.getBytes(UTF_8).length / title.length();
        return (long) piece.text().length() * bytesPerLetter + title.length();
    }

    /** What the browser must know before it loads a shard. */
    public Map<String, Object> description(Lexicon lexicon) {
        return Map.of(
                "text", textShards,
                "terms", termShards,
                "words", wordShards,
                "stopWords", String.join(" ", new TreeSet<>(lexicon.stopWords())));
    }

    /** Runs the work that writes a file, unless the file is there and was made under the same key. */
    @FunctionalInterface
    public interface Skipper {
        void unlessKept(String file, long key, Runnable work);
    }

    public void write(Output out, Skipper skipper) {
        Stream.<Runnable>of(() -> writeText(out, skipper), () -> writeTerms(out))
                .parallel()
                .forEach(Runnable::run);
    }

    private void writeText(Output out, Skipper skipper) {
        List<List<Object>> shards = shards(textShards, ArrayList::new);
        long[] digests = new long[textShards];
        for (Listed page : pages) {
            String id = id(page.address());
            long place = QuickHash.add(QuickHash.of(page.address()), page.trail());
            List<Piece> pieces = page.terms().pieces();
            for (int i = 0; i < pieces.size(); i++) {
                Piece piece = pieces.get(i);
                String key = id + ordinal(i);
                String address = page.address() + (piece.anchor().isEmpty() ? "" : "#" + piece.anchor());
                int shard = shard(key, textShards);
                shards.get(shard).add(List.of(key, address, page.trail(), piece.headings(), piece.text()));
                digests[shard] = QuickHash.add(QuickHash.add(digests[shard], place + i), piece.digest());
            }
        }
        IntStream.range(0, textShards)
                .parallel()
                .forEach(shard -> skipper.unlessKept(
                        file("text", shard), digests[shard], () -> write("text", shard, shards.get(shard), out)));
    }

    private void writeTerms(Output out) {
        Map<String, StringBuilder> postings = new HashMap<>();
        Set<Word> words = new HashSet<>();
        for (Listed page : pages) {
            words.addAll(page.terms().words());
            addPostings(page, postings);
        }
        postings.keySet().forEach(stem -> words.add(new Word(stem, stem)));
        // A form that starts otherwise than its stem lies in another shard, and names the stem there.
        List<Map<String, Set<String>>> forms = shards(termShards, TreeMap::new);
        List<Set<String>> spellings = shards(wordShards, TreeSet::new);
        for (Word word : words) {
            String form = word.form();
            forms.get(termShard(word.stem())).computeIfAbsent(word.stem(), stem -> new TreeSet<>());
            if (!form.equals(word.stem())) {
                forms.get(termShard(form))
                        .computeIfAbsent(word.stem(), stem -> new TreeSet<>())
                        .add(form);
            }
            if (form.length() >= SHORTEST_SPELT && !Character.isDigit(form.charAt(0))) {
                spellings.get(shard(form.substring(0, 2), wordShards)).add(form);
                spellings
                        .get(shard(form.substring(form.length() - 2), wordShards))
                        .add(form);
            }
        }
        writeAll("terms", termShards, shard -> entries(shard, forms.get(shard), postings), out);
        writeAll("words", wordShards, shard -> String.join(" ", spellings.get(shard)), out);
    }

    /** A posting is the page's id, the piece's ordinal and the weight. */
    private static void addPostings(Listed page, Map<String, StringBuilder> postings) {
        String id = id(page.address());
        List<Piece> pieces = page.terms().pieces();
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            String key = id + ordinal(i);
            for (int term = 0; term < piece.stems().size(); term++) {
                postings.computeIfAbsent(piece.stems().get(term), stem -> new StringBuilder())
                        .append(key)
                        .append(piece.weights().charAt(term));
            }
        }
    }

    private List<Object> entries(int shard, Map<String, Set<String>> forms, Map<String, StringBuilder> postings) {
        List<Object> entries = new ArrayList<>();
        forms.forEach((stem, own) -> {
            StringBuilder here = termShard(stem) == shard ? postings.get(stem) : null;
            entries.add(List.of(stem, String.join(" ", own), here == null ? "" : here));
        });
        return entries;
    }

    private static void writeAll(String kind, int count, IntFunction<Object> data, Output out) {
        IntStream.range(0, count).parallel().forEach(shard -> write(kind, shard, data.apply(shard), out));
    }

    private static void write(String kind, int shard, Object data, Output out) {
        out.write(file(kind, shard), JsonText.script("search-" + kind, JsonText.of(data)));
    }

    private static String file(String kind, int shard) {
        return FOLDER + kind + "-" + shard + ".js";
    }

    private static <T> List<T> shards(int count, Supplier<T> empty) {
        return Stream.generate(empty).limit(count).toList();
    }

    /** One Han character is often a word, so all that start with it lie together. */
    private int termShard(String term) {
        int first = term.codePointAt(0);
        boolean han = Tokenizer.isUnspaced(first) && Character.UnicodeScript.of(first) == Character.UnicodeScript.HAN;
        return shard(
                term.substring(0, han ? Character.charCount(first) : Math.min(KEY_LETTERS, term.length())), termShards);
    }

    private static int shard(String key, int count) {
        return ((key.hashCode() * SPREAD) >>> Short.SIZE) % count;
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
