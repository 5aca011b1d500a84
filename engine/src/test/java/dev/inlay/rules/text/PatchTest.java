package dev.inlay.rules.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PatchTest {
    private static String random(Random random, int lines) {
        List<String> words = List.of("a", "b", "valve", "<p>", "</p>", " ", " ", "𝄞", ".");
        return IntStream.range(0, lines)
                .mapToObj(line -> random.ints(random.nextInt(8), 0, words.size())
                        .mapToObj(words::get)
                        .collect(Collectors.joining("", "", "\n")))
                .collect(Collectors.joining());
    }

    @Test
    void aPatchTurnsItsOldTextIntoItsNewOne() {
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            String same = random(random, 3);
            String old = random(random, 2) + same + random(random, 2);
            String now = random(random, 2) + same + random(random, 2);
            assertThat(Patch.apply(List.of(Patch.between(old, now, span -> true)), old))
                    .isEqualTo(now);
        }
    }

    @Test
    void patchesApplyInAnyOrderOnceAndBesideOtherEdits() {
        String old = "<p>First line.</p>\n<p>Second line.</p>\n<p>Use the 5 amp fuse.</p>\n";
        Patch first = Patch.between(old, old.replace("5 amp", "3 amp slow"), span -> true);
        Patch second =
                Patch.between(old.replace("5 amp", "3 amp slow"), old.replace("5 amp", "3 amp fast"), span -> true);
        String merged = old.replace("First line", "Another");
        assertThat(Patch.apply(List.of(second, first, first), merged)).isEqualTo(merged.replace("5 amp", "3 amp fast"));
        assertThat(Patch.apply(List.of(first), merged.replace("5 amp", "3 amp slow")))
                .isEqualTo(merged.replace("5 amp", "3 amp slow"));
    }

    @Test
    void ofManyEqualLinesTheRightOneIsEdited() {
        String line = "<p>Same.</p>\n";
        String now = line.repeat(200) + "<p>Other.</p>\n" + line.repeat(199);
        assertThat(Patch.apply(List.of(Patch.between(line.repeat(400), now, span -> true)), line.repeat(400)))
                .isEqualTo(now);
    }
}
