package dev.inlay.source;

/**
 * A 64-bit hash that is built up step by step, without allocation, for values that are hashed by the million. Order
 * counts. It guards against accidents, not against forgery.
 */
public final class QuickHash {
    public static final long START = 0xCBF29CE484222325L;

    /** The prime of FNV-1a. */
    private static final long PRIME = 0x100000001B3L;
    /** The golden ratio in 64 bits. */
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    private QuickHash() {}

    public static long of(String text) {
        return add(START, text);
    }

    public static long add(long digest, String text) {
        long hash = digest;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * PRIME;
        }
        return add(hash, text.length());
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
