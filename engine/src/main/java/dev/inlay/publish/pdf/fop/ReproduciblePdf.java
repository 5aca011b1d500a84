package dev.inlay.publish.pdf.fop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.inlay.output.Fingerprint;
import dev.inlay.publish.tree.Tag;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.fop.apps.FOUserAgent;
import org.apache.fop.pdf.PDFDictionary;
import org.apache.fop.pdf.PDFDocument;
import org.apache.fop.pdf.PDFMetadata;
import org.apache.fop.pdf.PDFObject;
import org.apache.fop.pdf.PDFPage;
import org.apache.fop.pdf.PDFStructElem;
import org.apache.fop.render.intermediate.IFContext;
import org.apache.fop.render.intermediate.IFException;
import org.apache.fop.render.pdf.PDFDocumentHandler;
import org.jspecify.annotations.Nullable;

/** FOP's PDF writer, without the clock, the time zone and the chance that FOP would put in the file. */
final class ReproduciblePdf extends PDFDocumentHandler {
    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("'D:'uuuuMMddHHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final Pattern ID = Pattern.compile("/ID \\[<(\\p{XDigit}{32})> <(\\p{XDigit}{32})>]");
    private static final int TRAILER = 1 << 20;

    private final Tag book;
    private final @Nullable Instant time;

    ReproduciblePdf(FOUserAgent agent, Tag book, @Nullable Instant time) {
        super(new IFContext(agent));
        this.book = book;
        this.time = time;
    }

    @Override
    public void startDocument() throws IFException {
        super.startDocument();
        // Rules and backgrounds are then marked as artifacts.
        getUserAgent().setPdfUAEnabled(true);
        PDFDocument pdf = FopFields.get(PDFDocumentHandler.class, "pdfDoc", this);
        PDFDictionary info = new PDFDictionary();
        info.setDocument(pdf);
        info.setObjectNumber(pdf.getInfo().getObjectNumber());
        info.put("Title", book.get("title"));
        if (book.has("author")) {
            info.put("Author", book.get("author"));
        }
        info.put("Producer", "Inlay");
        if (time != null) {
            info.put("CreationDate", DATE.format(time));
        }
        // FOP always writes the date in the machine's zone, and has no way to exchange the object that holds it.
        List<PDFObject> pending = FopFields.get(PDFDocument.class, "objects", pdf);
        pending.replaceAll(object -> object.equals(pdf.getInfo()) ? info : object);

        PDFMetadata metadata = pdf.getFactory().makeMetadata(PdfUa.metadata(book), true);
        pdf.getRoot().setMetadata(metadata);
        PDFDictionary preferences = new PDFDictionary();
        preferences.put("DisplayDocTitle", true);
        pdf.getRoot().put("ViewerPreferences", preferences);
    }

    /** For a tagged PDF FOP says no, and so holds every page in memory until the contents know their last number. */
    @Override
    public boolean supportsPagesOutOfOrder() {
        return true;
    }

    /** Text that runs over a page's end may have been painted last part first; a screen reader must get it in order. */
    @Override
    public void endDocument() throws IFException {
        PDFDocument pdf = FopFields.get(PDFDocumentHandler.class, "pdfDoc", this);
        pdf.getStructureTreeElements().forEach(ReproduciblePdf::sortByPage);
        // FOP finds the fonts made here, and does not make them again.
        pdf.getResources().addFonts(pdf, getFontInfo());
        PdfUa.dropCidSets(FopFields.get(PDFDocument.class, "objects", pdf));
        super.endDocument();
    }

    private static void sortByPage(PDFStructElem element) {
        List<PDFObject> kids = requireNonNullElse(element.getKids(), List.of());
        if (kids.size() > 1 && kids.stream().noneMatch(PDFStructElem.class::isInstance)) {
            kids.sort(Comparator.comparingInt(
                    kid -> ((PDFDictionary) kid).get("Pg") instanceof PDFPage page ? page.getPageIndex() : 0));
        }
        for (PDFObject kid : kids) {
            if (kid instanceof PDFStructElem.Placeholder text) {
                sortByPage(text);
            }
        }
    }

    /** Draws the file's identifier from its content. */
    static byte[] identified(byte[] pdf) {
        int tail = Math.max(0, pdf.length - TRAILER);
        Matcher id = ID.matcher(new String(pdf, tail, pdf.length - tail, StandardCharsets.ISO_8859_1));
        if (id.find()) {
            byte[] own = UUID.nameUUIDFromBytes(Fingerprint.of(Arrays.copyOf(pdf, tail + id.start()))
                            .getBytes(UTF_8))
                    .toString()
                    .replace("-", "")
                    .getBytes(UTF_8);
            System.arraycopy(own, 0, pdf, tail + id.start(1), own.length);
            System.arraycopy(own, 0, pdf, tail + id.start(2), own.length);
        }
        return pdf;
    }
}
