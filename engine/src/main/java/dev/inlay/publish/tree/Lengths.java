package dev.inlay.publish.tree;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** DITA's lengths: a number and a unit, pixels if it has none. */
public final class Lengths {
    private static final Pattern LENGTH = Pattern.compile(
            "\\s*(\\d{1,6}(?:\\.\\d*)?|\\.\\d+)\\s*(px|pt|pc|in|cm|mm|em|)\\s*", Pattern.CASE_INSENSITIVE);

    private Lengths() {}

    /** In points; zero for anything that is no length. */
    public static double points(@Nullable String length) {
        Matcher parts = LENGTH.matcher(length == null ? "" : length);
        if (!parts.matches()) {
            return 0;
        }
        return Double.parseDouble(parts.group(1))
                * switch (parts.group(2).toLowerCase(Locale.ROOT)) {
                    case "pt" -> 1;
                    case "pc" -> 12;
                    case "in" -> 72;
                    case "cm" -> 72 / 2.54;
                    case "mm" -> 72 / 25.4;
                    case "em" -> 10;
                    default -> 0.75;
                };
    }

    /** As CSS and XSL-FO write it; empty for anything that is no length. */
    public static String css(@Nullable String length) {
        Matcher parts = LENGTH.matcher(length == null ? "" : length);
        if (!parts.matches() || points(length) == 0) {
            return "";
        }
        String unit = parts.group(2).isEmpty() ? "px" : parts.group(2).toLowerCase(Locale.ROOT);
        return number(Double.parseDouble(parts.group(1))) + unit;
    }

    /** With at most two decimals. */
    public static String number(double value) {
        long hundredths = Math.round(value * 100);
        return hundredths % 100 == 0 ? Long.toString(hundredths / 100) : Double.toString(hundredths / 100.0);
    }

    /** A whole number that is not negative. */
    public static int count(@Nullable String value, int otherwise) {
        String digits = value == null ? "" : value.strip();
        return !digits.isEmpty() && digits.length() < 7 && digits.chars().allMatch(c -> c >= '0' && c <= '9')
                ? Integer.parseInt(digits)
                : otherwise;
    }
}
