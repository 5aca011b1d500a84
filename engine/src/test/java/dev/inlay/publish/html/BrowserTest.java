package dev.inlay.publish.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.publish.Built;
import dev.inlay.publish.Format;
import dev.inlay.publish.xslt.Stylesheet;
import dev.inlay.testing.Browser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

/** Published pages in Chromium, from {@code file://}. */
class BrowserTest {
    private static final String AXE = new String(Stylesheet.resource("/axe.min.js"), UTF_8);
    private static Browser chromium;
    private static ChromeDriver browser;
    private static Built example;
    private static Built manual;

    @BeforeAll
    static void start(@TempDir Path out) {
        chromium = Browser.start();
        browser = chromium.driver();
        example = Built.of(Path.of("../example-docs"), out.resolve("example"), Format.HTML);
        manual = Built.of(Built.MANUAL, out.resolve("manual"), Format.HTML);
    }

    @AfterAll
    static void stop() {
        if (chromium != null) {
            chromium.close();
        }
    }

    @AfterEach
    void nothingWentWrong() {
        assertThat(chromium.trouble()).isEmpty();
        browser.executeScript("localStorage.clear()");
    }

    private static void open(Built built, String page) {
        chromium.open(built.site().resolve(page));
    }

    private static WebElement find(String selector) {
        return chromium.element(selector);
    }

    private static void search(String words) {
        find("body").sendKeys("/");
        find(".search input").sendKeys(words);
    }

    private static List<?> seriousViolations() {
        return (List<?>)
                browser.executeAsyncScript(
                        AXE
                                + ";const done = arguments[0]; axe.run({resultTypes: ['violations'], preload: false}).then(found => done(found.violations"
                                + ".filter(rule => ['serious', 'critical'].includes(rule.impact)).map(rule => rule.id + ' ' + rule.nodes[0].target)))");
    }

    /** A topic that several contexts publish is checked in the first. {@code -Dinlay.manuals=DIR,DIR} adds doc repos. */
    @Test
    void axeFindsNoSeriousViolationAndNoPageAsksAnotherSite(@TempDir Path out) {
        List<String> found = new ArrayList<>();
        List<Built> sites = new ArrayList<>(List.of(example, manual));
        Stream.of(System.getProperty("inlay.manuals", "").split(",", -1))
                .filter(repo -> !repo.isEmpty())
                .forEach(repo -> sites.add(Built.of(Path.of(repo), out.resolve("" + sites.size()), Format.HTML)));
        for (Built built : sites) {
            Set<String> seen = new HashSet<>();
            for (String page : built.files(".html")) {
                if (seen.add(page.substring(page.indexOf('/') + 1)) || page.equals("index.html")) {
                    open(built, page);
                    seriousViolations().forEach(violation -> found.add(page + ": " + violation));
                }
            }
        }
        assertThat(found).isEmpty();
    }

    @Test
    void axeNoticesAFault() {
        open(manual, "pump/topics/fit.html");
        browser.executeScript("document.querySelector('.cmd').style.color = '#eee'");
        assertThat(seriousViolations()).singleElement().asString().startsWith("color-contrast");
    }

    @Test
    void darkIsRememberedAndCanBeRead() {
        open(manual, "pump/topics/fit.html");
        find(".tool.theme").click();
        assertThat(seriousViolations()).isEmpty();
        open(manual, "pump/topics/command line.html");
        assertThat(find("body").getCssValue("background-color")).isEqualTo("rgba(22, 24, 29, 1)");
        assertThat(seriousViolations()).isEmpty();
    }

    @Test
    void searchFindsASectionWithItsPath() {
        open(manual, "pump/topics/about.html");
        search("rincez francais");
        assertThat(browser.findElement(By.xpath("//dialog//a[.//mark='français']"))
                        .getText())
                .startsWith("In other languages\nEn français");
        assertThat(seriousViolations()).isEmpty();
        find(".search input").sendKeys(Keys.ENTER);
        find("#french");
        assertThat(browser.getCurrentUrl()).endsWith("topics/languages.html#french");
    }

    @Test
    void searchAnswersAQuestionByItsTellingWords() {
        open(manual, "pump/topics/about.html");
        search("how do I prime a pump?");
        assertThat(find(".search li strong").getText()).isEqualTo("Fitting the pump");
        assertThat(chromium.texts(".search mark")).isNotEmpty().allMatch(word -> word.matches("(?i)(prim|pump).*"));
    }

    @Test
    void searchFindsJapaneseInsideASentence(@TempDir Path repo, @TempDir Path out) {
        open(
                Built.of(Built.topic(repo, "", "<p xml:lang='ja'>ポンプを池の底に設置してください。</p>"), out, Format.HTML),
                "c/index.html");
        search("設置");
        assertThat(browser.findElement(By.xpath("//dialog//mark[.='設置']")).isDisplayed())
                .isTrue();
    }

    @Test
    void theTreeOpensAtThePageAndUnfolds() {
        open(example, "linux/topics/requirements.html");
        assertThat(find(".sidebar [aria-current]").getText()).isEqualTo("System requirements");
        find(".sidebar button[aria-expanded=false]").click();
        assertThat(find(".sidebar a[href$='install-rpm.html']").isDisplayed()).isTrue();
    }

    @Test
    void theSwitchLeadsToTheSameTopicOrSaysThatThereIsNone() {
        open(example, "linux/topics/install-rpm.html");
        find(".switch summary").click();
        assertThat(find(".switch a[href$='/solaris/index.html']").getText()).contains("without this page");
        find(".switch a[href$='/linux-32/topics/install-rpm.html']").click();
        assertThat(browser.getTitle()).contains("RPM", "32-bit");
    }

    @Test
    void backpointersShowOnlyWhenAskedFor() {
        open(example, "linux/topics/install-rpm.html");
        assertThat(find(".backpointers").isDisplayed()).isFalse();
        find(".tool.review").click();
        find(".step .backpointers button").click();
        assertThat(find(".step .backpointers .uses").getText()).contains("shared/steps.dita", "solaris");
        assertThat(seriousViolations()).isEmpty();
    }

    @Test
    void codeIsHighlightedAndCopiedAsText() {
        open(manual, "pump/topics/command line.html");
        assertThat(find("pre .hljs-comment").getText()).isEqualTo("# Run at dawn");
        assertThat(find("pre var").getText()).isEqualTo("litres");
        browser.executeScript("navigator.clipboard.writeText = async text => window.copied = text");
        find(".copy").sendKeys(Keys.ENTER);
        assertThat((String) browser.executeScript("return window.copied"))
                .startsWith("# Run at dawn\n")
                .endsWith("\techo \"<b>done</b> → ok\"");
    }

    @Test
    void aPhoneNeedNotScrollSideways() {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 700, "deviceScaleFactor", 1, "mobile", false));
        try {
            for (String page : manual.files(".html")) {
                open(manual, page);
                assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                        .as(page)
                        .isEqualTo(true);
            }
            assertThat(find(".sidebar").isDisplayed()).isFalse();
            find(".tool.menu").click();
            assertThat(find(".sidebar [aria-current]").isDisplayed()).isTrue();
        } finally {
            browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }
}
