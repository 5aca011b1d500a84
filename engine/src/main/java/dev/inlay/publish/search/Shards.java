package dev.inlay.publish.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.publish.Addresses;
import dev.inlay.publish.tree.JsonText;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** How many shards of each kind a site's index has, and which of them holds what. The numbers are powers of two. */
record Shards(int texts, int terms, int words) {
    /** The characters of a page's id, with which each key and each posting starts. */
    static final int ID_LENGTH = 4;

    /** A posting is a page's id, the ordinal of its piece, and the weight. */
    static final int POSTING_LENGTH = ID_LENGTH + 2;

    private static final String FOLDER = Addresses.OWN + "search/";

    /** The first digit. It follows the quotation mark, which JSON would escape. */
    private static final char ZERO = '#';

    private static final int RADIX = 90;
    private static final int TEXT_PER_SHARD = 16_000;
    private static final int TEXT_SHARDS_PER_TERM_SHARD = 2;
    private static final int TEXT_SHARDS_PER_WORD_SHARD = 16;

    /** The golden ratio in 32 bits, which spreads similar hash codes. */
    private static final int SPREAD = 0x9E3779B1;

    /** One file of the index. */
    record Shard(String kind, int number) {
        String file() {
            return FOLDER + kind + "-" + number + ".js";
        }

        byte[] script(Object data) {
            return JsonText.script("search-" + kind, JsonText.of(data));
        }
    }

    /** For so many bytes of text. */
    static Shards of(long size) {
        int texts = Integer.highestOneBit((int) (2 * (size / TEXT_PER_SHARD) + 1));
        return new Shards(
                texts,
                Math.max(1, texts / TEXT_SHARDS_PER_TERM_SHARD),
                Math.max(1, texts / TEXT_SHARDS_PER_WORD_SHARD));
    }

    static Shard text(int number) {
        return new Shard("text", number);
    }

    static Shard term(int number) {
        return new Shard("terms", number);
    }

    static Shard word(int number) {
        return new Shard("words", number);
    }

    List<String> files() {
        return Stream.of(
                        IntStream.range(0, texts).mapToObj(Shards::text),
                        IntStream.range(0, terms).mapToObj(Shards::term),
                        IntStream.range(0, words).mapToObj(Shards::word))
                .flatMap(kind -> kind.map(Shard::file))
                .toList();
    }

    int ofText(String key) {
        return spread(key) & (texts - 1);
    }

    int ofTerm(Term term) {
        return term.byStart & (terms - 1);
    }

    /** Those that list a word, by its first two letters and by its last two; none if no typo in it is forgiven. */
    List<Integer> ofWord(Term word) {
        return word.byFirstTwo < 0 ? List.of() : List.of(word.byFirstTwo & (words - 1), word.byLastTwo & (words - 1));
    }

    /** Its remainder by the number of shards picks one. */
    static int spread(String key) {
        return (key.hashCode() * SPREAD) >>> Short.SIZE;
    }

    /** Two pages in some thousands may share an id. The browser then tells them apart by their text. */
    static String id(String address) {
        CRC32 hash = new CRC32();
        hash.update(address.getBytes(UTF_8));
        StringBuilder id = new StringBuilder();
        for (long rest = hash.getValue(); id.length() < ID_LENGTH; rest /= RADIX) {
            id.append(digit((int) (rest % RADIX)));
        }
        return id.toString();
    }

    /** Of a page's piece: one more character, however many it has. Those past the last that UTF-16 has room for share it. */
    static String key(String id, int piece) {
        return id + (char) Math.min(ZERO + piece, Character.MIN_SURROGATE - 1);
    }

    /** A number below the radix as a character that JSON need not escape. */
    static char digit(int value) {
        int c = ZERO + Math.min(value, RADIX - 1);
        return (char) (c < '\\' ? c : c + 1);
    }
}
