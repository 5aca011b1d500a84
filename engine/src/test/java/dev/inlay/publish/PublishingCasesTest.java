package dev.inlay.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.message.Severity;
import dev.inlay.publish.pdf.Printed;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Small doc sets, most of them from public reports against other tools. Each has a {@code want.txt} of what a reader must see:
 * {@code must}, {@code must-not}, {@code once} or {@code line} with a pattern; {@code link}, {@code bookmark} or {@code meta}
 * with a pattern and its target; and {@code page}, which narrows the lines after it. What must be measured has a test here.
 */
class PublishingCasesTest {
    private static final Path CASES = Path.of("src/test/resources/dev/inlay/publish/cases");

    @TempDir
    Path repo;

    @TempDir
    Path site;

    static List<String> cases() throws IOException {
        try (Stream<Path> all = Files.list(CASES)) {
            return all.filter(folder -> Files.exists(folder.resolve("want.txt")))
                    .map(folder -> folder.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }

    private Built publish(String name, Format format) throws IOException {
        Path folder = CASES.resolve(name);
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, repo.resolve(folder.relativize(file).toString()));
            }
        }
        String filter = Files.exists(folder.resolve("filter.ditaval")) ? " filter='filter.ditaval'" : "";
        Built.write(repo, "inlay.xml", "<inlay><context name='c' map='root.ditamap'" + filter + "/></inlay>");
        Built built = Built.of(repo, site, format);
        assertThat(built.publications().get(0).messages()).noneMatch(message -> message.severity() == Severity.ERROR);
        assertThat(built.messages()).isEmpty();
        return built;
    }

    private Printed print(String name) throws IOException {
        publish(name, Format.PDF);
        return Printed.of(site.resolve("c/root.pdf"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aReaderSeesWhatIsWanted(String name) throws IOException {
        List<String> wanted = Files.readAllLines(CASES.resolve(name).resolve("want.txt"));
        boolean pdf = wanted.contains("format: pdf");
        Built built = publish(name, pdf ? Format.PDF : Format.HTML);
        List<ReadersView> pages = pdf
                ? ReadersView.ofPdf(site.resolve("c/root.pdf"))
                : built.files(".html").stream()
                        .filter(file -> file.startsWith("c/"))
                        .map(file -> ReadersView.ofHtml(file.substring(2), built.text(file)))
                        .toList();
        List<ReadersView> here = pages;
        for (String line : wanted) {
            String[] parts = line.split(": ", 2);
            if (parts[0].equals("page")) {
                here = List.of(select(pages, parts[1]));
            } else if (!parts[0].equals("format") && !parts[0].equals("why")) {
                assertThat(holds(parts[0], parts[1], here, pages))
                        .as("%s in %s", line, here)
                        .isTrue();
            }
        }
    }

    private static boolean holds(String key, String value, List<ReadersView> here, List<ReadersView> pages) {
        String text = here.stream().map(ReadersView::text).collect(Collectors.joining("\n"));
        String[] pair = value.split(" -> ", 2);
        return switch (key) {
            case "must" -> count(value, text) > 0;
            case "must-not" -> count(value, text) == 0;
            case "once" -> count(value, text) == 1;
            case "line" -> text.lines().anyMatch(line -> count(value, line) > 0);
            case "meta" ->
                here.get(0).pairs().get(key).stream()
                        .anyMatch(meta -> count(pair[0], meta.getKey()) > 0 && count(pair[1], meta.getValue()) > 0);
            default -> {
                String target =
                        pair[1].contains("/") ? pair[1] : select(pages, pair[1]).name();
                yield here.stream()
                        .flatMap(page -> page.pairs().get(key).stream())
                        .anyMatch(link -> count(pair[0], link.getKey()) > 0
                                && link.getValue().equals(target));
            }
        };
    }

    private static long count(String pattern, String text) {
        return Pattern.compile(pattern.replace(" ", "\\s+"), Pattern.MULTILINE)
                .matcher(text)
                .results()
                .count();
    }

    /** A file's name, a text that only one page shows, or with {@code #2} the second that shows it. */
    private static ReadersView select(List<ReadersView> pages, String which) {
        String[] parts = which.split(" #", 2);
        List<ReadersView> found = pages.stream()
                .filter(page -> page.name().equals(which) || count(parts[0], page.text()) > 0)
                .toList();
        assertThat(parts.length > 1 || found.size() == 1)
                .as("one page shows " + which)
                .isTrue();
        return found.get(parts.length > 1 ? Integer.parseInt(parts[1]) - 1 : 0);
    }

    @Test
    void aColumnWithAUnitHasThatLength() throws IOException {
        Printed table = print("table-fixed-width");
        assertThat(table.left("Bore") - table.left("Type")).isCloseTo(72, within(1.0));
        assertThat(table.left("Mass") - table.left("Bore")).isCloseTo(144, within(1.0));
    }

    @Test
    void onlyAPageWideTableLeavesItsIndent() throws IOException {
        Printed tables = print("table-pgwide");
        assertThat(tables.left("Wide")).isLessThan(tables.left("Outside") + 1).isLessThan(tables.left("Narrow") - 10);
    }

    @Test
    void scaleSetsTheSizeOfText() throws IOException {
        Printed scaled = print("table-scale");
        assertThat(scaled.size("Small") / scaled.size("Normal")).isBetween(0.6, 0.8);
        assertThat(scaled.size("Large") / scaled.size("Plain")).isBetween(1.3, 1.5);
    }

    @Test
    void aTableWithoutAFrameHasOnlyTheRuleBetweenItsRows() throws IOException {
        Printed table = print("table-frame-none");
        BufferedImage page = draw(table, "Upper");
        long rules = IntStream.range((int) (2 * table.top("Before")), (int) (2 * table.top("After")))
                .filter(y -> run(page, y) > page.getWidth() / 2 && run(page, y - 1) < page.getWidth() / 2)
                .count();
        assertThat(rules).isOne();
    }

    @Test
    void aFittedPictureIsAsWideAsTheText() throws IOException {
        Printed book = print("image-scalefit");
        BufferedImage page = draw(book, "Leftmost");
        long rows = IntStream.range(0, page.getHeight())
                .filter(y -> run(page, y) > 2 * 450)
                .count();
        assertThat(rows / 2.0).isCloseTo(459 / 4.0, within(4.0));
    }

    @Test
    void aPictureInItsAddressIsDrawn() throws IOException {
        print("image-data-uri");
        assertThat(Files.readString(site.resolve("c/root.pdf"), StandardCharsets.ISO_8859_1))
                .contains("/Subtype /Image");
    }

    @Test
    void eachSignalWordStandsOnItsColour() throws IOException {
        Printed book = print("hazard-colours");
        BufferedImage page = draw(book, "DANGER");
        assertThat(Stream.of("DANGER", "WARNING", "CAUTION")
                        .map(word -> page.getRGB(page.getWidth() / 2, (int) (2 * book.top(word))) & 0xffffff))
                .containsExactly(0xc8102e, 0xff8200, 0xffd100);
    }

    /** The page that has a word, at two pixels to the point. */
    private BufferedImage draw(Printed book, String word) throws IOException {
        int index = IntStream.range(0, book.pages().size())
                .filter(i -> book.pages().get(i).contains(word))
                .findFirst()
                .orElseThrow();
        try (PDDocument pdf = Loader.loadPDF(site.resolve("c/root.pdf").toFile())) {
            return new PDFRenderer(pdf).renderImage(index, 2);
        }
    }

    /** The longest stretch of a row of pixels that is not white. */
    private static int run(BufferedImage page, int y) {
        int longest = 0;
        int length = 0;
        for (int x = 0; x < page.getWidth(); x++) {
            length = page.getRGB(x, y) == -1 ? 0 : length + 1;
            longest = Math.max(longest, length);
        }
        return longest;
    }
}
