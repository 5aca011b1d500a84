package dev.inlay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual says what the code does. */
class ManualTest {
    private static final Path TOP = Path.of("..");
    private static final String MEND =
            "mvn package -pl cli -am -Dtest=ManualTest -Dsurefire.failIfNoSpecifiedTests=false -Dmanual.write";
    private static final Map<String, Callable<String>> PARTS = Map.of(
            "commands",
            Manual::commands,
            "goals",
            Manual::goals,
            "settings",
            Manual::settings,
            "messages",
            Manual::messages,
            "ignored",
            Manual::ignored);

    @ParameterizedTest
    @CsvSource({
        "commands.md,commands",
        "commands.md,goals",
        "configuration.md,settings",
        "messages.md,messages",
        "moving.md,ignored"
    })
    void eachReferenceIsUpToDate(String page, String part) throws Exception {
        Path file = TOP.resolve("docs").resolve(page);
        String text = Files.readString(file);
        String marker = "<!-- generated: " + part + " -->\n";
        assertThat(text).contains(marker);
        int start = text.indexOf(marker) + marker.length();
        int end = text.indexOf("<!-- end -->", start);
        String wanted = "\n" + PARTS.get(part).call() + "\n";
        if (System.getProperty("manual.write") != null) {
            Files.writeString(file, text.substring(0, start) + wanted + text.substring(end));
        } else {
            assertThat(text.substring(start, end))
                    .as("%s is out of date. Run: %s", page, MEND)
                    .isEqualTo(wanted);
        }
    }
}
