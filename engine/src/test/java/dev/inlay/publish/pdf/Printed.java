package dev.inlay.publish.pdf;

import dev.inlay.publish.settings.PageSize;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/**
 * What a PDF shows, as another library reads it.
 *
 * @param pages the text of each, without running heads and feet
 * @param beyondMargin the pages on which a letter crosses a side margin
 */
public record Printed(List<String> pages, Set<Integer> beyondMargin) {

    public static Printed of(Path file) throws IOException {
        Set<Integer> beyond = new TreeSet<>();
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            PDFTextStripper stripper = new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    double margin = new PageSize(letter.getPageWidth(), letter.getPageHeight()).margin();
                    if (!letter.getUnicode().isBlank()
                            && letter.getDir() == 0
                            && (letter.getX() < margin - 1
                                    || letter.getX() + letter.getWidth() > letter.getPageWidth() - margin + 1)) {
                        beyond.add(getCurrentPageNo());
                    }
                    if (letter.getY() > margin && letter.getY() < letter.getPageHeight() - margin) {
                        super.processTextPosition(letter);
                    }
                }
            };
            stripper.setSuppressDuplicateOverlappingText(false);
            stripper.setPageEnd("\f");
            return new Printed(
                    Stream.of(stripper.getText(pdf).split("\f", -1))
                            .map(page -> page.replaceAll("[\\s\u00A0]+", " ").strip())
                            .toList(),
                    beyond);
        }
    }

    public String text() {
        return String.join(" ", pages);
    }
}
