package dev.inlay.message;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.resolve.lookup.ResolveRule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FoldedTest {
    private static List<Message> some(Rule rule, Severity severity, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(line -> Message.of(rule, new Location("t.dita", line, 1), "text")
                        .at(severity))
                .toList();
    }

    private static List<Message> many() {
        List<Message> all = new ArrayList<>(some(ResolveRule.UNDEFINED_KEY, Severity.ERROR, 8));
        all.addAll(some(ResolveRule.DEAD_LINK, Severity.WARNING, 1200));
        all.addAll(some(ResolveRule.EMPTY_KEY, Severity.WARNING, Folded.FEW));
        return all;
    }

    @Test
    void likeWarningsAreCountedAndErrorsNever() {
        Folded folded = Folded.of(many());

        assertThat(folded.errors()).hasSize(8);
        assertThat(folded.warnings())
                .map(message -> message.location().line())
                .containsExactly(1, 2, 3, 4, 5, 1, 2, 3, 4, 5);
        assertThat(folded.note("--verbose"))
                .containsExactly("... and 1195 more of [dead-link]", "Run again with --verbose to see them all.");
    }

    @Test
    void allLeavesNoneOut() {
        Folded folded = Folded.all(many());

        assertThat(folded.warnings()).hasSize(1205);
        assertThat(folded.note("--verbose")).isEmpty();
    }
}
