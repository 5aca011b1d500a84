package dev.inlay.cache;

import dev.inlay.output.Output;
import dev.inlay.source.QuickHash;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/**
 * The results of like pieces of work, each of which writes one file. A piece is skipped, before any of it is done, if all that it
 * read the last time is unchanged and its file is intact. Safe for many threads.
 */
public final class Results<T> {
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

    private final BuildCache cache;
    private final Setting setting;
    private final Shelf<Remembered<T>> shelf;
    private final Map<String, Long> digests = new ConcurrentHashMap<>();

    /** @param name of its files in the cache */
    public Results(BuildCache cache, String name, Shelf.Codec<T> codec, Setting setting) {
        this.cache = cache;
        this.setting = setting;
        this.shelf = new Shelf<>(
                cache,
                name,
                new Shelf.Codec<>(
                        (result, out) -> {
                            out.names(result.inputs);
                            out.number(result.digest);
                            out.text(result.state);
                            codec.writer().accept(result.value, out);
                        },
                        in -> new Remembered<>(
                                in.names(),
                                in.number(),
                                in.text(),
                                codec.reader().apply(in))));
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
        return kept(file, key).orElseGet(() -> make(file, key, work));
    }

    /** The results of work that gives nothing but its file. */
    public static Results<Boolean> ofFiles(BuildCache cache, String name, Setting setting) {
        return new Results<>(cache, name, new Shelf.Codec<>((none, out) -> {}, in -> true), setting);
    }

    /** What some earlier run had for a file, whether or not it still holds. */
    public Optional<T> earlier(String file) {
        return shelf.peek(file).map(Remembered::value);
    }

    /** The last result, if the work need not be done. */
    private Optional<T> kept(String file, long key) {
        return shelf.take(
                        file,
                        known -> known.digest == digest(key, known.inputs) && setting.out.keepAs(file, known.state))
                .map(Remembered::value);
    }

    /** Does the work. */
    private T make(String file, long key, Supplier<T> work) {
        InputLog.Logged<T> made = setting.log.run(work);
        Optional<String> state = setting.out.state(file);
        if (state.isPresent() && !made.inputs().contains(InputLog.UNREPEATABLE)) {
            shelf.put(file, new Remembered<>(made.inputs(), digest(key, made.inputs()), state.get(), made.value()));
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
        shelf.save();
    }
}
