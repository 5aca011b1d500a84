package dev.inlay.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Reads what a {@link CacheWriter} wrote. Only bytes that have passed their checksum get here. For one thread. */
public final class CacheReader {
    private final List<String> names = new ArrayList<>();
    private final List<Object> made = new ArrayList<>();
    private final byte[] bytes;
    private int position;

    CacheReader(byte[] bytes) {
        this.bytes = bytes;
    }

    public int count() {
        int value = 0;
        for (int shift = 0; ; shift += CacheWriter.BITS) {
            byte next = bytes[position++];
            value |= (next & (CacheWriter.MORE - 1)) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    public long number() {
        long value = 0;
        for (int i = 0; i < Long.BYTES; i++) {
            value = value << Byte.SIZE | Byte.toUnsignedLong(bytes[position++]);
        }
        return value;
    }

    public long[] numbers() {
        long[] values = new long[count()];
        Arrays.setAll(values, i -> number());
        return values;
    }

    public String text() {
        int length = count();
        position += length;
        return new String(bytes, position - length, length, UTF_8);
    }

    public String name() {
        return names.get(indexOfName());
    }

    /** A name as an object, which is made once for each name in a file. */
    public <T> T name(Class<T> kind, Function<String, T> maker) {
        int index = indexOfName();
        if (!kind.isInstance(made.get(index))) {
            made.set(index, maker.apply(names.get(index)));
        }
        return kind.cast(made.get(index));
    }

    private int indexOfName() {
        int known = count();
        if (known > 0) {
            return known - 1;
        }
        String name = text();
        names.add(name);
        made.add(name);
        return names.size() - 1;
    }

    public List<String> names() {
        return list(this::name);
    }

    public <T> List<T> list(Supplier<T> reader) {
        int size = count();
        List<T> items = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            items.add(reader.get());
        }
        return items;
    }
}
