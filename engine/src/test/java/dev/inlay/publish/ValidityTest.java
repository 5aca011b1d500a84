package dev.inlay.publish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.publish.pdf.fop.StageThread;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import nu.validator.client.EmbeddedValidator;
import nu.validator.validation.SimpleDocumentValidator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.xml.sax.InputSource;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** The Nu HTML checker, on the example and on the manual that has one of everything. {@code -Dinlay.manuals=DIR,DIR} adds doc repos. */
class ValidityTest {
    /** The checker's schema needs a deeper stack than threads have by default. */
    private static final StageThread DEEP = new StageThread("nu");

    private static final SimpleDocumentValidator CHECKER = new SimpleDocumentValidator(true, false, false);
    private static final List<String> SAID = new ArrayList<>();

    /** The schema is read once: that takes far longer than checking a page. */
    @BeforeAll
    static void readSchema() throws InterruptedException, ExecutionException {
        DefaultHandler handler = new DefaultHandler() {
            @Override
            public void error(SAXParseException e) {
                SAID.add(":" + e.getLineNumber() + ":" + e.getColumnNumber() + ": " + e.getMessage());
            }

            @Override
            public void fatalError(SAXParseException e) {
                error(e);
            }
        };
        deeply(() -> {
            CHECKER.setUpMainSchema(EmbeddedValidator.SCHEMA_URL, handler);
            CHECKER.setUpValidatorAndParsers(handler, false, false);
            return List.of();
        });
    }

    @AfterAll
    static void stop() {
        DEEP.close();
    }

    static Stream<String> manuals() {
        return Stream.concat(
                Stream.of("../example-docs", Built.MANUAL.toString()),
                Stream.of(System.getProperty("inlay.manuals", "").split(",", -1))
                        .filter(manual -> !manual.isEmpty()));
    }

    private static List<String> errors(String html) throws InterruptedException, ExecutionException {
        return deeply(() -> {
            SAID.clear();
            CHECKER.checkHtmlInputSource(new InputSource(new ByteArrayInputStream(html.getBytes(UTF_8))));
            return List.copyOf(SAID);
        });
    }

    private static List<String> deeply(Callable<List<String>> work) throws InterruptedException, ExecutionException {
        FutureTask<List<String>> task = new FutureTask<>(work);
        DEEP.execute(task);
        return task.get();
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
        assertThat(errors("<!DOCTYPE html><html lang='en'><title>T</title><p id='a'></p><p id='a'></p>"))
                .anyMatch(error -> error.contains("Duplicate ID"));
    }
}
