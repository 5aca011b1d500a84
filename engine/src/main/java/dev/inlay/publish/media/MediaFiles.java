package dev.inlay.publish.media;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.git.StandIn;
import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.output.Fingerprint;
import dev.inlay.output.Output;
import dev.inlay.publish.settings.PublishRule;
import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.tree.XmlBytes;
import dev.inlay.source.Address;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.Sources;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The pictures and other files of a publication, read only through its sources. Safe for many threads. */
public final class MediaFiles {
    /** Starts the address under which the PDF formatter asks for a picture. */
    public static final String SCHEME = "picture:/";

    private static final Pattern DATA = Pattern.compile("(?is)\\s*data:image/([\\w.+-]+)([^,]*),(.*)");
    private static final String DECODED = "data:";

    private final Sources sources;
    private final boolean trusted;
    private final Consumer<Message> messages;
    private final Map<String, Optional<Bitmap>> bitmaps = new ConcurrentHashMap<>();

    /** The pictures that addresses hold, under names that no file of a doc repo has. */
    private final Map<String, byte[]> decoded = new ConcurrentHashMap<>();

    public MediaFiles(Sources sources, boolean trusted, Consumer<Message> messages) {
        this.sources = sources;
        this.trusted = trusted;
        this.messages = messages;
    }

    /** Whether browsers need it as a PNG. */
    public static boolean needsConverting(String path) {
        return Address.extension(path).startsWith("tif");
    }

    public static boolean isData(String href) {
        return href.stripLeading().regionMatches(true, 0, DECODED, 0, DECODED.length());
    }

    /** Takes the picture out of a data address (RFC 2397), and gives the name under which it is read like a file. */
    public Optional<String> decode(String href) {
        Matcher data = DATA.matcher(href);
        if (!data.matches()) {
            return Optional.empty();
        }
        try {
            String text = Address.decode(data.group(3));
            byte[] bytes = data.group(2).toLowerCase(Locale.ROOT).endsWith(";base64")
                    ? Base64.getMimeDecoder().decode(text)
                    : text.getBytes(UTF_8);
            String name = DECODED + Fingerprint.of(bytes) + "." + data.group(1).toLowerCase(Locale.ROOT);
            decoded.putIfAbsent(name, bytes);
            return Optional.of(name);
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }

    /** A decoded picture as an address that a page can hold; empty if it is a drawing that cannot be checked. */
    public Optional<String> dataAddress(String source) {
        String type = source.substring(source.indexOf('.') + 1);
        Optional<byte[]> bytes = type.startsWith("svg") ? drawing(source).map(XmlBytes::of) : Optional.of(read(source));
        return bytes.map(
                all -> "data:image/" + type + ";base64," + Base64.getEncoder().encodeToString(all));
    }

    public boolean exists(String source) {
        return decoded.containsKey(source) || sources.exists(source);
    }

    /** A file's bytes. A stand-in for them is reported, so that nothing is drawn from one in silence. */
    public byte[] read(String source) {
        byte[] known = decoded.get(source);
        if (known != null) {
            return known;
        }
        try {
            byte[] bytes = sources.read(source);
            if (StandIn.is(bytes)) {
                messages.accept(StandIn.fault(source, bytes));
            }
            return bytes;
        } catch (IOException e) {
            throw Refusal.of(
                    "cannot read " + source + ": " + e.getMessage(),
                    "Check that the file is there and may be read, then build again.");
        }
    }

    /** Whether the clone has only a stand-in for a file, which is then reported. */
    public boolean isStandIn(String source) {
        return StandIn.is(read(source));
    }

    /** Copies a file as it is. */
    public void copyUnchanged(String path, String source, Output out) {
        byte[] bytes = read(source);
        if (!StandIn.is(bytes)) {
            out.write(path, bytes);
        }
    }

    public Optional<Bitmap> bitmap(String source) {
        return bitmaps.computeIfAbsent(source, path -> Bitmap.of(read(path)));
    }

    public Optional<Element> xml(String source) {
        Documents documents = new Documents(sources, List.of());
        return (decoded.containsKey(source)
                        ? documents.parse("picture.svg", new String(read(source), UTF_8))
                        : documents.get(source))
                .root();
    }

    /** An SVG file, with nothing in it that runs or loads anything. */
    public Optional<Tag> drawing(String source) {
        return xml(source)
                .filter(root -> root.namespace().equals(Svg.NAMESPACE))
                .map(this::drawing);
    }

    public Tag drawing(Element svg) {
        return new Svg(trusted, messages, this::embedded).clean(svg);
    }

    /** Copies a file for a browser. */
    public void copy(String path, String source, Output out) {
        byte[] bytes = read(source);
        if (StandIn.is(bytes)) {
            return;
        }
        String extension = Address.extension(path);
        if (extension.startsWith("svg") && !trusted) {
            drawing(source)
                    .ifPresentOrElse(
                            svg -> out.write(path, XmlBytes.of(svg)),
                            () -> messages.accept(
                                    Message.of(
                                            PublishRule.UNREADABLE_PICTURE,
                                            Location.of(source),
                                            "this is not well-formed, uncompressed SVG, so it cannot be checked for scripts and is left out")));
            return;
        }
        out.write(path, bytes);
        Fingerprint input = new Fingerprint();
        if (needsConverting(path) && !out.keep(path + ".png", input.add(bytes))) {
            Bitmap.png(bytes).ifPresent(png -> out.write(path + ".png", input, png));
        }
    }

    /** A picture of the doc repo that a drawing refers to, as a data address. */
    private Optional<String> embedded(Element from, String href) {
        return beside(from.origin().file(), href)
                .filter(sources::exists)
                .flatMap(path -> Bitmap.portable(read(path)))
                .map(bytes -> "data:image/" + (bytes[0] == (byte) 0xFF ? "jpeg" : "png") + ";base64,"
                        + Base64.getEncoder().encodeToString(bytes));
    }

    /** The path that a relative address in a file leads to; empty if it is not relative or leaves the doc repo. */
    public static Optional<String> beside(String file, String href) {
        return Address.isExternal(href)
                ? Optional.empty()
                : Optional.of(Address.of(file, href.split("[?#]", 2)[0]))
                        .filter(address -> !address.leavesRepo())
                        .map(Address::file);
    }
}
