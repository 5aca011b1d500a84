package dev.inlay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MemoryWatchTest {
    @Test
    void itGivesUpOnlyWhenCollectingTakesNearlyAllTheTimeAgainAndAgain() {
        MemoryWatch watch = new MemoryWatch();
        List<Integer> percents = List.of(95, 99, 40, 99, 99, 85, 95, 95, 95);
        List<Boolean> verdicts = new ArrayList<>();
        long collecting = 0;
        for (int look = 0; look < percents.size(); look++) {
            collecting += percents.get(look);
            verdicts.add(watch.isStalled(100L * (look + 1), collecting));
        }
        assertThat(verdicts.indexOf(true)).isEqualTo(percents.size() - 1);
    }
}
