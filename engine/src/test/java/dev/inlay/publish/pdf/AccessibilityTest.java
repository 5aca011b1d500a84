package dev.inlay.publish.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.publish.Built;
import dev.inlay.publish.Format;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.verapdf.core.VeraPDFException;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.PDFAValidator;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.TestAssertion;

/** PDF/UA-1 (ISO 14289-1), as veraPDF judges it. */
class AccessibilityTest {
    @TempDir
    Path site;

    @BeforeAll
    static void start() {
        VeraGreenfieldFoundryProvider.initialise();
    }

    /** The first failure of each rule that fails, by the rule's clause and number. */
    private static Map<String, String> failures(Path file) throws IOException, VeraPDFException {
        try (InputStream in = Files.newInputStream(file);
                PDFAParser parser = Foundries.defaultInstance().createParser(in, PDFAFlavour.PDFUA_1);
                PDFAValidator validator = Foundries.defaultInstance().createValidator(PDFAFlavour.PDFUA_1, false)) {
            Map<String, String> failures = new TreeMap<>();
            for (TestAssertion failed : validator.validate(parser).getTestAssertions()) {
                failures.putIfAbsent(
                        failed.getRuleId().getClause() + "-"
                                + failed.getRuleId().getTestNumber(),
                        failed.getMessage() + " at " + failed.getLocation().getContext());
            }
            return failures;
        }
    }

    static List<Path> manuals() {
        return List.of(Built.KINDS, Built.MANUAL, Path.of("../example-docs"));
    }

    @ParameterizedTest
    @MethodSource("manuals")
    void passesEveryRule(Path manual) throws IOException, VeraPDFException {
        List<String> books = Built.of(manual, site, Format.PDF).files(".pdf");
        assertThat(books).isNotEmpty();
        for (String book : books.subList(0, Math.min(2, books.size()))) {
            assertThat(failures(site.resolve(book))).as(book).isEmpty();
        }
    }

    @Test
    void aBookWithAnUndescribedPictureIsWrittenButDoesNotClaimToConform(@TempDir Path repo)
            throws IOException, VeraPDFException {
        Files.copy(Built.KINDS.resolve("bar.png"), repo.resolve("bar.png"));
        Built built = Built.of(Built.topic(repo, "", "<image href='bar.png'/>"), site, Format.PDF);
        assertThat(built.messages()).isEmpty();
        assertThat(failures(site.resolve("c/m.pdf"))).containsOnlyKeys("5-1", "7.3-1");
    }
}
