package dev.inlay.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.publish.pdf.Printed;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What writers expect of books, tables, pictures and links, when they reach them through keys, submaps and scopes. */
class KindsTest {
    private static final double MARGIN = 68;
    private static final double PADDING = 5;

    private static Built built;
    private static Printed book;

    @BeforeAll
    static void publish(@TempDir Path out) throws IOException {
        built = Built.of(Built.KINDS, out, Format.HTML, Format.PDF);
        book = Printed.of(out.resolve("book/book.pdf"));
    }

    private static String page(String words) {
        return book.pages().stream()
                .filter(page -> page.contains(words))
                .findFirst()
                .orElseThrow();
    }

    private static String words(String file) {
        return built.text("book/" + file).replaceAll("(?s).*<main|<[^>]*>", "").replaceAll("\\s+", " ");
    }

    @Test
    void nothingIsReportedAndNothingCrossesTheMargin() {
        assertThat(built.messages()).isEmpty();
        assertThat(book.beyondMargin()).isEmpty();
    }

    @Test
    void theContentsHaveNavigationTitlesNumbersAndNestedTopicsInBothMedia() {
        List<String> lines = List.of(
                "1 Begin here",
                "1.1 Tables by key",
                "1.2 [Expert] Deep",
                "1.3.1 Inner, short",
                "2.1 Second",
                "Extras",
                "A Cleaning",
                "B.2 Deeper",
                "Glossary");
        assertThat(page("Contents")).containsSubsequence(lines);
        assertThat(built.text("book/_inlay/site.js")).containsSubsequence(lines);
        assertThat(book.text()).contains("Chapter 1 Starting", "1.1 Tables Table", "1.3.1.1 Innermost");
        assertThat(words("nested.html")).containsSubsequence("1.3 Outer", "1.3.1 Inner", "1.3.1.1 Innermost");
    }

    @Test
    void aChunkedMapPrintsEachTopicWhereTheMapHasIt() throws IOException {
        String text = Printed.of(built.site().resolve("chunks/chunks.pdf")).text();
        assertThat(text).containsOnlyOnce("One.").containsOnlyOnce("Three.");
        assertThat(text)
                .containsSubsequence(
                        "1.1 First One.", "1.2 Second Two.", "2.1 Inner Inner words.", "Chapter 3 Inner Inner words.");
        assertThat(book.text()).containsOnlyOnce("One.").containsOnlyOnce("Three.");
    }

    @Test
    void aBreakBeforeAGroupAStepOrByAClassTurnsThePage() {
        assertThat(book.pages())
                .anyMatch(page -> page.startsWith("4.3 Ask"))
                .anyMatch(page -> page.startsWith("3. Close it."))
                .anyMatch(page -> page.matches("1\\.2\\.1 \\[Expert] ?Pictures.*"));
    }

    @Test
    void eachKeyScopeLinksWithinItself() {
        assertThat(page("4.1 Ask See"))
                .contains("Answer (page 7) and Figure 4-1. Own (page 7)")
                .doesNotContain("(page 8)");
        assertThat(page("4.3 Ask See"))
                .contains("Answer (page 8) and Figure 4-2. Own (page 8)")
                .doesNotContain("(page 7)");
        assertThat(built.text("book/answer-two.html").replaceAll("(?s).*class=\"related-links|</article>.*", ""))
                .contains("ask-two.html")
                .doesNotContain("ask-one.html");
    }

    @Test
    void anEmptyLinkReadsAsItsStepOrEquation() {
        assertThat(book.text()).contains("Step 2, substep 2b, equation (1-1) (page 2) and (A-1) (page 11).");
        assertThat(words("start.html")).contains("Step 2, substep 2b, equation (1) and (1).");
    }

    @Test
    void theGlossaryHasTheTermsInUseAndTheIndexItsRanges() {
        assertThat(page("It stirs"))
                .isEqualTo("Glossary Aerator It stirs air in. Zeolite A mineral that binds ammonia.");
        assertThat(book.text())
                .contains("basics, 2–4", "starting, 2–4", "filters, see media, zeolite", "sieves, 2, see also filters")
                .doesNotContain("Weir");
        assertThat(built.text("book/_inlay/terms.html")).containsPattern("href=\"#term-\\d\"[^>]*>media, zeolite<");
    }

    @Test
    void aFlagOnABranchShowsOnItsTopics() {
        assertThat(words("pictures.html")).contains("[Expert]Pictures");
        assertThat(book.text()).containsPattern("\\[New] ?Second");
    }

    @Test
    void theHeadHasTheMetadataOfThePrologAndOfTheMap() {
        assertThat(built.text("book/start.html"))
                .contains(
                        "<title>Start a pond",
                        "name=\"keywords\" content=\"media, zeolite, starting, basics, mapword\"",
                        "name=\"author\" content=\"Bo Writer\"",
                        "name=\"author\" content=\"Map Author\"",
                        "name=\"level\" content=\"easy\"",
                        "name=\"copyright\" content=\"© 2026 Pond Ltd\"",
                        "name=\"dcterms.modified\" content=\"2026-03-04\"");
        assertThat(built.text("book/index.html")).contains("name=\"release\" content=\"7\"");
    }

    @Test
    void tablesHaveTheirLengthsWidthsAndSizes() {
        assertThat(book.left("Inch") - book.left("Fixed")).isCloseTo(2 * 72 / 2.54, within(1.0));
        assertThat(book.left("Rest") - book.left("Mixed")).isCloseTo(72, within(1.0));
        assertThat(List.of(book.left("Wide"), book.left("Simple"), book.left("Small")))
                .allSatisfy(left -> assertThat(left).isCloseTo(MARGIN + PADDING, within(2.0)));
        assertThat(book.size("Simple") / book.size("Wide")).isCloseTo(1.4, within(0.05));
        assertThat(book.size("Small") / book.size("Meaning")).isCloseTo(0.8, within(0.05));
    }

    @Test
    void picturesKeepTheirAreasAndTheirStylesToThemselves() {
        assertThat(built.text("book/pictures.html"))
                .contains("coords=\"50,0,100,10\"", "coords=\"25,5,5\"", "src=\"data:image/png;base64,")
                .contains(":where(.inlay-drawing-1,.inlay-drawing-1 *):is(p)", ":where(.inlay-drawing-2,");
    }

    @Test
    void markdownReachesTheBook() {
        assertThat(page("Hot."))
                .containsSubsequence(
                        "Warning Hot.", "3. Three lines", "4. Four", "Done", "Cell two", "Word Sense", "Foot.");
    }

    @Test
    void aChunkedBookKeepsItsTitledGlossaryAndItsOutsideLinks(@TempDir Path repo, @TempDir Path site)
            throws IOException {
        Built.write(
                Built.topic(repo, "", "<p><term keyref='g'/></p>"),
                "g.dita",
                "<glossentry id='g'><glossterm>Weir</glossterm><glossdef>A low dam.</glossdef></glossentry>",
                "m.ditamap",
                """
<bookmap chunk='to-content'><title>Guide</title>
<frontmatter><booklists><glossarylist navtitle='Words'/></booklists><keydef keys='g' href='g.dita'/></frontmatter>
<chapter href='t.dita'><topicgroup scope='external' format='html'><topicref href='shop/x.html' navtitle='Shop'/></topicgroup></chapter>
</bookmap>""");
        Built chunked = Built.of(repo, site, Format.HTML, Format.PDF);
        assertThat(Printed.of(site.resolve("c/m.pdf")).pages()).contains("Words Weir A low dam.");
        assertThat(chunked.text("c/index.html")).contains("<a href=\"shop/x.html\">Shop</a>");
    }
}
