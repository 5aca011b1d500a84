package dev.inlay.publish.pdf.fop;

import dev.inlay.publish.media.Bitmap;
import dev.inlay.publish.media.FontFace;
import dev.inlay.publish.media.MediaFiles;
import dev.inlay.publish.pdf.font.Fonts;
import dev.inlay.publish.tree.Lengths;
import dev.inlay.source.Address;
import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.util.List;
import org.apache.xmlgraphics.io.Resource;
import org.apache.xmlgraphics.io.ResourceResolver;

/** All that FOP can open: the chosen fonts, and bitmaps of the doc repo. */
public final class PdfResources implements ResourceResolver {

    private final List<FontFace> faces;
    private final List<MediaFiles> sources;

    public PdfResources(List<FontFace> faces, List<MediaFiles> sources) {
        this.faces = faces;
        this.sources = sources;
    }

    @Override
    public Resource getResource(URI uri) throws IOException {
        String address = uri.toString();
        int font = address.startsWith(Fonts.SCHEME)
                ? Lengths.count(address.substring(Fonts.SCHEME.length()), faces.size())
                : faces.size();
        if (font < faces.size()) {
            return new Resource(new ByteArrayInputStream(faces.get(font).bytes().get()));
        }
        String path = address.startsWith(MediaFiles.SCHEME)
                ? Address.decode(address.substring(MediaFiles.SCHEME.length()))
                : "";
        for (MediaFiles each : sources) {
            if (each.exists(path)) {
                return new Resource(new ByteArrayInputStream(Bitmap.portable(each.read(path))
                        .orElseThrow(() -> new IOException(path + " is not a bitmap"))));
            }
        }
        throw new FileNotFoundException(address + " is not in the doc repo");
    }

    @Override
    public OutputStream getOutputStream(URI uri) throws IOException {
        throw new IOException("the formatter may write no files");
    }
}
