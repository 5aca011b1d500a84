package dev.inlay.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Reads what a {@link CacheWriter} wrote. Only bytes that have passed their checksum get here. For one thread. */
public final class CacheReader {
    private final List<String> names = new ArrayList<>();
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
        position += Long.BYTES;
        return ByteBuffer.wrap(bytes).getLong(position - Long.BYTES);
    }

    public String text() {
        int length = count();
        position += length;
        return new String(bytes, position - length, length, UTF_8);
    }

    public String name() {
        int known = count();
        if (known > 0) {
            return names.get(known - 1);
        }
        String name = text();
        names.add(name);
        return name;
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
