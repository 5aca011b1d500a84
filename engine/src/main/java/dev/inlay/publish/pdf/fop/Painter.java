package dev.inlay.publish.pdf.fop;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.fop.apps.FOPException;
import org.apache.fop.apps.FOUserAgent;
import org.apache.fop.apps.MimeConstants;
import org.apache.fop.area.AreaTreeHandler;
import org.apache.fop.area.OffDocumentItem;
import org.apache.fop.area.Page;
import org.apache.fop.area.PageSequence;
import org.apache.fop.area.PageViewport;
import org.apache.fop.fo.FONode;
import org.apache.fop.fo.flow.Block;
import org.apache.fop.fo.flow.Marker;
import org.apache.fop.fonts.FontInfo;
import org.apache.fop.render.intermediate.IFRenderer;

/**
 * Paints one run of pages on a second thread while FOP lays out the next. Reading XSL-FO numbers the PDF's objects, as
 * painting does, so those two never overlap and the bytes do not depend on timing.
 */
final class Painter extends IFRenderer {
    private interface Stroke {
        void paint() throws IOException, FOPException;
    }

    private final boolean beside;
    private List<Stroke> waiting = new ArrayList<>();

    /** @param beside whether to use the second thread; layout must then make no glyphs (as shaping does) and no tags */
    Painter(FOUserAgent agent, boolean beside) {
        super(agent);
        this.beside = beside;
    }

    /** FOP's layout, with its pages painted here. */
    AreaTreeHandler layout(OutputStream out) throws FOPException {
        getUserAgent().setRendererOverride(this);
        return new AreaTreeHandler(getUserAgent(), MimeConstants.MIME_PDF, out) {
            private final List<Marker> markers = new ArrayList<>();

            @Override
            public void endBlock(Block block) {
                if (block.hasMarkers()) {
                    markers.addAll(block.getMarkers().values());
                }
            }

            @Override
            public void endPageSequence(org.apache.fop.fo.pagination.PageSequence run) {
                List<Stroke> earlier = taken();
                try (StageThread thread = new StageThread("inlay-paint")) {
                    CompletableFuture<Void> painting =
                            CompletableFuture.runAsync(() -> paint(earlier), beside ? thread : Runnable::run);
                    super.endPageSequence(run);
                    StageThread.await(painting);
                }
                // A page keeps its markers to the end, and through their parents all that was laid out with them.
                markers.forEach(marker -> FopFields.clear(FONode.class, "parent", marker));
                markers.clear();
            }
        };
    }

    /** A font notes each glyph that it is asked about, so each thread needs its own. */
    @Override
    public void setupFontInfo(FontInfo forLayout) throws FOPException {
        super.setupFontInfo(forLayout);
        if (beside) {
            super.setupFontInfo(new FontInfo());
        }
    }

    @Override
    public void startPageSequence(PageSequence run) {
        waiting.add(() -> super.startPageSequence(run));
    }

    /** FOP empties the page as soon as this returns. */
    @Override
    public void renderPage(PageViewport page) {
        Page areas = page.getPage();
        waiting.add(() -> {
            page.setPage(areas);
            super.renderPage(page);
            page.clear();
        });
    }

    @Override
    public void processOffDocumentItem(OffDocumentItem item) {
        waiting.add(() -> super.processOffDocumentItem(item));
    }

    @Override
    public void stopRenderer() throws IOException {
        paint(taken());
        super.stopRenderer();
    }

    private List<Stroke> taken() {
        List<Stroke> strokes = waiting;
        waiting = new ArrayList<>();
        return strokes;
    }

    private static void paint(List<Stroke> strokes) {
        try {
            for (Stroke stroke : strokes) {
                stroke.paint();
            }
        } catch (IOException | FOPException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }
}
