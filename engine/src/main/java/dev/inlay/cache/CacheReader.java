package dev.inlay.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link CacheWriter} wrote. Only bytes that have passed their checksum get here. For one thread. */
public final class CacheReader {
    /** The table of a file's names, which its blocks share. Threads may race to fill a slot, and then fill it alike. */
    private static final class Names {
        private final int[] starts;
        private final @Nullable String[] texts;
        private final @Nullable Object[] made;

        Names(int size) {
            starts = new int[size];
            texts = new String[size];
            made = new Object[size];
        }
    }

    private final byte[] bytes;
    private final Names names;
    private int position;

    private CacheReader(byte[] bytes, Names names, int position) {
        this.bytes = bytes;
        this.names = names;
        this.position = position;
    }

    static CacheReader of(byte[] bytes) {
        CacheReader table = new CacheReader(bytes, new Names(0), bytes.length - Integer.BYTES);
        table.position = table.offset();
        Names names = new Names(table.count());
        for (int i = 0; i < names.starts.length; i++) {
            names.starts[i] = table.position;
            int length = table.count();
            table.position += length;
        }
        return new CacheReader(bytes, names, 0);
    }

    private int offset() {
        int value = 0;
        for (int i = 0; i < Integer.BYTES; i++) {
            value = value << Byte.SIZE | Byte.toUnsignedInt(bytes[position++]);
        }
        return value;
    }

    public boolean flag() {
        return count() == 1;
    }

    public byte[] bytes() {
        int length = count();
        position += length;
        return Arrays.copyOfRange(bytes, position - length, position);
    }

    /** Steps over a block. It is read each time that it is asked for, by any thread. */
    public <T> Supplier<T> block(Function<CacheReader, T> reader) {
        int start = position + Integer.BYTES;
        position = offset();
        return () -> reader.apply(new CacheReader(bytes, names, start));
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
        for (int i = 0; i < values.length; i++) {
            values[i] = number();
        }
        return values;
    }

    public String text() {
        int length = count();
        position += length;
        return new String(bytes, position - length, length, UTF_8);
    }

    public String name() {
        return name(count());
    }

    private String name(int index) {
        String text = names.texts[index];
        if (text == null) {
            text = new CacheReader(bytes, names, names.starts[index]).text();
            names.texts[index] = text;
        }
        return text;
    }

    /** A name as an immutable object, which is made once for each name in a file. */
    public <T> T name(Class<T> kind, Function<String, T> maker) {
        int index = count();
        Object known = names.made[index];
        if (known == null || known.getClass() != kind) {
            known = maker.apply(name(index));
            names.made[index] = known;
        }
        return kind.cast(known);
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
