package dev.inlay.publish.pdf.fop;

import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.publish.media.MediaFiles;
import dev.inlay.publish.pdf.font.Fonts;
import dev.inlay.publish.settings.PublishRule;
import dev.inlay.publish.tree.Lengths;
import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.tree.XmlBytes;
import dev.inlay.publish.xslt.Stylesheet;
import dev.inlay.source.Address;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.fop.apps.FOUserAgent;
import org.apache.fop.apps.FopConfParser;
import org.apache.fop.apps.FopFactory;
import org.apache.fop.apps.MimeConstants;
import org.apache.fop.area.AreaTreeHandler;
import org.apache.fop.events.Event;
import org.apache.fop.events.EventFormatter;
import org.apache.fop.events.model.EventSeverity;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;

/** Runs FOP on a stylesheet's result as it comes. FOP gets no files but those given, keeps no cache, and prints nothing. */
public final class Formatter {
    private final Location map;
    private final Consumer<Message> messages;

    public Formatter(Location map, Consumer<Message> messages) {
        this.map = map;
        this.messages = messages;
    }

    /** FOP's configuration. */
    public static Tag configuration(Fonts fonts, boolean shaping) {
        Tag fop = new Tag("fop").set("version", "1.0");
        fop.add(new Tag("use-cache").add("false"))
                .add(new Tag("strict-validation").add("false"))
                .child("accessibility")
                .set("keep-empty-tags", "false")
                .add("true");
        fop.child("complex-scripts").set("disabled", String.valueOf(!shaping));
        fop.child("source-resolution").add("96");
        // This loader copies a PNG's data into the PDF, where the others decode it and compress it again.
        fop.child("image-loading")
                .child("penalty")
                .set("value", "-10000")
                .set("class", "org.apache.xmlgraphics.image.loader.impl.ImageLoaderRawPNG");
        fop.child("renderers")
                .child("renderer")
                .set("mime", MimeConstants.MIME_PDF)
                .add(fonts.configuration());
        return fop;
    }

    public Optional<byte[]> format(
            Tag book,
            Stylesheet stylesheet,
            Tag configuration,
            PdfResources resources,
            @Nullable Instant time,
            boolean shaping) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(1 << 20);
        try {
            FopFactory factory = new FopConfParser(
                            new ByteArrayInputStream(XmlBytes.of(configuration)),
                            URI.create(MediaFiles.SCHEME),
                            resources)
                    .getFopFactoryBuilder()
                    .build();
            FOUserAgent agent = factory.newFOUserAgent();
            ReproduciblePdf writer = new ReproduciblePdf(agent, book, time);

            agent.getEventBroadcaster().addEventListener(this::heard);
            writer.getConfigurator().configure(writer);
            Painter painter = new Painter(agent, stylesheet.isOwn() && !shaping);
            painter.setDocumentHandler(writer);
            agent.setStructureTreeEventHandler(writer.getStructureTreeEventHandler());
            AreaTreeHandler areas = painter.layout(out);
            agent.setFOEventHandlerOverride(areas);
            FoFilter filter = new FoFilter(
                    factory.newFop(MimeConstants.MIME_PDF, agent, out).getDefaultHandler(), areas.getIDTracker());
            List<Message> said = new ArrayList<>();
            boolean done;
            try (SaxPipe pipe = new SaxPipe(filter)) {
                done = stylesheet.run(book, pipe, said::add);
            }
            said.stream()
                    .filter(message -> filter.failure().isEmpty() || message.rule() != PublishRule.STYLESHEET_ERROR)
                    .forEach(messages);
            filter.failure()
                    .ifPresent(why -> messages.accept(Message.of(
                            PublishRule.PDF_FAILED,
                            filter.source().map(Location::of).orElse(map),
                            "the PDF could not be laid out, at or shortly before this topic: " + why)));
            return done && filter.failure().isEmpty()
                    ? Optional.of(ReproduciblePdf.identified(out.toByteArray()))
                    : Optional.empty();
        } catch (SAXException | IOException e) {
            messages.accept(
                    Message.of(PublishRule.PDF_FAILED, map, "the PDF could not be laid out: " + e.getMessage()));
            return Optional.empty();
        }
    }

    private void heard(Event event) {
        String key = event.getEventKey();
        Location place = event.getParam("loc") instanceof Locator locator && locator.getSystemId() != null
                ? Location.of(locator.getSystemId())
                : map;
        if (key.endsWith("Overflows") || key.endsWith("Overflow")) {
            String amount = event.getParam("overflowLength") instanceof Integer length && length < Integer.MAX_VALUE
                    ? " by " + Lengths.number(length / 1000.0) + " pt"
                    : "";
            messages.accept(Message.of(
                    PublishRule.PDF_OVERFLOW,
                    place,
                    "something in this topic overflows its place in the PDF" + amount));
        } else if (key.equals("glyphNotAvailable")) {
            messages.accept(Message.of(PublishRule.MISSING_GLYPH, place, EventFormatter.format(event, Locale.ENGLISH)));
        } else if (key.startsWith("image") && event.getParam("uri") instanceof String uri) {
            messages.accept(Message.of(
                    PublishRule.UNREADABLE_PICTURE,
                    place,
                    Address.decode(uri.replace(MediaFiles.SCHEME, ""))
                            + " is damaged, or is no bitmap of the doc repo"));
        } else if (event.getSeverity() == EventSeverity.ERROR) {
            boolean picture = key.startsWith("image")
                    || key.startsWith("foreign")
                    || event.getEventID().contains("SVG");
            messages.accept(Message.of(
                    picture ? PublishRule.UNREADABLE_PICTURE : PublishRule.PDF_FAILED,
                    place,
                    EventFormatter.format(event, Locale.ENGLISH)));
        }
    }
}
