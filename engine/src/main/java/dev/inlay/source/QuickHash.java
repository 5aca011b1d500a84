package dev.inlay.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * A 64-bit hash that is built up step by step, for values that are hashed by the million. Order
 * counts. It guards against accidents, not against forgery.
 */
public final class QuickHash {
    public static final long START = 0xCBF29CE484222325L;

    /** The prime of FNV-1a. */
    private static final long PRIME = 0x100000001B3L;
    /** The golden ratio in 64 bits. */
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    /** From this length on, the processor's checksums are quicker than a loop. */
    private static final int LONG_TEXT = 64;

    private QuickHash() {}

    public static long of(String text) {
        return add(START, text);
    }

    /** Of a short stretch of characters. */
    public static long of(char[] text, int from, int to) {
        long hash = START;
        for (int i = from; i < to; i++) {
            hash = (hash ^ text[i]) * PRIME;
        }
        return hash ^ (hash >>> Integer.SIZE);
    }

    public static long add(long digest, String text) {
        if (text.length() >= LONG_TEXT) {
            return add(digest, checksums(text.getBytes(UTF_8)));
        }
        long hash = digest;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * PRIME;
        }
        return add(hash, text.length());
    }

    private static long checksums(byte[] bytes) {
        CRC32 first = new CRC32();
        CRC32C second = new CRC32C();
        first.update(bytes, 0, bytes.length);
        second.update(bytes, 0, bytes.length);
        return add(first.getValue() << Integer.SIZE | second.getValue(), bytes.length);
    }

    public static long add(long digest, long value) {
        long hash = (digest ^ (digest >>> Integer.SIZE)) * SPREAD;
        hash = (hash ^ (hash >>> Integer.SIZE) ^ value) * SPREAD;
        return hash ^ (hash >>> Integer.SIZE);
    }

    public static long add(long digest, Iterable<String> texts) {
        long hash = digest;
        int count = 0;
        for (String text : texts) {
            hash = add(hash, text);
            count++;
        }
        return add(hash, count);
    }
}
