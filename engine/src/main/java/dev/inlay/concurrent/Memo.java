package dev.inlay.concurrent;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** A value for each key, made {@link Once}. Making one holds up only those who need that very value. */
public final class Memo<K, V> {
    private final Map<K, Once<V>> values = new ConcurrentHashMap<>();

    public V get(K key, Function<K, V> maker) {
        Once<V> value = values.get(key);
        if (value == null) {
            value = values.computeIfAbsent(key, absent -> new Once<>(() -> maker.apply(key)));
        }
        return value.get();
    }
}
