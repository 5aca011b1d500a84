package dev.inlay.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.testing.Browser;
import dev.inlay.testing.Guides;
import dev.inlay.uses.Reuse;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

class ReportBrowserTest {
    @TempDir
    static Path report;

    private static Browser browser;

    @BeforeAll
    static void start() {
        browser = Browser.start();
        Reports.write(Reuse.of(Guides.docs().repo()), report);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void nothingWentWrongOrLeftTheMachine() {
        assertThat(browser.trouble()).isEmpty();
    }

    private static void choose(String select, String value) {
        browser.element(select)
                .findElement(By.xpath("option[.='" + value + "']"))
                .click();
    }

    /** Cytoscape keeps itself on its container. */
    private static String graph(String id) {
        return "document.getElementById('" + id + "')._cyreg?.cy";
    }

    private static void tap(String id, String title) {
        browser.script(graph(id) + ".nodes().filter(node => node.data('title') === '" + title + "').emit('tap')");
    }

    private static List<String> drawn(String id, String what) {
        return ((List<?>) browser.script("return " + graph(id) + what))
                .stream().map(String::valueOf).toList();
    }

    private static List<String> nodes(String id) {
        return drawn(id, ".nodes().map(node => node.data('title'))");
    }

    @Test
    void aTableSortsAndFilters() {
        browser.open(report.resolve("topics.html"));
        browser.element("th button").click();
        assertThat(browser.texts("td:first-child a"))
                .containsExactly("Getting help", "Installing", "Old news", "Packages", "Shared", "Upgrading");
        browser.element("th button").click();
        browser.element("main input[type=search]").sendKeys("unused");
        assertThat(browser.texts("td:first-child a")).containsExactly("Shared", "Old news");
    }

    @Test
    void contextsThatReadDifferentlyStandSideBySideUntilOneIsChosen() throws IOException {
        browser.open(Reports.page(report, "install"));
        assertThat(browser.texts(".row mark")).containsExactly("tar", "pkgadd");
        assertThat(browser.texts(".row aside a")).containsExactly("2× key:product", "2× steps", "4× root");
        choose("#read-as", "solaris");
        assertThat(browser.texts(".row p[data-views]")).containsExactly("Unpack Kestrel with pkgadd.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 | Upgrading;Rights",
                "2 | Upgrading;Move to a new release.",
                "3 | Upgrading;Rights;Become root.",
                "4 | Upgrading;Move to a new release.;" + Guides.PASTED + ".;Rights;Become root.;After;Getting help"
            })
    void aUseOpensInPlace(int button, String rows) throws IOException, InterruptedException {
        browser.open(Reports.page(report, "s-root"));
        browser.element("#uses li:nth-child(2) button:nth-child(" + button + ")")
                .click();
        browser.await("document.querySelector('iframe').style.height");
        browser.driver().switchTo().frame(0);
        assertThat(browser.texts(".row p")).containsExactly(rows.split(";", -1));
    }

    @Test
    void theMapMovesWidensAndKeepsWhatIsPinned() throws IOException, InterruptedException {
        browser.open(Reports.page(report, "rpm"));
        browser.script("document.getElementById('around').scrollIntoView()");
        browser.await(graph("map") + "?.nodes().length");
        assertThat(nodes("map")).containsExactlyInAnyOrder("Packages", "Installing", "Upgrading", "Shared");
        assertThat(drawn("map", ".edges().map(edge => edge.data('kind'))")).contains("topicref", "sibling", "conref");
        browser.element("#map-pin").click();
        tap("map", "Upgrading");
        tap("map", "Getting help");
        assertThat(nodes("map")).containsExactlyInAnyOrder("Getting help", "Installing", "Upgrading", "Packages");
        choose("#map-depth", "2");
        assertThat(nodes("map")).contains("Shared");
    }

    @Test
    void linksAreFollowedToTheSecondOrder() throws IOException, InterruptedException {
        browser.open(Reports.page(report, "install"));
        browser.script("document.getElementById('around').scrollIntoView()");
        browser.await("document.querySelector('#orders a')");
        assertThat(browser.texts("#orders summary, #orders a"))
                .containsExactly(
                        "Out, second order (1)",
                        "Getting help",
                        "Out, third order (0)",
                        "In, second order (1)",
                        "Upgrading",
                        "In, third order (0)");
    }

    @Test
    void theGraphFindsATopicAndNarrowsToAContext() throws InterruptedException {
        browser.open(report.resolve("graph.html"));
        browser.await(graph("graph") + "?.nodes().length === 5");
        browser.element("#graph-find").sendKeys("packages");
        assertThat(browser.texts("#graph-side a")).containsExactly("Packages", "Installing", "Shared");
        choose("#graph-context", "solaris");
        assertThat(nodes("graph")).containsExactlyInAnyOrder("Installing", "Upgrading", "Getting help", "Shared");
    }

    @Test
    void theGraphGoesDownFromTheContextsToTheTopicsThatTheyShare() throws InterruptedException {
        browser.open(report.resolve("graph.html"));
        browser.await(graph("contexts") + "?.nodes().length");
        assertThat(nodes("contexts")).containsExactly("linux\n5 topics", "solaris\n4 topics");
        assertThat(browser.texts("#sets .bar")).containsExactly("linux and solaris4 topics", "linux1 topic");
        browser.element("#sharing-side .bar").click();
        assertThat(browser.texts("#sharing-side .bar")).containsExactly("solaris4", "no other context1");
        browser.element("#sharing-side .bar").click();
        assertThat(browser.texts("#sharing-side li"))
                .containsExactlyInAnyOrder("Installing", "Upgrading", "Getting help", "Shared");
    }

    @Test
    void theSearchBoxFindsAUnitByTitleOrAddressOnAnyPage() throws IOException, InterruptedException {
        browser.open(Reports.page(report, "install"));
        browser.element("body").sendKeys("/");
        browser.element("dialog input").sendKeys("shared.dita ROOT");
        browser.await("document.querySelector('dialog li')");
        assertThat(browser.texts("dialog strong"))
                .containsExactly("Become root.", "Back up your settings first. Become root.");
        browser.element("dialog input").sendKeys(Keys.ENTER);
        browser.await("document.querySelector('h1').textContent === 'Become root.'");
    }

    @Test
    void itTurnsDarkAsTheSiteDoesAndFitsAPhone() throws IOException {
        browser.open(report.resolve("index.html"));
        browser.element(".tool.theme").click();
        browser.driver()
                .executeCdpCommand(
                        "Emulation.setDeviceMetricsOverride",
                        Map.of("width", 360, "height", 700, "deviceScaleFactor", 1, "mobile", false));
        try {
            for (Path page : List.of(
                    report.resolve("index.html"), report.resolve("graph.html"), Reports.page(report, "install"))) {
                browser.open(page);
                assertThat(browser.element("body").getCssValue("background-color"))
                        .isEqualTo("rgba(22, 24, 29, 1)");
                assertThat(browser.script("return document.documentElement.scrollWidth <= innerWidth"))
                        .as(page.toString())
                        .isEqualTo(true);
            }
        } finally {
            browser.script("localStorage.clear()");
            browser.driver().executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }
}
