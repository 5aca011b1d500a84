package dev.inlay.publish.pdf.fop;

import dev.inlay.publish.media.Svg;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.apache.fop.area.IDTracker;
import org.apache.fop.area.PageViewport;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.LocatorImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Stands between a stylesheet and FOP, which lays out each run of pages as soon as it ends. By the index, the pages of
 * its terms are known, so a page that would be listed twice for one term is left out.
 *
 * <p>Batik and FOP's extensions open addresses by themselves, so none gets through from a user's stylesheet either.
 */
final class FoFilter extends XMLFilterImpl {
    private static final String FO = "http://www.w3.org/1999/XSL/Format";
    private static final String INLAY = "urn:inlay";

    private final IDTracker ids;
    private final Set<String> listed = new HashSet<>();
    private final LocatorImpl place = new LocatorImpl();
    private int skipped;
    private @Nullable String failure;
    private @Nullable StringBuilder style;

    FoFilter(ContentHandler formatter, IDTracker ids) {
        this.ids = ids;
        setContentHandler(formatter);
    }

    /** FOP then names the source topic in its complaints, where it would name a line of the stylesheet. */
    @Override
    public void setDocumentLocator(Locator stylesheet) {
        super.setDocumentLocator(place);
    }

    @Override
    public void startElement(String namespace, String name, String qualified, Attributes attributes)
            throws SAXException {
        boolean svg = namespace.equals(Svg.NAMESPACE);
        if (skipped > 0 || style != null || !(svg ? Svg.draws(name) : namespace.equals(FO))) {
            skipped++;
        } else if (svg) {
            AttributesImpl inert = new AttributesImpl(attributes);
            for (int i = inert.getLength() - 1; i >= 0; i--) {
                if (!isInert(name, inert.getQName(i), inert.getValue(i))) {
                    inert.removeAttribute(i);
                }
            }
            pass(() -> super.startElement(namespace, name, qualified, inert));
            style = name.equals("style") ? new StringBuilder() : null;
        } else if (attributes.getIndex(INLAY, "page-of") < 0) {
            if (name.equals("block")) {
                listed.clear();
            }
            int source = attributes.getIndex(INLAY, "source");
            if (source < 0) {
                pass(() -> super.startElement(namespace, name, qualified, attributes));
            } else {
                place.setSystemId(attributes.getValue(source));
                AttributesImpl rest = new AttributesImpl(attributes);
                rest.removeAttribute(source);
                pass(() -> super.startElement(namespace, name, qualified, rest));
            }
        } else {
            if (isListed(attributes)) {
                skipped++;
            } else {
                pass(() -> super.startElement(namespace, name, qualified, new AttributesImpl()));
            }
        }
    }

    @Override
    public void endElement(String namespace, String name, String qualified) throws SAXException {
        if (skipped > 0) {
            skipped--;
            return;
        }
        if (style != null && !Svg.loads(style.toString())) {
            super.characters(style.toString().toCharArray(), 0, style.length());
        }
        style = null;
        pass(() -> super.endElement(namespace, name, qualified));
    }

    @Override
    public void characters(char[] text, int start, int length) throws SAXException {
        if (skipped == 0 && style != null) {
            style.append(text, start, length);
        } else if (skipped == 0) {
            pass(() -> super.characters(text, start, length));
        }
    }

    @Override
    public void endDocument() throws SAXException {
        pass(super::endDocument);
    }

    private static boolean isInert(String element, String attribute, String value) {
        boolean link = element.equals("a") && Svg.local(attribute).equals("href");
        return Svg.isInert(element, attribute, value)
                && (!link || PdfAddress.of(value, "").filter(value::equals).isPresent());
    }

    /** Whether a term has this page or range already, or a range ends on the page where it began. */
    private boolean isListed(Attributes entry) {
        String page = page(entry.getValue(INLAY, "page-of"));
        if (entry.getIndex(INLAY, "after") >= 0) {
            return !page.isEmpty() && page.equals(page(entry.getValue(INLAY, "after")));
        }
        String end = page(entry.getValue(INLAY, "to"));
        boolean repeated = !page.isEmpty() && !listed.add(end.isEmpty() || end.equals(page) ? page : page + "–" + end);
        listed.add(page);
        listed.add(end);
        return repeated;
    }

    /** The number of the page with an id; empty if it is not laid out yet. */
    private String page(@Nullable String id) {
        PageViewport page = id == null ? null : ids.getFirstPageViewportContaining(id);
        return page == null ? "" : page.getPageNumberString();
    }

    /** Why FOP gave up, if it did. */
    Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    /** The source of the topic that was passed on last. */
    Optional<String> source() {
        return Optional.ofNullable(place.getSystemId());
    }

    private interface Step {
        void take() throws SAXException;
    }

    /** Saxon would print the stack trace of an unchecked exception, and blame the stylesheet for a checked one. */
    private void pass(Step step) throws SAXException {
        try {
            if (failure == null) {
                step.take();
            }
        } catch (SAXException | RuntimeException e) {
            failure = e.getMessage() == null ? e.toString() : e.getMessage();
            throw new SAXException(failure);
        }
    }

    /** An {@code xml-stylesheet} instruction would be loaded. */
    @Override
    public void processingInstruction(String target, String data) {}
}
