package dev.inlay.testing;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded nonsense for parsers. */
public final class Fuzz {
    private Fuzz() {}

    /** Texts of one to {@code longest} pieces each. */
    public static List<String> texts(long seed, int count, int longest, String... pieces) {
        Random random = new Random(seed);
        return Stream.generate(() -> random.ints(1 + random.nextInt(longest), 0, pieces.length)
                        .mapToObj(i -> pieces[i])
                        .collect(Collectors.joining()))
                .limit(count)
                .toList();
    }
}
