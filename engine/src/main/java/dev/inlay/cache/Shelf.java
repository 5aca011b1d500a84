package dev.inlay.cache;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Values by name that are kept between runs, of which an edit changes few. Those few are stored in a small file of their own,
 * so that the large one is written only now and then. A value may be from any earlier run, and must tell by itself whether it
 * still holds. Safe for many threads.
 */
public final class Shelf<T> {
    /** How a value is stored. */
    public record Codec<T>(BiConsumer<T, CacheWriter> writer, Function<CacheReader, T> reader) {}

    private static final String RECENT = "-recent";

    /** The large file is written when more values than this, and more than this share of all, differ from it. */
    private static final int FEW = 64;

    private static final double SHARE = 0.1;

    private final CacheFiles cache;
    private final String name;
    private final Codec<T> codec;
    private final LongSupplier premise;
    private final long firstPremise;
    private final Map<String, Supplier<T>> settled;
    private final Map<String, Supplier<T>> recent;
    private final Map<String, T> current = new ConcurrentHashMap<>();
    private final Set<String> renewed = ConcurrentHashMap.newKeySet();

    /** @param name of its files in the cache */
    public Shelf(CacheFiles cache, String name, Codec<T> codec) {
        this(cache, name, codec, () -> 0);
    }

    /** @param premise a digest of what all values depend on. It may come to cover more while they are made. */
    public Shelf(CacheFiles cache, String name, Codec<T> codec, LongSupplier premise) {
        this.cache = cache;
        this.name = name;
        this.codec = codec;
        this.premise = premise;
        this.firstPremise = cache.remembers() ? premise.getAsLong() : 0;
        this.settled = cache.load(name, this::read).orElse(Map.of());
        this.recent = cache.load(name + RECENT, this::read).orElse(Map.of());
    }

    /** Whether no earlier run has left a value. */
    public boolean isEmpty() {
        return settled.isEmpty() && recent.isEmpty();
    }

    /** The stored value, which may no longer hold. */
    public Optional<T> peek(String key) {
        return Optional.ofNullable(recent.getOrDefault(key, settled.get(key))).map(Supplier::get);
    }

    /** The stored value, if it passes a test. It is then kept for the next run too. */
    public Optional<T> take(String key, Predicate<T> holds) {
        Optional<T> value = peek(key).filter(holds);
        value.ifPresent(kept -> current.put(key, kept));
        return value;
    }

    public void put(String key, T value) {
        if (cache.remembers()) {
            current.put(key, value);
            renewed.add(key);
        }
    }

    /** Keeps what this run has taken and put. */
    public void save() {
        save(key -> false);
    }

    /** The same, and some of the values that this run has not asked for. */
    public void save(Predicate<String> wanted) {
        if (renewed.isEmpty()) {
            return;
        }
        long now = premise.getAsLong();
        Predicate<String> unasked = key -> now == firstPremise && !current.containsKey(key) && wanted.test(key);
        recent.keySet().stream().filter(unasked).forEach(key -> take(key, any -> true));
        List<String> differing = current.keySet().stream()
                .filter(key -> renewed.contains(key) || recent.containsKey(key))
                .toList();
        boolean settles =
                settled.isEmpty() || now != firstPremise || differing.size() > Math.max(FEW, SHARE * settled.size());
        if (settles) {
            settled.keySet().stream().filter(unasked).forEach(key -> take(key, any -> true));
            save(name, now, current.keySet());
        }
        save(name + RECENT, now, settles ? List.of() : differing);
    }

    private void save(String file, long now, Collection<String> keys) {
        cache.save(file, out -> {
            out.number(now);
            out.list(keys, key -> {
                out.text(key);
                out.block(() -> codec.writer.accept(requireNonNull(current.get(key)), out));
            });
        });
    }

    private Map<String, Supplier<T>> read(CacheReader in) {
        if (in.number() != firstPremise) {
            return Map.of();
        }
        int size = in.count();
        Map<String, Supplier<T>> values = new HashMap<>(2 * size);
        for (int i = 0; i < size; i++) {
            values.put(in.text(), in.block(codec.reader));
        }
        return values;
    }
}
