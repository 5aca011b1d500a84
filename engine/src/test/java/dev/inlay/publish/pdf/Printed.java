package dev.inlay.publish.pdf;

import dev.inlay.publish.settings.PageSize;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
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
 * @param letters in the order in which they are drawn
 * @param beyondMargin the pages on which a letter crosses a side margin
 */
public record Printed(List<String> pages, Set<Integer> beyondMargin, List<TextPosition> letters) {

    public static Printed of(Path file) throws IOException {
        List<TextPosition> letters = new ArrayList<>();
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
                        letters.add(letter);
                    }
                }
            };
            stripper.setSuppressDuplicateOverlappingText(false);
            stripper.setPageEnd("\f");
            return new Printed(
                    Stream.of(stripper.getText(pdf).split("\f", -1))
                            .map(page -> page.replaceAll("[\\s\u00A0]+", " ").strip())
                            .toList(),
                    beyond,
                    letters);
        }
    }

    /** Where a word first starts, in points. */
    public double left(String word) {
        return first(word).getX();
    }

    /** How far below the top of its page it stands. */
    public double top(String word) {
        return first(word).getY();
    }

    /** The size of its type. */
    public double size(String word) {
        return first(word).getFontSize();
    }

    private TextPosition first(String word) {
        StringBuilder text = new StringBuilder();
        letters.forEach(letter -> text.append(letter.getUnicode().charAt(0)));
        return letters.get(text.indexOf(word));
    }

    public String text() {
        return String.join(" ", pages);
    }
}
