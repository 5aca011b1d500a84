package dev.inlay.publish.settings;

import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.Sources;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The attributes of the {@code <publish>} elements that apply to one context, checked. An absent one is empty. */
public final class PublishSettings {
    /** Only the command line gives this. */
    public static final String PDF_NAME = "pdf-name";

    private static final List<String> FILES = List.of("logo", "font-files", "css", "html-stylesheet", "pdf-stylesheet");
    private static final List<String> NAMES = List.of(
            "context",
            "title",
            "logo",
            "color",
            "font",
            "code-font",
            "font-files",
            "page-size",
            "header",
            "footer",
            "css",
            "html-stylesheet",
            "pdf-stylesheet",
            "site-url",
            "edit-url",
            "draft",
            "review",
            "scripts",
            "navigation",
            "section-numbers",
            "shared-files",
            "timestamp");

    private final Map<String, String> values = new HashMap<>();
    private final Map<String, Location> places = new HashMap<>();
    private final Sources sources;

    /**
     * @param context empty for the site as a whole
     * @param overrides from the command line
     */
    public PublishSettings(List<Element> sections, String context, Map<String, String> overrides, Sources sources) {
        this.sources = sources;
        sections.stream().filter(section -> !section.has("context")).forEach(this::take);
        sections.stream()
                .filter(section -> !context.isEmpty()
                        && List.of(section.attribute("context", "").split("[\\s,]+", -1))
                                .contains(context))
                .forEach(this::take);
        values.putAll(overrides);
        places.keySet().removeAll(overrides.keySet());
        List<Message> faults = new ArrayList<>();
        new TreeMap<>(values).forEach((name, value) -> {
            String remedy = value.isEmpty() ? "" : fault(name, value);
            if (!remedy.isEmpty() && !places.containsKey(name)) {
                throw Refusal.wrongCall("cannot use \"" + value + "\" as " + name, remedy);
            } else if (!remedy.isEmpty()) {
                faults.add(Message.of(
                        PublishRule.BAD_PUBLISH_SETTING,
                        location(name),
                        "cannot use " + name + "=\"" + value + "\"",
                        remedy));
            }
        });
        if (!faults.isEmpty()) {
            throw Refusal.of(faults);
        }
    }

    public String get(String name) {
        return values.getOrDefault(name, "");
    }

    /** Every value. */
    @Override
    public String toString() {
        return new TreeMap<>(values).toString();
    }

    public boolean isOn(String name) {
        return get(name).equals("true") || get(name).equals("1");
    }

    /** The paths in a setting. Spaces part them, unless the whole value names a file; {@code %20} is a space in a name. */
    public List<String> files(String name) {
        String value = get(name).replace('\\', '/');
        Stream<String> paths = sources.exists(value)
                ? Stream.of(value)
                : Stream.of(value.split("\\s+", -1)).map(Address::decode);
        return paths.filter(path -> !path.isEmpty())
                .map(path -> path.startsWith("./") ? path.substring(2) : path)
                .toList();
    }

    public Optional<String> file(String name) {
        return files(name).stream().findFirst();
    }

    public Location location(String name) {
        return places.getOrDefault(name, Location.of("inlay.xml"));
    }

    /** The site's address with a closing slash. */
    public String siteUrl() {
        String url = get("site-url");
        return url.isEmpty() || url.endsWith("/") ? url : url + "/";
    }

    /** The time to record in files. As in Maven, a single character means none. */
    public Optional<Instant> timestamp() {
        String value = get("timestamp");
        if (value.matches("\\d+")) {
            return Optional.of(Instant.ofEpochSecond(Long.parseLong(value)));
        }
        return value.length() < 2
                ? Optional.empty()
                : Optional.of(OffsetDateTime.parse(value).toInstant());
    }

    private void take(Element section) {
        for (int i = 0; i < section.attributes().size(); i++) {
            values.put(
                    section.attributes().name(i), section.attributes().value(i).strip());
            places.put(section.attributes().name(i), section.location());
        }
    }

    /** The remedy for a value that cannot be used; empty if it can. */
    private String fault(String name, String value) {
        if (FILES.contains(name)) {
            return files(name).stream()
                    .filter(path -> !sources.exists(path))
                    .findFirst()
                    .map(path -> "The doc repo has no file " + path + ". Give its path from the top of the doc repo.")
                    .orElse("");
        }
        return switch (name) {
            case "color" -> unless(Palette.isColor(value), "Write it as #rrggbb, such as #1a5fb4.");
            case "font", "code-font" ->
                unless(value.matches("[\\p{L}\\p{N} ._-]+"), "Give the name of one font family.");
            case "page-size" ->
                unless(
                        PageSize.of(value).isPresent(),
                        "Use A4, A5, B5, letter or legal, or a width and a height from 4in to 50in, such as \"7in 9in\".");
            case "site-url", "edit-url" ->
                unless(value.matches("https?://[^\\s\"<>]+"), "Give a whole address that starts with https://.");
            case "draft", "review", "scripts", "section-numbers", "shared-files" ->
                unless(value.matches("true|false|1|0"), "Use true or false.");
            case "navigation" ->
                unless(List.of("full", "partial", "none").contains(value), "Use full, partial or none.");
            case "timestamp" -> unless(isTime(), "Use seconds since 1970, or a time such as 2026-01-31T00:00:00Z.");
            default ->
                unless(
                        NAMES.contains(name)
                                || name.contains(":")
                                || (name.equals(PDF_NAME) && !places.containsKey(name)),
                        "<publish> has these attributes: " + String.join(", ", NAMES) + ".");
        };
    }

    private static String unless(boolean valid, String remedy) {
        return valid ? "" : remedy;
    }

    private boolean isTime() {
        try {
            return timestamp()
                    .filter(time -> time.isAfter(Instant.parse("9999-01-01T00:00:00Z")))
                    .isEmpty();
        } catch (DateTimeException | NumberFormatException e) {
            return false;
        }
    }
}
