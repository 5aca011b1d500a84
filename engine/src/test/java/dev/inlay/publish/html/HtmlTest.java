package dev.inlay.publish.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.publish.Built;
import dev.inlay.publish.Completeness;
import dev.inlay.publish.Format;
import dev.inlay.publish.xslt.Labels;
import dev.inlay.publish.xslt.Stylesheet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlTest {
    private static Built manual;

    @TempDir
    Path repo;

    @TempDir
    Path site;

    @BeforeAll
    static void publish(@TempDir Path out) {
        manual = Built.of(Built.MANUAL, out, Format.HTML, Format.CHUNKS);
    }

    private static String page(String name) {
        return manual.text("pump/topics/" + name + ".html");
    }

    /** Without the classes that only repeat DITA's names. */
    private static String bare(String name) {
        return page(name).replaceAll(" class=\"[^\"]*\"", "");
    }

    @Test
    void holdsEveryWordAndNoBrokenLink() {
        assertThat(manual.messages()).isEmpty();
        assertThat(Completeness.missingFromHtml(manual, manual.publications().get(0)))
                .isEmpty();
        assertThat(Completeness.brokenLinks(manual)).isEmpty();
    }

    @Test
    void theChecksNoticeALostWordAndALostAnchor() {
        Built built = Built.of(Built.MANUAL, site, Format.HTML);
        Built.write(
                site,
                "pump/topics/fit.html",
                built.text("pump/topics/fit.html").replace("It sinks", "It").replace("fit__prime", "other"));
        assertThat(Completeness.missingFromHtml(built, built.publications().get(0)))
                .containsExactly("topics/fit.dita: It sinks.");
        assertThat(Completeness.brokenLinks(built)).containsExactly("pump/topics/about.html: fit.html#fit__prime");
    }

    @Test
    void emptyLinksTakeTheirTextFromTheirTargets() {
        assertThat(bare("about"))
                .contains(
                        ">Fitting the pump</a>",
                        "<a href=\"fit.html#fit__prime\">3</a>",
                        "<a href=\"tables.html#tables__flow\">Flow by height</a>",
                        "<a href=\"#about__impeller\">Impeller</a>");
        assertThat(bare("pictures")).contains(">Figure 1. The warning sign</a>");
    }

    @Test
    void publishesAZipFileAndANameWithSpaces() {
        assertThat(page("about")).contains("href=\"../files/firmware.zip\"", "href=\"https://example.org/a%20b\"");
        assertThat(manual.files("")).contains("pump/files/firmware.zip", "pump/topics/command line.html");
        assertThat(page("pictures")).contains("href=\"command%20line.html\"");
    }

    @Test
    void stepsKeepTheirNumbersAcrossSections() {
        assertThat(bare("fit"))
                .containsSubsequence(
                        "On dry land:",
                        "<ol type=\"1\" start=\"1\">",
                        "<ol type=\"a\">",
                        "Optional:",
                        "In the pond:",
                        "<ol type=\"1\" start=\"3\">");
    }

    @Test
    void tablesKeepSpansAndHeaders() {
        assertThat(bare("tables"))
                .contains(
                        "<th scope=\"col\" rowspan=\"2\">Model</th>",
                        "<th scope=\"col\" colspan=\"2\">Flow",
                        "<th scope=\"row\">Brook</th><td rowspan=\"2\">50</td>",
                        "<td>Voltage</td><td></td><td>As on the plate.</td>");
    }

    @Test
    void filteredTablesAreSquaredOrDropped() {
        assertThat(bare("tables"))
                .contains(
                        "<tr><td rowspan=\"2\">hanging</td><td>second</td><td>third</td></tr><tr><td>short</td><td></td></tr></tbody>",
                        "<tbody><tr><th scope=\"col\">Lone head</th></tr></tbody>")
                .doesNotContain("gone");
    }

    @Test
    void aSharedFootnoteIsSetOnceAndTitlesLoseTheirsElsewhere() {
        assertThat(page("about"))
                .containsOnlyOnce("A shared note.")
                .containsOnlyOnce("Titles can have footnotes.")
                .contains("<title>About this manual · Pond pump manual</title>");
    }

    @Test
    void showsFlagsAndPassesConditionsThrough() {
        assertThat(page("about"))
                .contains(
                        "style=\"color:#7a1fa2;font-style:italic\"",
                        "[Expert]",
                        "[End of expert text]",
                        "--changebar:red",
                        "data-platform=\"marine\"");
    }

    @Test
    void writesSyntaxInTheUsualNotation() {
        assertThat(page("command line").replaceAll("<[^>]*>", ""))
                .contains("pump {on | off} [--flow=litres] &lt;time&gt; [, …]", "hour:minute");
    }

    @Test
    void generatedWordsFollowTheLanguage() {
        assertThat(page("languages")).contains(">Warnung<", ">Conseil<", "«&nbsp;turbine&nbsp;»");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ar", "de", "es", "fr", "he", "it", "ja", "ko", "nl", "pl", "pt", "ru", "zh", "zh-Hant"})
    void everyLanguageHasEveryWord(String language) {
        assertThat(new String(Stylesheet.resource("words/" + language + ".txt"), UTF_8)
                        .lines()
                        .map(line -> line.split("=", 2)[0]))
                .containsExactlyInAnyOrderElementsOf(Labels.of("en").all().keySet());
        assertThat(Labels.of(language).get("warning")).isNotEqualTo("Warning");
        Labels.of("en")
                .all()
                .forEach((key, word) -> assertThat(Labels.of(language).get(key).contains("#"))
                        .as(key)
                        .isEqualTo(word.contains("#")));
    }

    @Test
    void arabicRunsFromRightToLeft() {
        Built.write(
                Built.topic(repo, "", "<note>نص</note><p xml:lang='en'>Text</p>"),
                "m.ditamap",
                "<map xml:lang='ar'><topicref href='t.dita'/></map>");
        assertThat(Built.of(repo, site, Format.HTML).text("c/t.html"))
                .contains("<html lang=\"ar\" dir=\"rtl\">", "ملاحظة", "lang=\"en\" dir=\"ltr\"");
    }

    @Test
    void theIndexSortsAsItsLanguageDoes() {
        assertThat(manual.text("pump/_inlay/terms.html")
                        .replaceAll("<[^>]*>", " ")
                        .replaceAll(" +", " "))
                .containsSubsequence(
                        "anode",
                        "Äolus",
                        "fitting",
                        "grit",
                        "see also anode",
                        "impeller",
                        "cleaning",
                        "rotor, see impeller",
                        "zinc");
        Built.write(
                Built.topic(
                        repo,
                        "",
                        "<p><indexterm>äpple</indexterm><indexterm>zink</indexterm><indexterm>apa</indexterm></p>"),
                "m.ditamap",
                "<map xml:lang='sv'><topicref href='t.dita'/></map>");
        assertThat(Built.of(repo, site, Format.HTML).text("c/_inlay/terms.html"))
                .containsSubsequence(">apa<", ">zink<", ">Ä<", ">äpple<");
    }

    @Test
    void leavesOutDraftsAndWhatIsOnlyForPrint() {
        assertThat(page("about")).doesNotContain("Unchecked claim");
        assertThat(manual.files("paper.html")).isEmpty();
        assertThat(Built.of(Built.MANUAL, site, Map.of("draft", "true"), Format.HTML)
                        .text("pump/topics/about.html"))
                .contains("Unchecked claim");
    }

    @Test
    void aSpecialisationLooksLikeItsAncestor() {
        Built.topic(
                repo,
                "",
                "<p><call class='+ topic/ph pr-d/codeph api-d/call '>f()</call></p><aside class='+ topic/note my-d/aside ' type='tip'>Hint</aside>");
        assertThat(Built.of(repo, site, Format.HTML).text("c/t.html"))
                .contains("<code class=\"ph codeph call\">f()</code>", "class=\"note aside note_tip\"");
    }

    @Test
    void twoDrawingsKeepTheirOwnGradients() {
        Built.topic(
                repo,
                "",
                "<p><svg-container><svg xmlns='http://www.w3.org/2000/svg'><linearGradient id='g'/><rect fill='url(#g)'/></svg></svg-container></p>"
                        .repeat(2));
        assertThat(Built.of(repo, site, Format.HTML).text("c/t.html"))
                .containsSubsequence("id=\"g\"", "url(#g)", "id=\"g-2\"", "url(#g-2)");
    }

    @Test
    void leadsSearchEnginesAndEditorsToTheRightPlaces() {
        assertThat(page("command line"))
                .contains(
                        "rel=\"canonical\" href=\"https://docs.example.org/pumps/pump/topics/command%20line.html\"",
                        "https://git.example.org/pumps/edit/main/topics/command%20line.dita");
        assertThat(manual.text("pump/sitemap.xml"))
                .contains("<loc>https://docs.example.org/pumps/pump/topics/fit.html</loc>");
        assertThat(manual.text("robots.txt")).contains("Sitemap: https://docs.example.org/pumps/sitemap.xml");
        assertThat(manual.text("pump/llms.txt"))
                .contains(
                        "- [Fitting the pump](https://docs.example.org/pumps/pump/topics/fit.html): Set the pump on a level stone and prime it.");
    }

    @Test
    void chunksHaveTheirHeadingsContextAndAddress() {
        assertThat(manual.text("pump/chunks.jsonl").lines())
                .contains(
                        "{\"address\":\"https://docs.example.org/pumps/pump/topics/languages.html#french\",\"context\":\"pump\",\"headings\":[\"Pond pump manual\",\"In other languages\",\"En français\"],\"source\":\"topics/languages.dita\",\"text\":\"Conseil\\nRincez la «\u00A0turbine\u00A0».\"}");
    }

    @Test
    void aPageDoesNotGrowWithTheManual() {
        List<Integer> sizes = new ArrayList<>();
        for (int count : new int[] {20, 200}) {
            IntStream.range(100, 100 + count)
                    .forEach(i -> Built.write(
                            Built.topic(repo, "", ""), i + ".dita", "<topic id='t'><title>T" + i + "</title></topic>"));
            Built.write(
                    repo,
                    "m.ditamap",
                    "<map>"
                            + IntStream.range(100, 100 + count)
                                    .mapToObj(i -> "<topicref href='" + i + ".dita'/>")
                                    .collect(Collectors.joining())
                            + "</map>");
            sizes.add(Built.of(repo, site, Format.HTML).text("c/110.html").length());
        }
        assertThat(sizes.get(1)).isEqualTo(sizes.get(0));
    }

    @Test
    void aTopicMayTakeTheFrontPageButNotAnotherTopicsAddress() {
        String topic = "<topic id='t'><title>Welcome</title></topic>";
        Built.write(
                Built.topic(repo, "", ""),
                "index.dita",
                topic,
                "t.xml",
                topic,
                "m.ditamap",
                "<map><topicref href='index.dita'/><topicref href='t.dita'/><topicref href='t.xml'/></map>");
        Built built = Built.of(repo, site, Format.HTML);
        assertThat(built.text("c/index.html")).contains("<title>Welcome", "href=\"_inlay/contents.html\"");
        assertThat(built.files(".html"))
                .containsOnlyOnce("c/t.html", "c/index.html")
                .hasSize(5);
        assertThat(Completeness.brokenLinks(built)).isEmpty();
    }

    @Test
    void whyContentIsMissingShowsInItsPlaceButNotInTitlesElsewhere() {
        Built.write(
                Built.topic(repo, "", ""),
                "t.dita",
                "<topic id='t'><title>About <ph conkeyref='names/product'/></title></topic>");
        Built built = Built.of(repo, site, Format.HTML);
        assertThat(built.text("c/t.html")).contains("<title>About […]", "inlay-gap", "names");
        assertThat(built.text("c/index.html") + built.text("c/_inlay/search/text-0.js"))
                .contains("About […]")
                .doesNotContain("names");
    }
}
