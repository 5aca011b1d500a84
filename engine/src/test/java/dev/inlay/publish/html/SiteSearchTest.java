package dev.inlay.publish.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.inlay.config.DocRepo;
import dev.inlay.output.OutputFolder;
import dev.inlay.publish.Built;
import dev.inlay.publish.Format;
import dev.inlay.publish.Publisher;
import dev.inlay.publish.xslt.Stylesheet;
import dev.inlay.testing.Browser;
import dev.inlay.uses.DocSet;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A site's search, in Chromium from {@code file://}. The site is large enough to have many shards. */
class SiteSearchTest {
    private static final int MOST_BYTES = 200_000;
    private static final int FILLER_PAGES = 150;

    @TempDir
    static Path repo;

    @TempDir
    static Path site;

    private static Browser browser;

    @BeforeAll
    static void start() {
        browser = Browser.start();
        StringBuilder map = new StringBuilder();
        Random random = new Random(1);
        for (int i = 0; i < FILLER_PAGES; i++) {
            String text = Stream.generate(() -> "common q" + Integer.toString(random.nextInt(5000), 36))
                    .limit(500)
                    .collect(Collectors.joining(" "));
            map.append(topic("filler" + i, "en", "Filler", "<p>" + text + "</p>"));
        }
        map.append(topic("titled", "en", "Valves", "<section><title>Use</title><p>They shut.</p></section>"))
                .append(topic(
                        "mentions", "en", "Parts", "<p>A valve, a valve, a gasket, a gasket and a seal ring.</p>"))
                .append(topic("indexed", "en", "Leaks", "<p>Replace it.<indexterm>gasket</indexterm></p>"))
                .append(topic("stemmed", "en", "Set-up", "<p>Configuring the running motor. Ring the seal.</p>"))
                .append(topic("long", "en", "Long", "<p>common words</p>".repeat(900) + "<p>The last impeller.</p>"))
                .append(topic("german", "de-DE", "Gehäuse", "<p>Die Häuser an der Straße.</p>"))
                .append(topic("czech", "cs", "Voda", "<p>Práce s čerpadly.</p>"))
                .append(topic("russian", "ru", "Вода", "<p>Установка насосов.</p>"))
                .append(topic("japanese", "ja", "準備", "<p>ポンプを池の底に設置してください。Acme™</p>"))
                .append(topic("hidden", "en", "Hidden", "<p>Unfindable.</p>").replace("/>", " search='no'/>"))
                .append(
                        topic("mapped", "en", "Care", "<p>Oil it.</p>")
                                .replace(
                                        "/>",
                                        "><topicmeta><keywords><indexterm>lubrication</indexterm></keywords></topicmeta></topicref>"));
        Built.write(repo, "inlay.xml", "<inlay><context name='c' map='m.ditamap'/></inlay>");
        Built.write(repo, "m.ditamap", "<map><title>Guide</title>" + map + "</map>");
        Built.of(repo, site, Format.HTML);
    }

