package dev.inlay.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Tells whether content changed: two different 32-bit checksums and the length. The processor computes both, where a
 * cryptographic hash would cost more than the pages that it saves. It guards against accidents, not against forgery.
 */
public final class Fingerprint {
    private final CRC32 first = new CRC32();
    private final CRC32C second = new CRC32C();
    private long length;

    public static String of(byte[] bytes) {
        return new Fingerprint().update(bytes).toString();
    }

    /** Of the bytes that remain in a buffer, which is left as it is. */
    public static String of(ByteBuffer bytes) {
        Fingerprint all = new Fingerprint();
        all.first.update(bytes.duplicate());
        all.second.update(bytes.duplicate());
        all.length = bytes.remaining();
        return all.toString();
    }

    /** Adds one value. Values keep their bounds: "ab", "c" differs from "a", "bc". */
    public Fingerprint add(String text) {
        return add(text.getBytes(UTF_8));
    }

    public Fingerprint add(byte[] bytes) {
        update(bytes);
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            first.update(bytes.length >>> shift);
            second.update(bytes.length >>> shift);
        }
        return this;
    }

    private Fingerprint update(byte[] bytes) {
        first.update(bytes, 0, bytes.length);
        second.update(bytes, 0, bytes.length);
        length += bytes.length;
        return this;
    }

    /** The two checksums, without the length. */
    long value() {
        return first.getValue() << Integer.SIZE | second.getValue();
    }

    @Override
    public String toString() {
        return Long.toHexString(value()) + "-" + Long.toHexString(length);
    }
}
