package dev.inlay.cache;

import dev.inlay.output.Output;
import dev.inlay.source.QuickHash;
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
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/**
 * The results of like pieces of work, each of which writes one file. A piece is skipped, before any of it is done, if all that it
 * read the last time is unchanged and its file is intact. Safe for many threads.
 */
public final class Results<T> {
    /** How a result is stored. */
    public record Codec<T>(BiConsumer<T, CacheWriter> writer, Function<CacheReader, T> reader) {}

    /**
     * What all the pieces share.
     *
     * @param log where the work names its inputs
     * @param inputs gives the digest of an input as it is now
     */
    public record Setting(InputLog log, ToLongFunction<String> inputs, Output out) {}

    /**
     * @param digest of the key and the inputs
     * @param state of the file, as its folder's manifest has it
     */
    private record Remembered<T>(Collection<String> inputs, long digest, String state, T value) {}

    /** The results are stored in so many files, so that an edit rewrites few of them. */
    private static final int PARTS = 8;

    private final BuildCache cache;
    private final String name;
    private final Codec<T> codec;
    private final Setting setting;
    private final Map<String, Remembered<T>> earlier = new HashMap<>();
    private final Map<String, Remembered<T>> current = new ConcurrentHashMap<>();
    private final Map<String, Long> digests = new ConcurrentHashMap<>();
    private final Set<Integer> changedParts = ConcurrentHashMap.newKeySet();

    /** @param name of its files in the cache */
    public Results(BuildCache cache, String name, Codec<T> codec, Setting setting) {
        this.cache = cache;
        this.name = name;
        this.codec = codec;
        this.setting = setting;
        for (int part = 0; part < PARTS; part++) {
            cache.load(name + "-" + part, this::read).ifPresent(earlier::putAll);
        }
    }

    /**
     * The result of the work that writes a file.
     *
     * @param keyOfWork the digest of whatever the work depends on without naming it in the log
     */
    public T get(String file, LongSupplier keyOfWork, Supplier<T> work) {
        if (!cache.remembers()) {
            return work.get();
        }
        long key = keyOfWork.getAsLong();
        Remembered<T> known = earlier.get(file);
        if (known != null && known.digest == digest(key, known.inputs) && setting.out.keepAs(file, known.state)) {
            current.put(file, known);
            return known.value;
        }
        InputLog.Logged<T> made = setting.log.run(work);
        Optional<String> state = setting.out.state(file);
        if (state.isPresent() && !made.inputs().contains(InputLog.UNREPEATABLE)) {
            current.put(file, new Remembered<>(made.inputs(), digest(key, made.inputs()), state.get(), made.value()));
            changedParts.add(part(file));
        }
        return made.value();
    }

    private long digest(long key, Collection<String> inputs) {
        long digest = key;
        for (String input : inputs) {
            Long known = digests.get(input);
            if (known == null) {
                known = setting.inputs.applyAsLong(input);
                digests.put(input, known);
            }
            digest = QuickHash.add(digest, known);
        }
        return digest;
    }

    /** Keeps this run's results for the next. */
    public void save() {
        earlier.keySet().stream()
                .filter(file -> !current.containsKey(file))
                .forEach(file -> changedParts.add(part(file)));
        changedParts.forEach(part -> cache.save(name + "-" + part, out -> write(part, out)));
    }

    private static int part(String file) {
        return Math.floorMod(file.hashCode(), PARTS);
    }

    private void write(int part, CacheWriter out) {
        out.list(
                current.entrySet().stream()
                        .filter(entry -> part(entry.getKey()) == part)
                        .toList(),
                entry -> {
                    Remembered<T> result = entry.getValue();
                    out.text(entry.getKey());
                    out.names(result.inputs);
                    out.number(result.digest);
                    out.text(result.state);
                    codec.writer.accept(result.value, out);
                });
    }

    private Map<String, Remembered<T>> read(CacheReader in) {
        Map<String, Remembered<T>> results = new HashMap<>();
        for (int left = in.count(); left > 0; left--) {
            String file = in.text();
            List<String> inputs = in.names();
            results.put(file, new Remembered<>(inputs, in.number(), in.text(), codec.reader.apply(in)));
        }
        return results;
    }
}
