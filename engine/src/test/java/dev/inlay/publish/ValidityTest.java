package dev.inlay.publish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import nu.validator.client.EmbeddedValidator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The Nu HTML checker, on the example and on the manual that has one of everything. {@code -Dinlay.manuals=DIR,DIR} adds doc repos. */
class ValidityTest {
    private final EmbeddedValidator checker = new EmbeddedValidator();

    ValidityTest() {
        checker.setOutputFormat(EmbeddedValidator.OutputFormat.GNU);
        checker.setNoLangDetect(true);
    }

    static Stream<String> manuals() {
        return Stream.concat(
                Stream.of("../example-docs", Built.MANUAL.toString()),
                Stream.of(System.getProperty("inlay.manuals", "").split(",", -1))
                        .filter(manual -> !manual.isEmpty()));
    }

    private List<String> errors(String html) throws InterruptedException, ExecutionException {
        // The checker's schema needs a deeper stack than threads have by default.
        FutureTask<String> report =
                new FutureTask<>(() -> checker.validate(new ByteArrayInputStream(html.getBytes(UTF_8))));
        new Thread(null, report, "nu", 64L << 20).start();
        return report.get().lines().filter(line -> line.contains("error")).toList();
    }

    @ParameterizedTest
    @MethodSource("manuals")
    void everyPageIsValid(String manual, @TempDir Path site) throws InterruptedException, ExecutionException {
        Built built = Built.of(Path.of(manual), site, Format.HTML);
        List<String> errors = new ArrayList<>();
        for (String page : built.files(".html")) {
            errors(built.text(page)).forEach(error -> errors.add(page + error));
        }
        assertThat(built.files(".html")).hasSizeGreaterThan(5);
        assertThat(errors).isEmpty();
    }

    @Test
    void theCheckerNoticesAFault() throws InterruptedException, ExecutionException {
        assertThat(errors("<!DOCTYPE html><html lang='en'><title>T</title><ul><p>Stray</p></ul>"))
                .isNotEmpty();
    }
}
