package dev.inlay.cache;

import dev.inlay.source.QuickHash;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Named files that are kept between runs. Safe for many threads. */
public interface CacheFiles {
    /** The name of a context's file of some kind. A context's own name may not suit every file system. */
    static String name(String kind, String context) {
        return kind + "-" + Long.toHexString(QuickHash.of(context));
    }

    /** Whether a later run can get what is saved. */
    boolean remembers();

    /** One of the files, if it is there and intact. */
    <T> Optional<T> load(String name, Function<CacheReader, T> reader);

    void save(String name, Consumer<CacheWriter> writer);
}
