package dev.inlay.publish.html;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.inlay.message.Message;
import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.xslt.Stylesheet;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * The HTML of content that several contexts publish alike, made once and put into each one's frame. Only Inlay's own
 * stylesheet is known to set content without looking at its frame. Safe for many threads.
 */
public final class SharedHtml {
    /** No frame can hold this: text has its brackets escaped, and an attribute its quotation marks. */
    private static final String PLACE = "<\">";

    private final Map<String, byte[]> made = new ConcurrentHashMap<>();
    private final AtomicLong room = new AtomicLong(Runtime.getRuntime().maxMemory() / 16);

    /** The page of a frame and its content; empty if the stylesheet failed. */
    Optional<byte[]> page(
            Stylesheet stylesheet, Tag frame, Tag content, String fingerprint, Consumer<Message> messages) {
        Optional<byte[]> inner = Optional.ofNullable(made.get(fingerprint))
                .or(() -> stylesheet.run(content, Map.of(), messages).map(html -> remembered(fingerprint, html)));
        frame.child("content").child("embed").add(PLACE);
        return inner.flatMap(html -> stylesheet.run(frame, Map.of(), messages).map(outer -> joined(outer, html)));
    }

    private byte[] remembered(String fingerprint, byte[] html) {
        if (room.addAndGet(-html.length) > 0) {
            made.put(fingerprint, html);
        }
        return html;
    }

    private static byte[] joined(byte[] outer, byte[] inner) {
        int at = new String(outer, ISO_8859_1).indexOf(PLACE);
        int after = at + PLACE.length();
        return ByteBuffer.allocate(outer.length - PLACE.length() + inner.length)
                .put(outer, 0, at)
                .put(inner)
                .put(outer, after, outer.length - after)
                .array();
    }
}
