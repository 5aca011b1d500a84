package dev.inlay.publish;

import dev.inlay.source.Address;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.action.PDAction;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionGoTo;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.apache.pdfbox.text.PDFTextStripper;

/**
 * One page of a site or a book, as a reader meets it.
 *
 * @param name its file, or its number
 * @param pairs by {@code link}, {@code bookmark} or {@code meta}: texts, each with the page that it leads to or its content
 */
record ReadersView(String name, String text, Map<String, List<Map.Entry<String, String>>> pairs) {
    private static final String BLOCK =
            "</?(article|aside|br|caption|dd|div|dl|dt|figcaption|figure|h\\d|li|main|nav|ol|p|pre|section|table|tr|ul)\\b[^>]*>";
    private static final Pattern LINK = Pattern.compile("<a [^>]*?href=\"([^\"#]*)[^>]*>(.*?)</a>", Pattern.DOTALL);
    private static final Pattern META = Pattern.compile("<meta name=\"([^\"]*)\" content=\"([^\"]*)\"");

    static ReadersView ofHtml(String name, String html) {
        List<Map.Entry<String, String>> links = LINK.matcher(html)
                .results()
                .map(link -> Map.entry(shown(link.group(2)), target(name, link.group(1))))
                .toList();
        List<Map.Entry<String, String>> meta = META.matcher(html)
                .results()
                .map(found -> Map.entry(found.group(1), found.group(2)))
                .toList();
        return new ReadersView(name, shown(html.substring(html.indexOf("<body"))), Map.of("link", links, "meta", meta));
    }

    private static String target(String page, String href) {
        return href.isEmpty()
                ? page
                : Address.decode(URI.create(page).resolve(href).toString());
    }

    private static String shown(String html) {
        return tidy(html.replaceAll(BLOCK, "\n")
                .replaceAll("<t[dh]\\b[^>]*>", " ")
                .replaceAll("<[^>]*>", "")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&nbsp;", " ")
                .replace("&amp;", "&"));
    }

    private static String tidy(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replaceAll("[\u00ad\u200b]", "")
                .replaceAll("\\s*\n\\s*", "\n")
                .strip();
    }

    static List<ReadersView> ofPdf(Path file) throws IOException {
        List<ReadersView> pages = new ArrayList<>();
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            List<Map.Entry<String, String>> bookmarks = new ArrayList<>();
            addBookmarks(pdf.getDocumentCatalog().getDocumentOutline(), bookmarks);
            for (int i = 0; i < pdf.getNumberOfPages(); i++) {
                PDFTextStripper stripper = new PDFTextStripper();
                stripper.setSortByPosition(true);
                stripper.setStartPage(i + 1);
                stripper.setEndPage(i + 1);
                List<Map.Entry<String, String>> links = new ArrayList<>();
                for (PDAnnotation annotation : pdf.getPage(i).getAnnotations()) {
                    links.add(Map.entry(annotation.getContents(), target(((PDAnnotationLink) annotation).getAction())));
                }
                pages.add(new ReadersView(
                        String.valueOf(i), tidy(stripper.getText(pdf)), Map.of("link", links, "bookmark", bookmarks)));
            }
        }
        return pages;
    }

    private static void addBookmarks(PDOutlineNode node, List<Map.Entry<String, String>> out) throws IOException {
        for (PDOutlineItem item : node.children()) {
            out.add(Map.entry(item.getTitle(), target(item.getAction())));
            addBookmarks(item, out);
        }
    }

    private static String target(PDAction action) throws IOException {
        if (action instanceof PDActionGoTo inner) {
            return String.valueOf(((PDPageDestination) inner.getDestination()).retrievePageNumber());
        }
        return action instanceof PDActionURI outer ? outer.getURI() : "";
    }
}
