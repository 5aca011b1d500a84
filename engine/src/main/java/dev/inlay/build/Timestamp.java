package dev.inlay.build;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The time that output is stamped with, so that the same sources give the same bytes. */
public final class Timestamp {
    private Timestamp() {}

    /** The {@code <publish>} override from Maven's output timestamp, else from {@code SOURCE_DATE_EPOCH}; none without either. */
    public static Map<String, String> override(@Nullable String configured, Map<String, String> environment) {
        // Maven takes a single character to mean "switched off".
        String value = configured != null && configured.length() > 1
                ? configured
                : environment.getOrDefault("SOURCE_DATE_EPOCH", "");
        return value.isBlank() ? Map.of() : Map.of("timestamp", value.strip());
    }
}
