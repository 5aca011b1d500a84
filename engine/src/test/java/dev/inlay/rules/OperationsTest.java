package dev.inlay.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each case under {@code operations/} is a {@link Transcript} of what the operations print and write. With
 * {@code -Dtranscripts.write}, the files are written anew; read the diff.
 */
class OperationsTest {
    private static final Path FOLDER = Path.of("src/test/resources/operations");

    static List<Named<String>> cases() throws IOException {
        List<Named<String>> cases = new ArrayList<>();
        try (Stream<Path> files = Files.list(FOLDER)) {
            for (Path file : files.sorted().toList()) {
                List<String> played = new ArrayList<>();
                for (String text : Files.readString(file).replace("\r\n", "\n").split("\n(?=## )", -1)) {
                    String[] parts = text.split("\n", 2);
                    String steps = System.getProperty("transcripts.write") == null
                            ? parts[1]
                            : new Transcript().play(parts[1]);
                    played.add(parts[0] + "\n" + steps);
                    cases.add(Named.of(parts[0].substring("## ".length()), steps));
                }
                if (System.getProperty("transcripts.write") != null) {
                    Files.writeString(file, String.join("\n", played));
                }
            }
        }
        return cases;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void givesWhatItsTranscriptSays(String steps) {
        assertThat(new Transcript().play(steps)).isEqualTo(steps);
    }
}