    private static String topic(String id, String language, String title, String body) {
        Built.write(
                repo,
                id + ".dita",
                "<topic id='t' xml:lang='" + language + "'><title>" + title + "</title><body>" + body
                        + "</body></topic>");
        return "<topicref href='" + id + ".dita'/>";
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void nothingWentWrong() {
        assertThat(browser.trouble()).isEmpty();
    }

    /** The names of the pages that a first query finds. */
    private static List<String> search(Path context, String words) throws InterruptedException {
        browser.open(context.resolve("index.html"));
        browser.element("body").sendKeys("/");
        browser.element(".search input").sendKeys(words);
        browser.await("!document.querySelector('dialog').ariaBusy");
        return strings(
                "[...document.querySelectorAll('.search li a')].map(a => a.pathname.match(/([^/]*)\\.html/)[1])");
    }

    private static List<String> search(String words) throws InterruptedException {
        return search(site.resolve("c"), words);
    }

    private static List<String> strings(String expression) {
        return ((List<?>) browser.script("return " + expression))
                .stream().map(String::valueOf).toList();
    }

    private static long bytesLoaded() throws IOException {
        long bytes = 0;
        for (String address : strings("[...document.scripts].map(s => s.src).filter(s => s.includes('/search/'))")) {
            bytes += Files.size(Path.of(URI.create(address)));
        }
        return bytes;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "valve | titled mentions",
                "gasket | indexed mentions",
                "lubrication | mapped",
                "configure | stemmed",
                "configurations | stemmed",
                "runs | stemmed",
                "impel | long",
                "imp | long",
                "impeler | long",
                "ipmeller | long",
                "umpeller | long",
                "mpeller | long",
                "impellrr | long",
                "sael motor | stemmed",
                "\"seal ring\" | mentions",
                "\"ring the seal\" | stemmed",
                "how do I shut the valve? | titled",
                "haus | german",
                "STRASSE | german",
                "čerpadlo | czech",
                "насосы | russian",
                "ポンプの設置 | japanese",
                "ﾎﾟﾝﾌﾟ | japanese",
                "底 | japanese",
                "acme | japanese"
            })
    void finds(String words, String pages) throws InterruptedException {
        assertThat(search(words)).containsExactly(pages.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource({"unfindable", "umpellrr", "\"impeler\"", "constructor"})
    void findsNothingFor(String words) throws InterruptedException {
        assertThat(search(words)).isEmpty();
        assertThat(browser.texts(".search [role=status]")).containsExactly("No results");
    }

    @Test
    void aResultShowsTheWordsWhereverTheyStandAndAsTheyAreWritten() throws InterruptedException {
        search("impeler");
        assertThat(browser.texts(".search mark")).containsExactly("impeller");
    }

    @Test
    void aTopicThatStartsWithASectionShowsItsStart() throws InterruptedException {
        search("valves");
        assertThat(browser.texts(".search li").get(0)).isEqualTo("ValvesThey shut.");
    }

    @Test
    void aWordOfEveryPageLoadsLittleAndTheRestWhenAsked() throws InterruptedException, IOException {
        int shown = search("common").size();
        assertThat(browser.texts(".search [role=status]")).containsExactly("Results: " + (FILLER_PAGES + 1));
        assertThat(bytesLoaded()).isLessThan(MOST_BYTES);
        browser.element(".search .more").click();
        browser.await("document.querySelectorAll('.search li').length > " + shown);
    }

    @Test
    void anEditOfOneWordChangesAFewShards() throws IOException {
        String before = Files.readString(repo.resolve("titled.dita"));
        try {
            Built.write(repo, "titled.dita", before.replace("They", "Zebras"));
            assertThat(Built.of(repo, site, Format.HTML).written())
                    .filteredOn(path -> !path.equals("c/titled.html"))
                    .allMatch(path -> path.startsWith("c/_inlay/search/"))
                    .hasSizeBetween(2, 8);
        } finally {
            Built.write(repo, "titled.dita", before);
            Built.of(repo, site, Format.HTML);
        }
    }

    /** Runs where {@code -Dinlay.manuals} names Oxygen's user guide. */
    @Test
    void theRightPageOfARealManualIsAmongTheFirstThree(@TempDir Path out) throws IOException, InterruptedException {
        Optional<Path> guide = Stream.of(System.getProperty("inlay.manuals", "").split(",", -1))
                .map(Path::of)
                .filter(manual -> Files.exists(manual.resolve("ditaval/editor-sa.ditaval")))
                .findFirst();
        assumeTrue(guide.isPresent(), "needs Oxygen's user guide");
        DocRepo docs = DocRepo.open(guide.orElseThrow());
        try (OutputFolder folder = OutputFolder.open(out)) {
            DocSet set = DocSet.resolve(docs, docs.settings().contexts(List.of("editor-sa")));
            Publisher.start(docs, Set.of(Format.HTML), Map.of())
                    .publish(set.publications().get(0), Format.HTML, folder);
        }
        List<String> missed = new ArrayList<>();
        String labels = new String(Stylesheet.resource("/dev/inlay/publish/search/oxygen-queries.tsv"), UTF_8);
        for (String line : labels.lines().skip(1).toList()) {
            String[] cells = line.split("\t", -1);
            List<String> found = search(out, cells[0]).stream().limit(3).toList();
            if (Stream.of(cells[1].split(" ", -1)).noneMatch(found::contains)) {
                missed.add(cells[0] + ": " + found);
            }
            assertThat(bytesLoaded()).as(cells[0]).isLessThanOrEqualTo(MOST_BYTES);
        }
        assertThat(missed).hasSizeLessThanOrEqualTo(3);
    }
}
