package dev.inlay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProgressDisplayTest {
    private final StringWriter shown = new StringWriter();

    @Test
    void aTerminalGetsABarThatIsClearedAtTheEnd() {
        try (ProgressDisplay progress = new ProgressDisplay(new PrintWriter(shown), true, false)) {
            progress.begun("Publishing linux", 1, 4);
            progress.show(3);
        }

        assertThat(shown.toString())
                .contains("\r[######------------------] 3 s  Publishing linux")
                .endsWith(" \r")
                .doesNotContain("\n");
    }

    @Test
    void aLogGetsFewLinesHoweverLongTheBuild() {
        try (ProgressDisplay progress = new ProgressDisplay(new PrintWriter(shown), false, false)) {
            progress.begun("Publishing linux", 1, 2);
            IntStream.range(0, 600).forEach(progress::show);
        }

        assertThat(shown.toString().lines()).hasSize(7).startsWith("Publishing linux (50%, 5 s)");
    }
}
