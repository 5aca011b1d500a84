package dev.inlay.resolve;

import dev.inlay.cache.CacheFiles;
import dev.inlay.cache.CacheReader;
import dev.inlay.cache.CacheWriter;
import dev.inlay.cache.SourceDigests;
import dev.inlay.config.Context;
import dev.inlay.source.QuickHash;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What earlier runs know of a context as a whole: the files that it read, and its {@link Derived} values. They hold while none of
 * those files has changed. Safe for many threads.
 */
final class StoredPublication {
    private static final String READ = "read";

    /**
     * @param key of all that the publication was resolved from
     * @param consulted the further files that its messages depend on
     * @param followsNames whether those depend on the names of all files too, as a near miss does
     */
    private record Basis(long key, List<String> read, List<String> consulted, boolean followsNames) {
        void write(CacheWriter out) {
            out.number(key);
            out.list(read, out::text);
            out.list(consulted, out::text);
            out.flag(followsNames);
        }

        static Basis read(CacheReader in) {
            return new Basis(in.number(), in.list(in::text), in.list(in::text), in.flag());
        }
    }

    private final CacheFiles cache;
    private final Context context;
    private final SourceDigests digests;
    private final Optional<Basis> holding;
    private final Map<String, Consumer<CacheWriter>> made = new ConcurrentHashMap<>();

    StoredPublication(CacheFiles cache, Context context, SourceDigests digests) {
        this.cache = cache;
        this.context = context;
        this.digests = digests;
        this.holding = cache.load(CacheFiles.name(READ, context.name()), Basis::read)
                .filter(last -> last.key == key(last.read, last.consulted, last.followsNames));
    }

    private long key(List<String> read, List<String> consulted, boolean followsNames) {
        long key =
                QuickHash.add(QuickHash.of(TopicReads.name(context) + ValidatedSources.isOn()), digests.ofGrammars());
        key = QuickHash.add(QuickHash.add(key, digests.of(read)), digests.of(consulted));
        return QuickHash.add(key + digests.ofLibraries(), followsNames ? digests.ofNames() : 0);
    }

    /** The files that the publication reads; empty if one of them has changed. */
    Optional<List<String>> read() {
        return holding.map(Basis::read);
    }

    /** The stored value, else a new one. */
    <T> T get(Derived<T> kind, Supplier<T> maker) {
        return holding.flatMap(basis -> load(cache, kind, context.name(), basis.key))
                .orElseGet(() -> {
                    T value = maker.get();
                    made.put(kind.name(), out -> {
                        out.number(kind.premise());
                        kind.writer().accept(value, out);
                    });
                    return value;
                });
    }

    /** Whether a value is stored that holds. */
    boolean has(Derived<?> kind) {
        return holding.flatMap(basis -> open(cache, kind, context.name(), basis.key))
                .isPresent();
    }

    /** A value of the publication that was saved under a key, whether or not the files are still those. */
    static <T> Optional<T> load(CacheFiles cache, Derived<T> kind, String context, long key) {
        return open(cache, kind, context, key).map(kind.reader());
    }

    /** At the start of that value. */
    private static Optional<CacheReader> open(CacheFiles cache, Derived<?> kind, String context, long key) {
        return cache.load(CacheFiles.name(kind.name(), context), Function.identity())
                .filter(in -> in.number() == key && in.number() == kind.premise());
    }

    /** Keeps the new values, and gives the key that they have. */
    long save(Publication publication) {
        Basis basis = holding.orElseGet(() -> {
            boolean hasMessages = !publication.messages().isEmpty();
            List<String> read = List.copyOf(publication.read());
            List<String> consulted = List.copyOf(publication.consulted());
            boolean followsNames = hasMessages || !consulted.isEmpty();
            Basis fresh = new Basis(key(read, consulted, followsNames), read, consulted, followsNames);
            cache.save(CacheFiles.name(READ, context.name()), fresh::write);
            return fresh;
        });
        made.forEach((kind, writer) -> cache.save(CacheFiles.name(kind, context.name()), out -> {
            out.number(basis.key);
            writer.accept(out);
        }));
        return basis.key;
    }
}
