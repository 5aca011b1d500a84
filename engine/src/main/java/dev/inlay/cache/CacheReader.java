package dev.inlay.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link CacheWriter} wrote. Only bytes that have passed their checksum get here. For one thread. */
public final class CacheReader {
    /** What all readers of one file share. Threads may race to fill a slot of its names, and then fill it alike. */
    private static final class Shared {
        private final byte[] head;
        private final ByteBuffer file;
        private final int[] starts;
        private final @Nullable String[] texts;
        private final @Nullable Object[] made;

        Shared(byte[] head, ByteBuffer file, int names) {
            this.head = head;
            this.file = file;
            starts = new int[names];
            texts = new String[names];
            made = new Object[names];
        }
    }

    private final byte[] bytes;
    private final Shared shared;
    private int position;

    private CacheReader(byte[] bytes, Shared shared, int position) {
        this.bytes = bytes;
        this.shared = shared;
        this.position = position;
    }

    static CacheReader of(ByteBuffer file) {
        byte[] head = new byte[file.getInt(file.limit() - Integer.BYTES)];
        file.get(0, head);
        CacheReader table =
                new CacheReader(head, new Shared(head, file, 0), file.getInt(file.limit() - 2 * Integer.BYTES));
        Shared shared = new Shared(head, file, table.count());
        for (int i = 0; i < shared.starts.length; i++) {
            shared.starts[i] = table.position;
            int length = table.count();
            table.position += length;
        }
        return new CacheReader(head, shared, 0);
    }

    private int blockLength() {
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
        int length = blockLength();
        int start = position;
        position += length;
        return () -> reader.apply(new CacheReader(bytes, shared, start));
    }

    /** The same for values that were put aside. */
    public <T> Supplier<T> aside(Function<CacheReader, T> reader) {
        int offset = count();
        int length = count();
        Shared from = shared;
        return () -> {
            byte[] own = new byte[length];
            from.file.get(from.head.length + offset, own);
            return reader.apply(new CacheReader(own, from, 0));
        };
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
        String text = shared.texts[index];
        if (text == null) {
            text = new CacheReader(shared.head, shared, shared.starts[index]).text();
            shared.texts[index] = text;
        }
        return text;
    }

    /** A name as an immutable object, which is made once for each name in a file. */
    public <T> T name(Class<T> kind, Function<String, T> maker) {
        int index = count();
        Object known = shared.made[index];
        if (known == null || known.getClass() != kind) {
            known = maker.apply(name(index));
            shared.made[index] = known;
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
