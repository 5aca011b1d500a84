package dev.inlay.publish.xslt;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.source.Tokens;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import net.sf.saxon.event.PipelineConfiguration;
import net.sf.saxon.event.Receiver;
import net.sf.saxon.event.ReceiverOption;
import net.sf.saxon.om.AttributeInfo;
import net.sf.saxon.om.AttributeMap;
import net.sf.saxon.om.NamespaceMap;
import net.sf.saxon.om.NodeName;
import net.sf.saxon.s9api.AbstractDestination;
import net.sf.saxon.serialize.SerializationProperties;
import net.sf.saxon.str.UnicodeString;
import net.sf.saxon.type.SchemaType;
import org.jspecify.annotations.Nullable;

/**
 * Serialises ordinary HTML as Saxon would, but without the filters and conversions that slow that one down. It knows only elements
 * without a namespace, and printable text. At anything else it gives up, and the caller must use Saxon's serialiser.
 */
final class PlainHtml implements Receiver {
    private static final Set<String> VOID = Set.of("area", "br", "col", "img", "link", "meta", "track");

    /** The other elements that HTML 5 writes in a way of their own. */
    private static final Set<String> SPECIAL =
            Set.copyOf(Tokens.of("base basefont command embed frame hr input isindex keygen param source style wbr"));

    /** Which bytes of UTF-8 may start a character that does not stand for itself. */
    private static final boolean[] MAY_DIFFER = new boolean[1 << Byte.SIZE];

    static {
        Arrays.fill(MAY_DIFFER, 0, ' ', true);
        for (int first : new int[] {'&', '<', '>', '"', 0x7F, 0xC2, 0xE2}) {
            MAY_DIFFER[first] = true;
        }
    }

    private byte[] html = new byte[1 << 13];
    private int size;
    private final Deque<String> open = new ArrayDeque<>();
    private PipelineConfiguration pipeline;
    private boolean plain = true;

    private PlainHtml(PipelineConfiguration pipeline) {
        this.pipeline = pipeline;
    }

    /** Where a transformation can send its result. */
    static final class Result extends AbstractDestination {
        private @Nullable PlainHtml receiver;

        @Override
        public Receiver getReceiver(PipelineConfiguration pipeline, SerializationProperties properties) {
            receiver = new PlainHtml(pipeline);
            return properties.makeSequenceNormalizer(receiver);
        }

        @Override
        public void close() {}

        /** Empty if it gave up. */
        Optional<byte[]> bytes() {
            return Optional.ofNullable(receiver)
                    .filter(done -> done.plain)
                    .map(done -> Arrays.copyOf(done.html, done.size));
        }
    }

    @Override
    public void startElement(
            NodeName element,
            SchemaType type,
            AttributeMap attributes,
            NamespaceMap namespaces,
            net.sf.saxon.s9api.Location place,
            int properties) {
        String name = element.getLocalPart();
        if (!namespaces.isEmpty() || SPECIAL.contains(name)) {
            plain = false;
        }
        if (size == 0 && name.equals("html")) {
            write("<!DOCTYPE HTML>");
        }
        write('<');
        write(name);
        for (AttributeInfo attribute : attributes) {
            attribute(attribute.getNodeName().getDisplayName(), attribute.getValue());
        }
        write('>');
        open.push(name);
    }

    private void attribute(String name, String value) {
        write(' ');
        write(name);
        if (!value.equalsIgnoreCase(name)) {
            write('=');
            write('"');
            escape(value, true);
            write('"');
        } else if (!value.equals(name) || !(name.equals("hidden") || name.equals("defer"))) {
            // Which attributes are written without a value depends on the element.
            plain = false;
        }
    }

    @Override
    public void endElement() {
        String name = open.pop();
        if (!VOID.contains(name)) {
            write('<');
            write('/');
            write(name);
            write('>');
        }
    }

    @Override
    public void characters(UnicodeString text, net.sf.saxon.s9api.Location place, int properties) {
        if ("script".equals(open.peek())) {
            plain = false;
        }
        if (ReceiverOption.contains(properties, ReceiverOption.DISABLE_ESCAPING)) {
            write(text.toString());
        } else {
            escape(text.toString(), false);
        }
    }

    private void escape(String text, boolean inAttribute) {
        byte[] bytes = text.getBytes(UTF_8);
        int done = 0;
        for (int i = 0; i < bytes.length; i++) {
            if (MAY_DIFFER[bytes[i] & 0xFF]) {
                char c = characterAt(bytes, i);
                String reference = reference(c, inAttribute);
                if (reference != null) {
                    write(bytes, done, i);
                    write(reference);
                    done = i + (bytes[i] < 0 ? 2 : 1);
                    plain &= !(inAttribute && c == '&' && done < bytes.length && bytes[done] == '{');
                }
            }
        }
        write(bytes, done, bytes.length);
    }

    private static char characterAt(byte[] bytes, int at) {
        return bytes[at] >= 0
                ? (char) bytes[at]
                : new String(bytes, at, Math.min(3, bytes.length - at), UTF_8).charAt(0);
    }

    /** Null for a character that stands for itself. */
    private @Nullable String reference(char c, boolean inAttribute) {
        return switch (c) {
            case '&' -> "&amp;";
            case '<' -> inAttribute ? null : "&lt;";
            case '>' -> "&gt;";
            case '"' -> inAttribute ? "&#34;" : null;
            case '\u00A0' -> "&nbsp;";
            default -> {
                boolean isLayout = !inAttribute && (c == '\n' || c == '\t');
                plain &= isLayout || !(Character.isISOControl(c) || c == '\u2028');
                yield null;
            }
        };
    }

    private void write(char ascii) {
        makeRoom(1);
        html[size++] = (byte) ascii;
    }

    private void write(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        write(bytes, 0, bytes.length);
    }

    private void write(byte[] bytes, int from, int to) {
        makeRoom(to - from);
        System.arraycopy(bytes, from, html, size, to - from);
        size += to - from;
    }

    private void makeRoom(int more) {
        if (size + more > html.length) {
            html = Arrays.copyOf(html, 2 * (size + more));
        }
    }

    @Override
    public void processingInstruction(
            String target, UnicodeString data, net.sf.saxon.s9api.Location place, int properties) {
        plain = false;
    }

    @Override
    public void comment(UnicodeString text, net.sf.saxon.s9api.Location place, int properties) {
        plain = false;
    }

    @Override
    public void setPipelineConfiguration(PipelineConfiguration other) {
        pipeline = other;
    }

    @Override
    public PipelineConfiguration getPipelineConfiguration() {
        return pipeline;
    }

    @Override
    public void setSystemId(String id) {}

    @Override
    public String getSystemId() {
        return "";
    }

    @Override
    public void open() {}

    @Override
    public void startDocument(int properties) {}

    @Override
    public void endDocument() {}

    @Override
    public void setUnparsedEntity(String name, String systemId, String publicId) {}

    @Override
    public void close() {}
}
