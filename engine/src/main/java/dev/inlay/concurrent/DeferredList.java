package dev.inlay.concurrent;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Supplier;

/** An unmodifiable list whose items are made when they are first looked at. Safe for many threads. */
public final class DeferredList<T> extends AbstractList<T> implements RandomAccess {
    private final Once<List<T>> items;

    public DeferredList(Supplier<List<T>> maker) {
        this.items = new Once<>(maker);
    }

    @Override
    public T get(int index) {
        return items.get().get(index);
    }

    @Override
    public int size() {
        return items.get().size();
    }
}
