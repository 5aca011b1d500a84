package dev.inlay.editor.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An attribute as far as it is typed.
 *
 * @param valueSpan between the quotation marks; null before the first one is typed
 * @param typed the value, with its entities not yet expanded
 * @param complete whether the value has its closing quotation mark
 */
public record TypedAttribute(
        String name, Span nameSpan, @Nullable Span valueSpan, String typed, boolean complete) {
    private static final Pattern TOKEN = Pattern.compile("[^\\s,;]+");

    public String value() {
        return unescape(typed).strip();
    }

    /** From its name to its closing quotation mark. */
    public Span span() {
        if (valueSpan == null) {
            return nameSpan;
        }
        return new Span(nameSpan.start(), complete ? valueSpan.end() + 1 : valueSpan.end());
    }

    public boolean valueTouches(int offset) {
        return valueSpan != null && valueSpan.touches(offset);
    }

    /** In a value that is a list, the item at a cursor; empty between two items. */
    public Span tokenAt(int offset) {
        int start = valueSpan == null ? offset : valueSpan.start();
        for (Matcher token = TOKEN.matcher(typed); token.find(); ) {
            Span span = new Span(start + token.start(), start + token.end());
            if (span.touches(offset)) {
                return span;
            }
        }
        return new Span(offset, offset);
    }

    /** Expands the five entities that XML itself defines. */
    public static String unescape(String typed) {
        return typed.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&apos;", "'")
                .replace("&amp;", "&");
    }

    /** Text as it must be typed between either kind of quotation mark. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace("\"", "&quot;")
                .replace("'", "&apos;");
    }
}
