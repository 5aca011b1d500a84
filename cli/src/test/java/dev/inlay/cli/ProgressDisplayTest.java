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
        try (ProgressDisplay progress = new ProgressDisplay(new PrintWriter(shown), ProgressDisplay.Style.BAR)) {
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
        try (ProgressDisplay progress = new ProgressDisplay(new PrintWriter(shown), ProgressDisplay.Style.LINES)) {
            progress.begun("Publishing linux", 1, 2);
            IntStream.range(0, 600).forEach(progress::show);
        }

        assertThat(shown.toString().lines()).hasSize(13).startsWith("Publishing linux (50%, 2 s)");
    }

    @Test
    void anAnswerErasesTheBarAndEndsIt() {
        StringWriter shown = new StringWriter();
        PrintWriter terminal = new PrintWriter(shown);
        try (ProgressDisplay progress = new ProgressDisplay(terminal, ProgressDisplay.Style.BAR)) {
            PrintWriter out = ProgressDisplay.after(progress::close, terminal);
            progress.show(3);
            out.print("The answer");
            progress.show(4);
        }

        assertThat(shown.toString()).contains("3 s  Reading").endsWith(" \rThe answer");
    }
}
