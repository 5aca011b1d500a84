package dev.inlay.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.message.Message;
import dev.inlay.message.Severity;
import dev.inlay.testing.Docs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each small doc set under src/test/resources, in cases and in mistakes. */
class CasesTest {
    static List<Path> cases() throws IOException {
        try (Stream<Path> cases = Files.list(Path.of("src/test/resources/cases"));
                Stream<Path> mistakes = Files.list(Path.of("src/test/resources/mistakes"))) {
            return Stream.concat(cases, mistakes).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void resolvesAsExpected(Path folder) throws IOException {
        Docs docs = load(folder);

        Publication publication = docs.resolve();

        List<String> errors = said(publication, Severity.ERROR);
        List<String> warnings = said(publication, Severity.WARNING);
        if (docs.exists("error.txt")) {
            assertMatches(errors, docs.text("error.txt"));
        } else {
            assertThat(errors).isEmpty();
        }
        if (docs.exists("warning.txt")) {
            assertMatches(warnings, docs.text("warning.txt"));
        }
        if (folder.getParent().endsWith("mistakes")) {
            assertThat(errors.size() + warnings.size()).isEqualTo(docs.exists("quiet.txt") ? 0 : 1);
        }
        if (docs.exists("expected.txt") || (!docs.exists("error.txt") && !docs.exists("warning.txt"))) {
            assertThat(Outline.of(publication))
                    .isEqualTo(docs.text("expected.txt").lines().toList());
        }
    }

    private static List<String> said(Publication publication, Severity severity) {
        return publication.messages().stream()
                .filter(message -> message.severity() == severity)
                .map(Message::format)
                .toList();
    }

    private static void assertMatches(List<String> messages, String patterns) {
        assertThat(patterns.lines())
                .isNotEmpty()
                .allSatisfy(pattern -> assertThat(String.join("\n", messages)).containsPattern(pattern));
    }

    /** Names come from URIs, which hold their bytes whatever the locale. */
    private static Docs load(Path folder) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                files.put(folder.toUri().relativize(file.toUri()).getPath(), Files.readAllBytes(file));
            }
        }
        return new Docs(files);
    }
}
