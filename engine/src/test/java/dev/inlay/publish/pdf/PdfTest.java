package dev.inlay.publish.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.inlay.config.DocRepo;
import dev.inlay.git.Clone;
import dev.inlay.git.History;
import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.message.Severity;
import dev.inlay.publish.Built;
import dev.inlay.publish.Completeness;
import dev.inlay.publish.Format;
import dev.inlay.publish.media.MediaFiles;
import dev.inlay.publish.pdf.font.Fonts;
import dev.inlay.publish.pdf.font.InstalledFonts;
import dev.inlay.publish.settings.PublishSettings;
import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.tree.TagText;
import dev.inlay.source.Sources;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDMarkedContentReference;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureNode;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PdfTest {
    private static Built manual;
    private static Printed pdf;

    @TempDir
    Path repo;

    @TempDir
    Path site;

    @BeforeAll
    static void publish(@TempDir Path out) throws IOException {
        manual = Built.of(Built.MANUAL, out, Format.PDF);
        pdf = Printed.of(out.resolve("pump/pump.pdf"));
    }

    /** The number printed on the first page after the front matter that has some words. */
    private static int pageOf(String words) {
        List<String> body = pdf.pages().stream()
                .dropWhile(page -> !page.startsWith("Part I"))
                .toList();
        return 1
                + IntStream.range(0, body.size())
                        .filter(i -> body.get(i).contains(words))
                        .findFirst()
                        .orElseThrow();
    }

    @Test
    void holdsEveryWordWithinTheMargins() {
        assertThat(manual.messages()).isEmpty();
        assertThat(Completeness.missingFromPdf(pdf, manual.publications().get(0)))
                .isEmpty();
        assertThat(pdf.beyondMargin()).isEmpty();
    }

    @Test
    void theCheckNoticesALostWord() {
        Printed lacking = new Printed(List.of(pdf.text().replace("until no air", "until air")), Set.of(), List.of());
        assertThat(Completeness.missingFromPdf(lacking, manual.publications().get(0)))
                .containsExactly("topics/fit.dita: Tilt it until no air comes out.");
    }

    @Test
    void aFootnoteOnALineOfMixedDirectionsReversesNoText() throws IOException {
        Built.topic(repo, "", "<p>before<fn>First</fn> <ph dir='rtl'>x</ph> between<fn>Second</fn> after</p>");
        Built.of(repo, site, Format.PDF);

        assertThat(Printed.of(site.resolve("c/m.pdf")).text()).containsSubsequence("before", "between", "after");
    }

    @Test
    void followsTheBookmap() {
        assertThat(pdf.pages().get(0)).contains("Garden library", "Pond pump manual", "Fitting and care");
        assertThat(pdf.text())
                .containsSubsequence(
                        "Contents",
                        "Figure 2-1. The warning sign",
                        "Table 2-1. Flow by height",
                        "Part I Using the pump",
                        "Chapter 1 Fitting the pump",
                        "Write here with a pencil",
                        "Chapter 2 Ratings",
                        "Appendix A In other languages",
                        "Glossary",
                        "Index");
    }

    @Test
    void linksAndContentsGiveTruePageNumbers() {
        assertThat(pdf.text()).contains("Table 2-1. Flow by height (page " + pageOf("Flow by height") + ")");
        assertThat(pdf.pages().get(1)).contains("Pictures and formulas " + pageOf("Pictures and formulas"));
    }

    @Test
    void theIndexHasRangesAndEachPageOnce() {
        assertThat(pdf.text())
                .contains(
                        "fitting, " + pageOf("Chapter 1") + "–" + pageOf("Flow by height"),
                        "grit, " + pageOf("Grit.") + ", see also anode",
                        "impeller, v cleaning",
                        "rotor, see impeller");
    }

    @Test
    void isTaggedWithBookmarksEmbeddedFontsAndATurnedPage() throws IOException {
        try (PDDocument document =
                Loader.loadPDF(manual.site().resolve("pump/pump.pdf").toFile())) {
            assertThat(document.getDocumentCatalog().getMarkInfo().isMarked()).isTrue();
            assertThat(document.getDocumentCatalog().getDocumentOutline().children())
                    .extracting("title")
                    .contains("I Using the pump", "A In other languages", "Index");
            assertThat(document.getPages())
                    .filteredOn(page ->
                            page.getMediaBox().getWidth() > page.getMediaBox().getHeight())
                    .hasSize(1);
            for (PDPage page : document.getPages()) {
                for (COSName font : page.getResources().getFontNames()) {
                    assertThat(page.getResources().getFont(font).isEmbedded()).isTrue();
                }
            }
        }
        assertThat(pdf.pages().get(4 + pageOf("A turned table") + 1))
                .isEqualTo("All models A turned table with room to spare");
    }

    @Test
    void theSameSourcesGiveTheSameBytesInAnyTimeZone() throws IOException {
        TimeZone own = TimeZone.getDefault();
        try {
            TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kathmandu"));
            assertThat(Built.of(Built.MANUAL, site, Format.PDF).contents().equals(manual.contents()))
                    .isTrue();
        } finally {
            TimeZone.setDefault(own);
        }
    }

    @Test
    void takesItsDateSizeAndRunningWordsFromTheSettings() throws IOException {
        Built.of(
                Built.topic(
                        repo,
                        "timestamp='2024-05-06T07:08:09Z' page-size='6in 9in' footer='Foot words'",
                        "<p>Text</p>"),
                site,
                Format.PDF);
        try (PDDocument document = Loader.loadPDF(site.resolve("c/m.pdf").toFile())) {
            assertThat(document.getDocumentInformation().getCreationDate().toInstant())
                    .hasToString("2024-05-06T07:08:09Z");
            assertThat(document.getPage(2).getMediaBox().getWidth()).isEqualTo(432);
            assertThat(new PDFTextStripper().getText(document)).contains("Foot words");
        }
    }

    @Test
    void repeatsTableHeadsAndDividesProseButNotCode() throws IOException {
        String rows = "<row><entry>cell</entry></row>".repeat(80);
        String prose =
                "<p>" + "an internationalization of <codeph>responsibilities</codeph> in telecommunications ".repeat(30)
                        + "</p>";
        Built.of(
                Built.topic(
                        repo,
                        "",
                        prose
                                + "<table><tgroup cols='1'><thead><row><entry>Heading<fn>Once</fn></entry></row></thead><tbody>"
                                + rows + "</tbody></tgroup></table>"),
                site,
                Format.PDF);
        Printed printed = Printed.of(site.resolve("c/m.pdf"));
        assertThat(printed.pages())
                .filteredOn(page -> page.contains("cell"))
                .hasSizeGreaterThan(1)
                .allMatch(page -> page.contains("Heading"));
        assertThat(printed.text()).containsPattern("(inter|tele)\\w*- ").containsOnlyOnce("Once");
        assertThat(printed.text().split("responsibilities", -1)).hasSize(31);
    }

    @Test
    void keepsUnbreakableTextWithinNarrowPlaces() throws IOException {
        String word = "W".repeat(300);
        String cells = ("<stentry>" + word + "</stentry>").repeat(12);
        Built built = Built.of(
                Built.topic(
                        repo,
                        "page-size='A5'",
                        "<section><title>" + word + "</title></section><ul><li><note><pre>" + word + " ".repeat(200)
                                + "x</pre><p><b>" + word + "</b></p></note></li></ul><simpletable><strow>" + cells
                                + "</strow></simpletable>"),
                site,
                Format.PDF);
        assertThat(built.messages()).isEmpty();
        assertThat(Printed.of(site.resolve("c/m.pdf")).beyondMargin()).isEmpty();
    }

    @Test
    void joinsArabicLetters() throws IOException {
        assumeTrue(InstalledFonts.find().stream().anyMatch(face -> face.has(0xFE97)), "no Arabic font is installed");
        Built.of(Built.topic(repo, "", "<p xml:lang='ar'>تركيب</p>"), site, Format.PDF);
        StringBuilder drawn = new StringBuilder();
        try (PDDocument document = Loader.loadPDF(site.resolve("c/m.pdf").toFile())) {
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    drawn.append(letter.getUnicode());
                }
            }.getText(document);
        }
        assertThat(drawn).contains("\uFE97", "\uFEF4", "\uFE90");
    }

    @Test
    void setsJapaneseWithAnInstalledFont() throws IOException {
        assumeTrue(InstalledFonts.find().stream().anyMatch(face -> face.has('語')), "no Japanese font is installed");
        assertThat(Built.of(Built.topic(repo, "", "<p xml:lang='ja'>日本語の説明書</p>"), site, Format.PDF)
                        .messages())
                .isEmpty();
        assertThat(Printed.of(site.resolve("c/m.pdf")).text()).contains("日本語の説明書");
    }

    @Test
    void drawsEachKindOfBitmapAndReportsADamagedOne() throws IOException {
        Built.topic(
                repo,
                "",
                "<p><image href='a.png'/><image href='a.gif'/><image href='a.jpeg'/><image href='a.tiff'/><image href='cut.png'><alt>Stand-in</alt></image></p>");
        for (String format : List.of("png", "gif", "jpeg", "tiff")) {
            ImageIO.write(
                    new BufferedImage(900, 2000, BufferedImage.TYPE_INT_RGB),
                    format,
                    repo.resolve("a." + format).toFile());
        }
        Files.write(repo.resolve("cut.png"), Arrays.copyOf(Files.readAllBytes(repo.resolve("a.png")), 100));
        Built built = Built.of(repo, site, Format.HTML, Format.PDF);
        assertThat(built.messages())
                .map(Message::format)
                .singleElement()
                .asString()
                .contains("t.dita:1:", "cut.png is damaged");
        assertThat(Printed.of(site.resolve("c/m.pdf")).text()).contains("Stand-in");
        assertThat(built.text("c/m.pdf").split("/Subtype /Image", -1)).hasSize(5);
        assertThat(built.text("c/t.html")).contains("src=\"a.tiff.png\"");
        assertThat(Completeness.brokenLinks(built)).isEmpty();
    }

    @Test
    void namesTheScriptAndAFontOnceWhereGlyphsAreMissing() {
        DocRepo docs = DocRepo.open(Built.topic(repo, "", ""));
        List<Message> messages = new ArrayList<>();
        Sources sources = docs.documents().sources();
        Glyphs glyphs = new Glyphs(
                new Fonts(
                        new PublishSettings(List.of(), "", Map.of(), sources),
                        new MediaFiles(sources, false, messages::add),
                        List::of,
                        messages::add),
                Location.of("m.ditamap"));
        Tag text = new Tag("p").add("日本語のテキスト, ภาษา and →");
        glyphs.assign(text, "ja", false);
        glyphs.report(messages::add);
        assertThat(TagText.line(text)).isEqualTo("□□□□□□□□, □□□□ and →");
        assertThat(messages)
                .map(Message::format)
                .satisfiesExactly(
                        cjk -> assertThat(cjk).contains("Japanese", "Noto Sans CJK", "[missing-glyph]"),
                        thai -> assertThat(thai).contains("Thai", "Noto Sans Thai"));
    }

    /** The first page of the paragraph waits for a page number, so it is painted after the others. */
    @Test
    void tagsAndLabelsKeepTheOrderOfThePages() throws IOException {
        Built.write(
                Built.topic(repo, "", "<p><xref href='u.dita'/>" + " word".repeat(3000) + "</p>"),
                "u.dita",
                "<topic id='u'><title>Later</title></topic>",
                "m.ditamap",
                "<map><topicref href='t.dita'/><topicref href='u.dita'/></map>");
        Built.of(repo, site, Format.PDF);
        try (PDDocument document = Loader.loadPDF(site.resolve("c/m.pdf").toFile())) {
            List<Integer> pages = new ArrayList<>();
            readOut(document.getDocumentCatalog().getStructureTreeRoot(), document, pages);
            assertThat(pages).isSorted().contains(2, 3, 4, 5);
            assertThat(document.getDocumentCatalog().getPageLabels().getLabelsByPageIndices())
                    .startsWith("i", "ii", "1", "2", "3", "4");
        }
    }

    private static void readOut(PDStructureNode node, PDDocument document, List<Integer> pages) {
        for (Object kid : node.getKids()) {
            if (kid instanceof PDStructureNode inner) {
                readOut(inner, document, pages);
            } else if (kid instanceof PDMarkedContentReference text) {
                pages.add(document.getPages().indexOf(text.getPage()));
            }
        }
    }

    @Test
    void rangesOnOnePageAndCrossReferencesAreListedOnce() throws IOException {
        String ranges =
                "<p>Text<indexterm start='a'>pump</indexterm></p><p>More<indexterm end='a'/></p><p>Text<indexterm start='b'>pump</indexterm></p><p>More<indexterm end='b'/></p>";
        Built.of(
                Built.topic(
                        repo,
                        "",
                        ranges
                                + "<p>Text<indexterm>pump<index-see-also>hose</index-see-also><index-see-also>tap</index-see-also></indexterm></p>"),
                site,
                Format.PDF);
        assertThat(Printed.of(site.resolve("c/m.pdf")).text()).contains("pump, 1, see also hose; tap");
    }

    @ParameterizedTest
    @CsvSource({"<fo:table-cell/>, pdf-failed", "<xsl:message terminate='yes'>Stop</xsl:message>, stylesheet-error"})
    void aFailureEarlyOrLateInALongBookIsSaidOnceAndWritesNothing(String instruction, String rule) {
        String filler = "<p>Text</p>".repeat(1500);
        for (String body : List.of("<note/>" + filler, filler + "<note/>")) {
            Built.write(
                    Built.topic(repo, "pdf-stylesheet='s.xsl'", body),
                    "s.xsl",
                    "<xsl:stylesheet version='3.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform' xmlns:fo='http://www.w3.org/1999/XSL/Format'>"
                            + "<xsl:import href='inlay:/pdf/pdf.xsl'/><xsl:template match='note'>" + instruction
                            + "</xsl:template></xsl:stylesheet>");
            assertThat(Built.of(repo, site, Format.PDF).messages())
                    .filteredOn(message -> message.severity() == Severity.ERROR)
                    .map(message -> message.rule().id())
                    .containsExactly(rule);
            assertThat(site.resolve("c/m.pdf")).doesNotExist();
        }
    }

    @Test
    void oddOutsideAddressesNeitherStopABookNorStartAProgram() throws IOException {
        StringBuilder links = new StringBuilder();
        for (String href : List.of(
                "http://[bad",
                "https://example.org/100%",
                "https://example.org/a)b'c",
                "mailto:a b",
                "embedded-file:x",
                "C:\\x\\y.pdf",
                "other.pdf#page=x",
                "other.pdf#dest=",
                "https://例.example/ü#a#b",
                "#",
                "?",
                "file:///tools/run.sh",
                "/api/a[1]",
                "//example.org/b",
                "a:b",
                "1:2",
                "http:")) {
            links.append("<p><xref scope='external' format='html' href=\"")
                    .append(href)
                    .append("\">Link</xref></p>");
        }
        links.append(
                "<svg-container><svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><a href='file:///tools/run.sh'><rect width='9' height='9'/></a></svg></svg-container>");
        Built built = Built.of(
                Built.topic(repo, "site-url='https://docs.example.org/guide'", links.toString()), site, Format.PDF);
        assertThat(built.messages()).map(Message::format).isEmpty();
        assertThat(built.text("c/m.pdf"))
                .contains(
                        "(https://docs.example.org/api/a%5B1%5D)",
                        "(https://example.org/b)", "(https://example.org/100%25)")
                .doesNotContain("/Launch", "run.sh");
        assertThat(Printed.of(site.resolve("c/m.pdf")).text())
                .contains("Link ".repeat(17).strip());
    }

    @Test
    void anOptionKeepsItsDashesAndALeadInItsCode() throws IOException {
        String lead = "<p>Run it <b>so:</b></p><pre>one\ntwo\nthree\nfour\nfive\nsix\nseven</pre>";
        Built.of(
                Built.topic(
                        repo,
                        "",
                        "<p>" + "<codeph>--verbose</codeph> or <codeph>-quiet</codeph> ".repeat(60) + "</p>"
                                + lead.repeat(30)),
                site,
                Format.PDF);
        Printed printed = Printed.of(site.resolve("c/m.pdf"));
        assertThat(printed.text()).contains("--verbose or -quiet ".repeat(60));
        assertThat(printed.pages()).hasSizeGreaterThan(6).noneMatch(page -> page.endsWith("so:"));
    }

    @Test
    void isDatedByTheLastCommitAndWithoutGitNotAtAll() throws IOException {
        Built.of(Built.topic(repo, "", "<p>Words</p>"), site, Format.PDF);
        try (PDDocument undated = Loader.loadPDF(site.resolve("c/m.pdf").toFile())) {
            assertThat(undated.getDocumentInformation().getCreationDate()).isNull();
        }
        Clone.init(repo).commit();
        Built.of(repo, site, Format.PDF);
        try (PDDocument dated = Loader.loadPDF(site.resolve("c/m.pdf").toFile())) {
            assertThat(dated.getDocumentInformation().getCreationDate().toInstant())
                    .isEqualTo(History.lastChanged(repo).get("t.dita"));
        }
    }

    @Test
    void aColumnIsAsWideAsItsLettersNotAsTheirNumber() throws IOException {
        Built.of(
                Built.topic(
                        repo,
                        "",
                        "<simpletable><strow><stentry>WWWWWWWWWW</stentry><stentry>iiiiiiiiii</stentry><stentry>llllllllll</stentry></strow></simpletable>"),
                site,
                Format.PDF);
        Printed table = Printed.of(site.resolve("c/m.pdf"));
        assertThat(table.left("iiii") - table.left("WWWW"))
                .isGreaterThan(1.3 * (table.left("llll") - table.left("iiii")));
    }
}
