package dev.inlay.rules.text;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An element's start tag as it was typed. A change to one attribute leaves every other character as it is. */
public record StartTag(String text) {
    private static final Pattern WHOLE = Pattern.compile("<(?:[^>\"']++|\"[^\"]*+\"|'[^']*+')*+>");
    private static final Pattern ATTRIBUTE = Pattern.compile("\\s++([^\\s=/>]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')");
    private static final Pattern NAME = Pattern.compile("<([^\\s/>]*)");

    /** The tag that starts at an offset. */
    public static StartTag at(String source, int offset) {
        Matcher tag = WHOLE.matcher(source).region(offset, source.length());
        if (!tag.lookingAt()) {
            throw new IllegalArgumentException("no tag at offset " + offset);
        }
        return new StartTag(tag.group());
    }

    public static String escape(String value) {
        return value.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace("\"", "&quot;")
                .replace("'", "&apos;");
    }

    public String name() {
        Matcher name = NAME.matcher(text);
        return name.lookingAt() ? name.group(1) : "";
    }

    /** Whether it is also the element's end. */
    public boolean isEmpty() {
        return text.endsWith("/>");
    }

    /** The values as typed, entities and all. */
    public Map<String, String> attributes() {
        Map<String, String> found = new LinkedHashMap<>();
        ATTRIBUTE
                .matcher(text)
                .results()
                .forEach(match -> found.put(
                        match.group(1),
                        match.group(2).substring(1, match.group(2).length() - 1)));
        return found;
    }

    /** With the attribute set, or removed where the value is null. */
    public StartTag with(String name, @Nullable String value) {
        return withTyped(name, value == null ? null : escape(value));
    }

    StartTag withTyped(String name, @Nullable String typed) {
        Matcher match = ATTRIBUTE.matcher(text);
        int end = 1 + name().length();
        char quote = '"';
        while (match.find()) {
            end = match.end();
            quote = text.charAt(end - 1);
            if (match.group(1).equals(name)) {
                return new StartTag(
                        typed == null
                                ? text.substring(0, match.start()) + text.substring(end)
                                : text.substring(0, match.start(2)) + quoted(typed, quote) + text.substring(end));
            }
        }
        return typed == null
                ? this
                : new StartTag(text.substring(0, end) + " " + name + "=" + quoted(typed, quote) + text.substring(end));
    }

    private static String quoted(String typed, char quote) {
        return quote + typed.replace(String.valueOf(quote), quote == '"' ? "&quot;" : "&apos;") + quote;
    }

    /** As the tag of an element that has content. */
    public String opened() {
        return isEmpty() ? text.substring(0, text.length() - 2).stripTrailing() + ">" : text;
    }
}
