package dev.inlay.resolve;

import dev.inlay.cache.CacheReader;
import dev.inlay.cache.CacheWriter;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * A kind of value that follows from one publication alone. It is kept between runs, so that a context which no edit has reached
 * need not be resolved to give it.
 *
 * @param name part of a file's name
 * @param premise a digest of whatever else the value depends on
 */
public record Derived<T>(
        String name, long premise, BiConsumer<T, CacheWriter> writer, Function<CacheReader, T> reader) {
    public Derived(String name, BiConsumer<T, CacheWriter> writer, Function<CacheReader, T> reader) {
        this(name, 0, writer, reader);
    }

    public static Derived<List<String>> ofTexts(String name) {
        return new Derived<>(name, (texts, out) -> out.list(texts, out::text), in -> in.list(in::text));
    }
}
