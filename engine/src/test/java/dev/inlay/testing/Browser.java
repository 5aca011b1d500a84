package dev.inlay.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium. Tests that need it are skipped without it, unless INLAY_BROWSER is "required". */
public final class Browser implements AutoCloseable {
    private static final int TRIES = 200;

    private final ChromeDriver driver;

    private Browser(ChromeDriver driver) {
        this.driver = driver;
    }

    public static Browser start() {
        Optional<Path> chromium = Stream.of("chromium", "chromium-browser", "google-chrome")
                .flatMap(name -> find(name).stream())
                .findFirst();
        Optional<Path> chromedriver = find("chromedriver");
        boolean present = chromium.isPresent() && chromedriver.isPresent();
        assertThat(present || !"required".equals(System.getenv("INLAY_BROWSER")))
                .as("chromium and chromedriver are on the PATH")
                .isTrue();
        Assumptions.assumeTrue(present, "needs chromium and chromedriver");
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.orElseThrow().toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--window-size=1280,900");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.ALL);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        options.setCapability("goog:loggingPrefs", logs);
        ChromeDriver driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver.orElseThrow().toFile())
                        .build(),
                options);
        driver.manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
        return new Browser(driver);
    }

    private static Optional<Path> find(String program) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(java.io.File.pathSeparator, -1))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst();
    }

    public ChromeDriver driver() {
        return driver;
    }

    public void open(Path file) {
        driver.get(file.toUri().toString());
    }

    public WebElement element(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    public Object script(String code) {
        return driver.executeScript(code);
    }

    /** The text of each shown element that matches. */
    public List<String> texts(String selector) {
        Object texts = driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].filter(e => e.checkVisibility()).map(e => e.textContent.replace(/\\s+/g, ' ').trim())",
                selector);
        return ((List<?>) texts).stream().map(String::valueOf).toList();
    }

    /** Waits until a script expression holds. */
    public void await(String condition) throws InterruptedException {
        for (int i = 0; i < TRIES && !Boolean.TRUE.equals(script("return !!(" + condition + ")")); i++) {
            Thread.sleep(100);
        }
        assertThat(script("return !!(" + condition + ")")).as(condition).isEqualTo(true);
    }

    /** Console errors, and requests for anything but files, since the last call. */
    public List<String> trouble() {
        return Stream.concat(
                        driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                                .filter(entry -> entry.getLevel().equals(Level.SEVERE)),
                        driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                                .filter(entry -> entry.getMessage().contains("\"Network.requestWillBeSent\"")
                                        && entry.getMessage().contains("\"url\":\"http")))
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
