package dev.inlay.source;

import java.util.Locale;
import java.util.Optional;

/** Character data, with entities expanded. */
public record Text(String text) implements Node {
    /** Where {@code <?pagebreak?>} stood. It is empty and known by its identity, so only the publisher notices it. */
    public static final Text PAGE_BREAK = new Text("");

    /** Where {@code <?linebreak?>} or a line break of Markdown stood; likewise. */
    public static final Text LINE_BREAK = new Text("");

    /** The break that a processing instruction asks for, under the names that editors and other tools give it. */
    public static Optional<Text> breakFor(String target) {
        return switch (target.toLowerCase(Locale.ROOT)) {
            case "pagebreak", "page-break", "hard-pagebreak", "newpage" -> Optional.of(PAGE_BREAK);
            case "linebreak", "line-break", "br" -> Optional.of(LINE_BREAK);
            default -> Optional.empty();
        };
    }

    long digest() {
        return isBreak() ? Boolean.hashCode(isPageBreak()) : QuickHash.of(text);
    }

    @SuppressWarnings("ReferenceEquality")
    public boolean isPageBreak() {
        return this == PAGE_BREAK;
    }

    @SuppressWarnings("ReferenceEquality")
    public boolean isBreak() {
        return this == PAGE_BREAK || this == LINE_BREAK;
    }
}
