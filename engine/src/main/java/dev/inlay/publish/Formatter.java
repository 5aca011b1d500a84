package dev.inlay.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.output.Fingerprint;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.Date;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.fop.apps.FOUserAgent;
import org.apache.fop.apps.FopConfParser;
import org.apache.fop.apps.FopFactory;
import org.apache.fop.apps.MimeConstants;
import org.apache.fop.area.AreaTreeHandler;
import org.apache.fop.events.Event;
import org.apache.fop.events.EventFormatter;
import org.apache.fop.events.model.EventSeverity;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;

/** Runs FOP on a stylesheet's result as it comes. FOP gets no files but those given, keeps no cache, and prints nothing. */
final class Formatter {
    private final Location map;
    private final Consumer<Message> messages;
    private int page;

    Formatter(Location map, Consumer<Message> messages) {
        this.map = map;
        this.messages = messages;
    }

    /** FOP's configuration. */
    static Tag configuration(Fonts fonts, boolean shaping) {
        Tag fop = new Tag("fop").set("version", "1.0");
        fop.add(new Tag("use-cache").add("false")).add(new Tag("strict-validation").add("false")).child("accessibility").set("keep-empty-tags", "false").add("true");
        fop.child("complex-scripts").set("disabled", String.valueOf(!shaping));
        fop.child("source-resolution").add("96");
        // This loader copies a PNG's data into the PDF, where the others decode it and compress it again.
        fop.child("image-loading").child("penalty").set("value", "-10000").set("class", "org.apache.xmlgraphics.image.loader.impl.ImageLoaderRawPNG");
        fop.child("renderers").child("renderer").set("mime", MimeConstants.MIME_PDF).add(fonts.configuration());
        return fop;
    }

    @SuppressWarnings("JavaUtilDate") // FOP takes no other.
    Optional<byte[]> format(Tag book, Stylesheet stylesheet, Tag configuration, PdfResources resources, Instant time) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(1 << 20);
        try {
            FopFactory factory = new FopConfParser(new ByteArrayInputStream(XmlBytes.of(configuration)), URI.create(PdfResources.PICTURE), resources).getFopFactoryBuilder().build();
            FOUserAgent agent = factory.newFOUserAgent();
            agent.setProducer("Inlay");
            agent.setCreator("Inlay");
            agent.setTitle(book.get("title"));
            agent.setAuthor(book.has("author") ? book.get("author") : null);
            agent.setCreationDate(Date.from(time));
            agent.getEventBroadcaster().addEventListener(this::heard);
            AreaTreeHandler areas = new AreaTreeHandler(agent, MimeConstants.MIME_PDF, out);
            agent.setFOEventHandlerOverride(areas);
            FoFilter filter = new FoFilter(factory.newFop(MimeConstants.MIME_PDF, agent, out).getDefaultHandler(), areas.getIDTracker());
            return stylesheet.run(book, filter, messages) ? Optional.of(steady(out.toByteArray())) : Optional.empty();
        } catch (Refusal refusal) {
            throw refusal;
        } catch (SAXException | IOException | RuntimeException e) {
            messages.accept(Message.of(PublishRule.PDF_FAILED, map, "the PDF could not be laid out after page " + page + ": " + e));
            return Optional.empty();
        }
    }

    private void heard(Event event) {
        String key = event.getEventKey();
        Location place = event.getParam("loc") instanceof Locator locator && locator.getSystemId() != null ? Location.of(locator.getSystemId()) : map;
        if (key.equals("endPage")) {
            page++;
        } else if (key.endsWith("Overflows") || key.endsWith("Overflow")) {
            String amount = event.getParam("overflowLength") instanceof Integer length && length < Integer.MAX_VALUE ? " by " + Lengths.number(length / 1000.0) + " pt" : "";
            messages.accept(Message.of(PublishRule.PDF_OVERFLOW, place, "something in this topic overflows its place in the PDF" + amount));
        } else if (key.equals("glyphNotAvailable")) {
            messages.accept(Message.of(PublishRule.MISSING_GLYPH, place, EventFormatter.format(event, Locale.ENGLISH)));
        } else if (event.getSeverity() == EventSeverity.ERROR) {
            boolean picture = key.startsWith("image") || key.startsWith("foreign") || event.getEventID().contains("SVG");
            messages.accept(Message.of(picture ? PublishRule.UNREADABLE_PICTURE : PublishRule.PDF_FAILED, place, EventFormatter.format(event, Locale.ENGLISH)));
        }
    }

    /** FOP draws a file's identifier from the clock or by chance; this draws it from the content. */
    private static byte[] steady(byte[] pdf) {
        int tail = Math.max(0, pdf.length - 512);
        Matcher id = Pattern.compile("/ID \\[<(\\p{XDigit}{32})> <(\\p{XDigit}{32})>]").matcher(new String(pdf, tail, pdf.length - tail, StandardCharsets.ISO_8859_1));
        if (id.find()) {
            byte[] own = UUID.nameUUIDFromBytes(Fingerprint.of(Arrays.copyOf(pdf, tail + id.start())).getBytes(UTF_8)).toString().replace("-", "").getBytes(UTF_8);
            System.arraycopy(own, 0, pdf, tail + id.start(1), own.length);
            System.arraycopy(own, 0, pdf, tail + id.start(2), own.length);
        }
        return pdf;
    }
}
