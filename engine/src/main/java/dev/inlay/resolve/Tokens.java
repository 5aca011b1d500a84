package dev.inlay.resolve;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Attribute values that are lists of words. */
final class Tokens {
    private static final Pattern SPACE = Pattern.compile("\\s+");

    private Tokens() {}

    static List<String> of(@Nullable String value) {
        return value == null || value.isBlank() ? List.of() : List.of(SPACE.split(value.strip(), -1));
    }
}
