package dev.inlay.publish.settings;

import dev.inlay.publish.tree.Lengths;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A PDF page, in points. */
public record PageSize(double width, double height) {
    private static final Map<String, String> NAMED = Map.of(
            "",
            "210mm 297mm",
            "a4",
            "210mm 297mm",
            "a5",
            "148mm 210mm",
            "b5",
            "176mm 250mm",
            "letter",
            "8.5in 11in",
            "legal",
            "8.5in 14in");
    private static final double SMALLEST = 4 * 72;
    private static final double LARGEST = 50 * 72;

    public static Optional<PageSize> of(String setting) {
        String[] sides =
                NAMED.getOrDefault(setting.toLowerCase(Locale.ROOT), setting).split("\\s+", -1);
        return sides.length != 2
                ? Optional.empty()
                : Optional.of(new PageSize(Lengths.points(sides[0]), Lengths.points(sides[1])))
                        .filter(size -> Math.min(size.width, size.height) >= SMALLEST
                                && Math.max(size.width, size.height) <= LARGEST);
    }

    public double margin() {
        return Math.round(Math.min(width, height) * 0.115);
    }

    public double textWidth() {
        return width - 2 * margin();
    }

    /** The tallest that a picture can be and leave room for a heading and a caption. */
    public double pictureHeight() {
        return (height - 2 * margin()) * 0.72;
    }
}
