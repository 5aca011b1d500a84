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

/** Runs each small doc set under src/test/resources/cases. */
class CasesTest {
    private static final Path CASES = Path.of("src/test/resources/cases");

    static List<String> cases() throws IOException {
        try (Stream<Path> folders = Files.list(CASES)) {
            return folders.map(folder -> folder.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void resolvesAsExpected(String name) throws IOException {
        Docs docs = load(CASES.resolve(name));

        Publication publication = docs.resolve();

        List<String> errors = publication.messages().stream()
                .filter(message -> message.severity() == Severity.ERROR)
                .map(Message::format)
                .toList();
        if (docs.exists("error.txt")) {
            assertThat(docs.text("error.txt").lines())
                    .isNotEmpty()
                    .allSatisfy(pattern -> assertThat(String.join("\n", errors)).containsPattern(pattern));
        } else {
            assertThat(errors).isEmpty();
            assertThat(Outline.of(publication))
                    .isEqualTo(docs.text("expected.txt").lines().toList());
        }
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
