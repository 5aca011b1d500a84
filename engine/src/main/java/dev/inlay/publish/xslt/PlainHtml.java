package dev.inlay.publish.xslt;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.source.Tokens;
import java.util.ArrayDeque;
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
 * Serialises ordinary HTML as Saxon would, but without the filters and conversions that make up a third of its time for a page. It knows only elements
 * without a namespace, and printable text. At anything else it gives up, and the caller must use Saxon's serialiser.
 */
final class PlainHtml implements Receiver {
    private static final Set<String> VOID = Set.of("area", "br", "col", "img", "link", "meta", "track");

    /** The other elements that HTML 5 writes in a way of their own. */
    private static final Set<String> SPECIAL =
            Set.copyOf(Tokens.of("base basefont command embed frame hr input isindex keygen param source style wbr"));

    private static final char NO_BREAK_SPACE = 0xA0;
    private static final char DELETE = 0x7F;
    private static final char LINE_SEPARATOR = 0x2028;

    private final StringBuilder html = new StringBuilder(1 << 13);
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
                    .map(done -> done.html.toString().getBytes(UTF_8));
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
        if (html.isEmpty() && name.equals("html")) {
            html.append("<!DOCTYPE HTML>");
        }
        html.append('<').append(name);
        for (AttributeInfo attribute : attributes) {
            attribute(attribute.getNodeName().getDisplayName(), attribute.getValue());
        }
        html.append('>');
        open.push(name);
    }

    private void attribute(String name, String value) {
        html.append(' ').append(name);
        if (!value.equalsIgnoreCase(name)) {
            html.append("=\"");
            escape(value, true);
            html.append('"');
        } else if (!value.equals(name) || !(name.equals("hidden") || name.equals("defer"))) {
            // Which attributes are written without a value depends on the element.
            plain = false;
        }
    }

    @Override
    public void endElement() {
        String name = open.pop();
        if (!VOID.contains(name)) {
            html.append("</").append(name).append('>');
        }
    }

    @Override
    public void characters(UnicodeString text, net.sf.saxon.s9api.Location place, int properties) {
        if ("script".equals(open.peek())) {
            plain = false;
        }
        if (ReceiverOption.contains(properties, ReceiverOption.DISABLE_ESCAPING)) {
            html.append(text);
        } else {
            escape(text.toString(), false);
        }
    }

    private void escape(String text, boolean inAttribute) {
        int done = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > '>' && c < DELETE) {
                continue;
            }
            String reference = reference(c, inAttribute);
            if (reference != null) {
                if (inAttribute && text.startsWith("&{", i)) {
                    plain = false;
                }
                html.append(text.substring(done, i)).append(reference);
                done = i + 1;
            }
        }
        html.append(text.substring(done));
    }

    /** Null for a character that stands for itself. */
    private @Nullable String reference(char c, boolean inAttribute) {
        return switch (c) {
            case '&' -> "&amp;";
            case '<' -> inAttribute ? null : "&lt;";
            case '>' -> "&gt;";
            case '"' -> inAttribute ? "&#34;" : null;
            case NO_BREAK_SPACE -> "&nbsp;";
            default -> {
                boolean isLayout = !inAttribute && (c == '\n' || c == '\t');
                if ((c < ' ' && !isLayout) || (c >= DELETE && c < NO_BREAK_SPACE) || c == LINE_SEPARATOR) {
                    plain = false;
                }
                yield null;
            }
        };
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
