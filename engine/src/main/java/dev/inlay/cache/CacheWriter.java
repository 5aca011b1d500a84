package dev.inlay.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Writes values in the cache's binary form, which {@link CacheReader} reads in the same order. For one thread. */
public final class CacheWriter {
    static final int BITS = 7;
    static final int MORE = 1 << BITS;

    private static final class Annex extends ByteArrayOutputStream {
        ByteBuffer contents() {
            return ByteBuffer.wrap(buf, 0, count);
        }
    }

    private final Map<String, Integer> names = new LinkedHashMap<>();
    private final Annex annex = new Annex();
    private byte[] bytes = new byte[1 << 12];
    private int size;

    /** A number that is not negative, in as many bytes as it needs. */
    public void count(int value) {
        makeRoom(Integer.BYTES + 1);
        int rest = value;
        for (; rest >= MORE; rest >>>= BITS) {
            bytes[size++] = (byte) (rest | MORE);
        }
        bytes[size++] = (byte) rest;
    }

    public void number(long value) {
        makeRoom(Long.BYTES);
        for (int shift = Long.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
            bytes[size++] = (byte) (value >>> shift);
        }
    }

    public void numbers(long[] values) {
        count(values.length);
        for (long value : values) {
            number(value);
        }
    }

    public void text(String text) {
        bytes(text.getBytes(UTF_8));
    }

    /** A text that is likely to come again. It is stored once, in a table at the end. */
    public void name(String name) {
        Integer known = names.get(name);
        if (known == null) {
            known = names.size();
            names.put(name, known);
        }
        count(known);
    }

    public void flag(boolean value) {
        count(value ? 1 : 0);
    }

    /** Values that the reader can step over, and read when they are needed. */
    public void block(Runnable writer) {
        int start = size;
        makeRoom(Integer.BYTES);
        size += Integer.BYTES;
        writer.run();
        ByteBuffer.wrap(bytes).putInt(start, size - start - Integer.BYTES);
    }

    /** The same for values that are large and seldom needed. They lie in an annex, which is not loaded with the rest. */
    public void aside(Runnable writer) {
        int start = size;
        writer.run();
        int length = size - start;
        int offset = annex.size();
        annex.write(bytes, start, length);
        size = start;
        count(offset);
        count(length);
    }

    public void names(Collection<String> all) {
        list(all, this::name);
    }

    public <T> void list(Collection<T> items, Consumer<T> writer) {
        count(items.size());
        items.forEach(writer);
    }

    public void bytes(byte[] more) {
        count(more.length);
        makeRoom(more.length);
        System.arraycopy(more, 0, bytes, size, more.length);
        size += more.length;
    }

    /** A file: the values, the table of names, the annex, and where the last two start. */
    static byte[] bytesOf(Consumer<CacheWriter> writer) {
        CacheWriter out = new CacheWriter();
        writer.accept(out);
        int table = out.size;
        out.list(out.names.keySet(), out::text);
        ByteBuffer file = ByteBuffer.allocate(out.size + out.annex.size() + 2 * Integer.BYTES);
        return file.put(out.bytes, 0, out.size)
                .put(out.annex.contents())
                .putInt(table)
                .putInt(out.size)
                .array();
    }

    private void makeRoom(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * bytes.length));
        }
    }
}
