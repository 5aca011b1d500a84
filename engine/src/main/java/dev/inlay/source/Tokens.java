package dev.inlay.source;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Attribute values that are lists of words. */
public final class Tokens {
    private Tokens() {}

    public static List<String> of(@Nullable String value) {
        if (value == null) {
            return List.of();
        }
        List<String> words = new ArrayList<>(2);
        int start = 0;
        for (int i = 0; i <= value.length(); i++) {
            if (i == value.length() || value.charAt(i) <= ' ') {
                if (i > start) {
                    words.add(value.substring(start, i));
                }
                start = i + 1;
            }
        }
        return List.copyOf(words);
    }
}
