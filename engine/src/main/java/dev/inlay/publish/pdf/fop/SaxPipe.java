package dev.inlay.publish.pdf.fop;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.DefaultHandler;

/** Hands a stylesheet's result to a handler on another thread, so that the stylesheet runs a little ahead of it. */
final class SaxPipe extends DefaultHandler implements AutoCloseable {
    private static final int BATCH = 2000;
    private static final int AHEAD = 16;

    private interface Event {
        void send() throws SAXException;
    }

    private final ContentHandler target;
    private final StageThread thread = new StageThread("inlay-layout");
    private final Deque<CompletableFuture<Void>> sent = new ArrayDeque<>();
    private CompletableFuture<Void> last = CompletableFuture.completedFuture(null);
    private List<Event> batch = new ArrayList<>();

    SaxPipe(ContentHandler target) {
        this.target = target;
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        batch.add(() -> target.setDocumentLocator(locator));
    }

    @Override
    public void startDocument() throws SAXException {
        add(target::startDocument);
    }

    @Override
    public void startPrefixMapping(String prefix, String namespace) throws SAXException {
        add(() -> target.startPrefixMapping(prefix, namespace));
    }

    @Override
    public void endPrefixMapping(String prefix) throws SAXException {
        add(() -> target.endPrefixMapping(prefix));
    }

    @Override
    public void startElement(String namespace, String name, String qualified, Attributes attributes)
            throws SAXException {
        Attributes copy = new AttributesImpl(attributes);
        add(() -> target.startElement(namespace, name, qualified, copy));
    }

    @Override
    public void endElement(String namespace, String name, String qualified) throws SAXException {
        add(() -> target.endElement(namespace, name, qualified));
    }

    @Override
    public void characters(char[] text, int start, int length) throws SAXException {
        char[] copy = Arrays.copyOfRange(text, start, start + length);
        add(() -> target.characters(copy, 0, length));
    }

    @Override
    public void endDocument() throws SAXException {
        batch.add(target::endDocument);
        send(0);
    }

    @Override
    public void close() {
        last.exceptionally(saidAlready -> null).join();
        thread.close();
    }

    private void add(Event event) throws SAXException {
        batch.add(event);
        if (batch.size() >= BATCH) {
            send(AHEAD);
        }
    }

    /** Sends the batch, and waits until at most so many are under way. */
    private void send(int underWay) throws SAXException {
        List<Event> events = batch;
        batch = new ArrayList<>();
        last = last.thenRunAsync(() -> play(events), thread);
        sent.add(last);
        try {
            while (sent.size() > underWay) {
                StageThread.await(sent.remove());
            }
        } catch (RuntimeException e) {
            throw new SAXException(e);
        }
    }

    private static void play(List<Event> events) {
        try {
            for (Event event : events) {
                event.send();
            }
        } catch (SAXException e) {
            throw new CompletionException(e);
        }
    }
}
