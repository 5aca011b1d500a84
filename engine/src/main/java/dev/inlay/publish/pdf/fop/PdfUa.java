package dev.inlay.publish.pdf.fop;

import dev.inlay.publish.tree.Tag;
import java.util.ArrayList;
import java.util.List;
import org.apache.fop.pdf.PDFFontDescriptor;
import org.apache.fop.pdf.PDFObject;
import org.apache.xmlgraphics.util.QName;
import org.apache.xmlgraphics.xmp.Metadata;
import org.apache.xmlgraphics.xmp.XMPArray;
import org.apache.xmlgraphics.xmp.XMPArrayType;
import org.apache.xmlgraphics.xmp.XMPProperty;
import org.apache.xmlgraphics.xmp.schemas.DublinCoreSchema;
import org.apache.xmlgraphics.xmp.schemas.pdf.PDFUAXMPSchema;

/** What PDF/UA-1 (ISO 14289-1) asks of a file beyond FOP's tags. FOP's own mode for it claims conformance whatever the content. */
final class PdfUa {
    private PdfUa() {}

    /** The title, and the claim to conform if every picture has its alternative text (clauses 5 and 7.1). */
    static Metadata metadata(Tag book) {
        Metadata xmp = new Metadata();
        XMPArray title = new XMPArray(XMPArrayType.ALT);
        title.add(book.get("title"), "x-default");
        xmp.setProperty(new XMPProperty(new QName(DublinCoreSchema.NAMESPACE, "dc", "title"), title));
        List<Tag> undescribed = new ArrayList<>();
        book.walk(tag -> {
            if ((tag.is("image") || tag.is("drawing")) && tag.get("alt").isBlank()) {
                undescribed.add(tag);
            }
        });
        if (undescribed.isEmpty()) {
            PDFUAXMPSchema.getAdapter(xmp).setPart(1);
        }
        return xmp;
    }

    /** A font's set of characters is optional, but must be exact (clause 7.21.4.2). FOP's lacks the parts of composite glyphs. */
    static void dropCidSets(List<PDFObject> pending) {
        for (PDFObject object : List.copyOf(pending)) {
            if (object instanceof PDFFontDescriptor font && font.getCIDSet() != null) {
                pending.remove(font.getCIDSet());
                font.remove("CIDSet");
            }
        }
    }
}
