package dev.inlay.publish;

import dev.inlay.message.Message;
import dev.inlay.publish.pdf.Printed;
import dev.inlay.resolve.Publication;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Publishes whole manuals, which takes minutes: {@code -Dinlay.manuals=DIR,DIR} names doc repos. */
@EnabledIfSystemProperty(named = "inlay.manuals", matches = ".+")
class CorporaTest {
    static Stream<String> manuals() {
        return Stream.of(System.getProperty("inlay.manuals").split(",", -1));
    }

    @ParameterizedTest
    @MethodSource("manuals")
    void everyWordIsPublishedAndEveryLinkLeadsSomewhere(String manual, @TempDir Path site) throws IOException {
        Built built = Built.of(Path.of(manual), site, Format.HTML, Format.PDF);
        SoftAssertions all = new SoftAssertions();
        all.assertThat(built.messages())
                .filteredOn(message -> Set.of("pdf-failed", "pdf-overflow", "missing-glyph", "stylesheet-error")
                        .contains(message.rule().id()))
                .map(Message::format)
                .isEmpty();
        all.assertThat(Completeness.brokenLinks(built)).as("broken links").isEmpty();
        for (Publication publication : built.publications()) {
            String name = publication.context().name();
            Printed pdf = Printed.of(site.resolve(name).resolve(Addresses.pdfFile(publication.context())));
            all.assertThat(Completeness.missingFromHtml(built, publication))
                    .as("missing from the HTML of " + name)
                    .isEmpty();
            all.assertThat(Completeness.missingFromPdf(pdf, publication))
                    .as("missing from the PDF of " + name)
                    .isEmpty();
            all.assertThat(pdf.beyondMargin())
                    .as("pages with text in the margin in " + name)
                    .isEmpty();
        }
        all.assertAll();
    }
}
