package dev.inlay.report;

import static dev.inlay.testing.Docs.map;
import static dev.inlay.testing.Docs.topic;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.inlay.config.DocRepo;
import dev.inlay.git.Clone;
import dev.inlay.rules.Call;
import dev.inlay.rules.Check;
import dev.inlay.source.PlainText;
import dev.inlay.source.Sources;
import dev.inlay.testing.Docs;
import dev.inlay.testing.Guides;
import dev.inlay.uses.Reuse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final String INTERNAL =
            "<context name='hushcontext' map='hushmap.ditamap' private='true' owner='hushteam'/>";

    @TempDir
    Path folder;

    private Map<String, String> report(Docs docs) throws IOException {
        return Reports.files(Reports.write(Reuse.of(docs.repo()), folder));
    }

    private static String words(String html) {
        return PlainText.paragraph(html.replaceAll("<[^>]*>", " "));
    }

    @Test
    void theOverviewGivesTheReusedShareAndTheOverlap() throws IOException {
        String overview = words(report(Docs.of(
                        "inlay.xml",
                        "<inlay><context name='a' map='a.ditamap'/><context name='b' map='b.ditamap'/></inlay>",
                        "a.ditamap",
                        map("<topicref href='a.dita'/>"),
                        "b.ditamap",
                        map("<topicref href='b.dita'/>"),
                        "a.dita",
                        topic("a", "One", "<p id='p'>two three four</p>"),
                        "b.dita",
                        topic("b", "One", "<p conref='a.dita#a/p'/><p>five six</p>")))
                .get("index.html"));
        assertThat(overview).contains("60% of published words are reused", "That is 6 of 10 words", "a · 75% b 50% ·");
    }

    @Test
    void listsWhatIsUnusedAndWhatIsWrittenTwice() throws IOException {
        Map<String, String> files = report(Guides.docs());
        assertThat(words(files.get("unused.html")))
                .contains("Unused 4", "old.dita#old", "shared.dita#s/idle", "key:spare", "old.png");
        assertThat(words(files.get("duplicates.html")))
                .contains("Near-duplicate text 1", "rpm.dita:3", "upgrade.dita:2");
    }

    @Test
    void aUseHasItsOutlinePathItsChainAndItsPublishedPage() throws IOException {
        report(Guides.docs());
        String page = Files.readString(Reports.page(folder, "s-root"));
        assertThat(words(page))
                .contains(
                        "4 uses in 2 contexts",
                        "penguins linux",
                        "Guide › Installing › Before install.dita:4 · published page · via shared.dita#s/steps",
                        "Guide › Installing › Upgrading › Rights upgrade.dita:4");
        assertThat(page).contains("href=\"../../solaris/upgrade.html");
    }

    private static Docs withPrivateContext(String report) {
        Docs docs = Guides.docs();
        return docs.with(
                "inlay.xml",
                Guides.settings(INTERNAL + report + "<query name='all' select='unit/text, unit/@*, context/@*'/>"),
                "hushmap.ditamap",
                map(Docs.key("hushkey", "hushvalue") + "<topicref href='hushfile.dita'/><topicref href='help.dita'/>"),
                "hushfile.dita",
                topic(
                        "hushid",
                        "hushtitle",
                        "<p conref='shared.dita#s/root'/><p>" + Guides.PASTED + " hushtext <keyword keyref='hushkey'/>"
                                + "<keyword keyref='hushfault'/><image href='hushpicture.png'/></p><p conref='shared.dita#s/idle'/>"),
                "hushpicture.png",
                "",
                "shared.dita",
                docs.text("shared.dita").replace("Nobody", "hushpart"),
                "help.dita",
                topic(
                        "help",
                        "Help<ph product='inner'>hushphrase</ph>",
                        "<p id='hushblock' product='inner'>hushwords</p>"),
                "linux.ditaval",
                Docs.excluding("product", "inner"),
                "solaris.ditaval",
                Docs.excluding("product", "inner"));
    }

    @Test
    void aPublicReportHasNothingOfAPrivateContext() throws IOException {
        assertThat(report(withPrivateContext("")))
                .isNotEmpty()
                .allSatisfy((path, text) -> assertThat(Pattern.compile("hush\\w+")
                                .matcher(path + text)
                                .results()
                                .map(found -> found.group())
                                .toList())
                        .as(path)
                        .isEmpty());
    }

    @Test
    void aPrivateReportHasItAll() throws IOException {
        assertThat(String.join(
                        "",
                        report(withPrivateContext("<report private='true'/>")).values()))
                .contains(
                        "hushcontext",
                        "hushtitle",
                        "hushtext",
                        "hushvalue",
                        "hushfault",
                        "hushpart",
                        "hushphrase",
                        "hushwords");
    }

    @Test
    void aUsersTextStaysText() throws IOException {
        String text = "=&lt;/script>&lt;img src=x>\"";
        Map<String, String> files = report(Docs.of(
                "root.ditamap",
                map("<topicref href='a &amp; b.dita'/>"),
                "a & b.dita",
                topic("a", text, "<p>" + text + "</p>")));
        files.forEach((path, content) ->
                assertThat(path.endsWith(".html") ? content : "").as(path).doesNotContain("<img"));
        assertThat(Files.readString(Reports.page(folder, "a"))).contains("=&lt;/script&gt;&lt;img src=x&gt;");
        assertThat(files.get("reuse.csv")).contains(",\"'=</script><img src=x>\"\"\",");
        assertThat(JsonParser.parseString(files.get("reuse.json"))
                        .getAsJsonObject()
                        .getAsJsonArray("units")
                        .get(0)
                        .getAsJsonObject()
                        .get("title")
                        .getAsString())
                .isEqualTo("=</script><img src=x>\"");
    }

    @Test
    void noPageGrowsPastTwoMegabytes() throws IOException {
        Map<String, String> files = report(Docs.of(
                "root.ditamap",
                map("<topicref href='a.dita'/>"),
                "s.dita",
                topic("s", "S", "<p id='p'>" + "é&lt; ".repeat(40) + "</p>"),
                "a.dita",
                topic("a", "A", "<p conref='s.dita#s/p'/>\n".repeat(12_000))));
        for (String path : files.keySet()) {
            assertThat(path.endsWith(".html") ? Files.size(folder.resolve(path)) : 0)
                    .as(path)
                    .isLessThan(2_000_000);
        }
        assertThat(words(Files.readString(Reports.page(folder, "s-p")))).contains("12,000 uses", "And 11,600 more");
    }

    @Test
    void aUnitThatReadsAlikeInDifferentTopicsIsShownOnce() throws IOException {
        String use = "<div conref='s.dita#s/d'/><p><ph keyref='k'/></p>";
        report(Guides.docs()
                .with(
                        "root.ditamap",
                        map(
                                Docs.key("k", "Word")
                                        + "<topicref href='a.dita' platform='linux'/><topicref href='b.dita' platform='solaris'/>"),
                        "s.dita",
                        topic("s", "S", "<div id='d'><p>Alike</p></div>"),
                        "a.dita",
                        topic("a", "A", use),
                        "b.dita",
                        topic("b", "B", use)));
        assertThat(Files.readString(Reports.page(folder, "s-d"))).containsOnlyOnce("<p>Alike</p>");
        assertThat(Files.readString(Reports.page(folder, "key-k"))).containsOnlyOnce("<p>Word</p>");
    }

    @Test
    void theOverviewLeadsWithWhatAReviewerAsks() throws IOException {
        assertThat(words(report(Guides.docs()).get("index.html")))
                .containsSubsequence(
                        "What is most shared",
                        "Become root. shared.dita#s/root 4 uses",
                        "What changed",
                        "Git shows no edit since the base",
                        "What has drifted",
                        "2 copies",
                        "What is unused",
                        "Old news",
                        "Contexts");
    }

    private Map<String, String> reportAfterEdits(Docs docs, Path repo) throws IOException {
        Clone git = Clone.init(repo);
        Sources sources = docs.repo().documents().sources();
        for (String file : sources.files()) {
            git.write(file, sources.read(file));
        }
        git.commit();
        git.write("old.dita", docs.text("old.dita").replace("Out of", "Past its"));
        git.commit();
        git.write(
                "shared.dita",
                docs.text("shared.dita")
                        .replace("Become root", "Become superuser")
                        .replace("hushpart", "hushedit"));
        git.write("help.dita", docs.text("help.dita").replace("hushwords", "hushnews"));
        DocRepo edited = DocRepo.open(repo);
        return Reports.files(Reports.write(
                Reuse.of(edited), Check.run(edited, Call.plain(Map.of())).changes(), folder));
    }

    @Test
    void whatChangedHasThePendingEditsAndTheLastCommits(@TempDir Path repo) throws IOException {
        Map<String, String> files = reportAfterEdits(Guides.docs(), repo);
        assertThat(files.get("changed.html")).contains("<del>root</del><ins>superuser</ins>");
        assertThat(words(files.get("changed.html")))
                .containsSubsequence("Changed 2", "shared.dita#s/root", "since the base 4 2", "Old news", "committed");
        assertThat(words(files.get("index.html")))
                .contains("What changed Become superuser. shared.dita#s/root reaches 2 contexts Old news");
    }

    @Test
    void whatChangedHasNothingOfAPrivateContext(@TempDir Path repo) throws IOException {
        assertThat(reportAfterEdits(withPrivateContext(""), repo).get("changed.html"))
                .contains("superuser")
                .doesNotContain("hush");
    }

    @Test
    void aLongListOfUsesIsFoldedByContext() throws IOException {
        Docs docs = Guides.docs();
        report(docs.with("rpm.dita", topic("rpm", "Packages", "<p conref='shared.dita#s/root'/>\n".repeat(9))));
        String page = Files.readString(Reports.page(folder, "s-root"));
        assertThat(words(page)).contains("linux, solaris 2 × conref in each", "linux 9 × conref");
        assertThat(page).contains("<details>").doesNotContain("<details open");
    }

    @Test
    void itHasTheSitesColourAndIsWrittenEvenIfThatCannotBeUsed() throws IOException {
        assertThat(report(Guides.docs().with("inlay.xml", Guides.settings("<publish color='#0b6b5d'/>")))
                        .get("_inlay/inlay.css"))
                .contains("--brand:#0b6b5d");
        assertThat(report(Guides.docs().with("inlay.xml", Guides.settings("<publish color='sea'/>"))))
                .containsKey("index.html");
    }
}
