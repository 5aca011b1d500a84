package dev.inlay.benchmark;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Filler text for generated topics. */
record Prose(Random random) {
    private static final List<String> WORDS =
            List.of(("server client cache index query buffer socket thread queue record table column filter token "
                            + "module option setting profile cluster node disk memory backup restore start stop check update install remove "
                            + "reads writes keeps sends holds needs opens closes before after until while each every the a its that with from")
                    .split(" ", -1));

    String words(int count) {
        return random.ints(count, 0, WORDS.size()).mapToObj(WORDS::get).collect(Collectors.joining(" "));
    }
}
