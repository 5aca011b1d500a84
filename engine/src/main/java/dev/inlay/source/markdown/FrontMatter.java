package dev.inlay.source.markdown;

import dev.inlay.source.Tokens;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.ext.front.matter.YamlFrontMatterVisitor;

/** The YAML at the top of a Markdown file, read as LwDITA reads it. */
record FrontMatter(Map<String, List<String>> values) {
    private static final Pattern SCHEMA =
            Pattern.compile("\\A---\\s*\\R(?:(?!---).*+\\R)*?\\$schema:.*?(\\w+)\\.(?:xsd|rng)");
    private static final int LONGEST = 4000;
    private static final Set<String> KNOWN = Set.copyOf(Tokens.of(
            "id title $schema author source publisher permissions audience category keyword keywords resourceid"));

    static FrontMatter of(org.commonmark.node.Node document) {
        return new FrontMatter(YamlFrontMatterVisitor.readData(document));
    }

    /** The document type that {@code $schema} names, such as {@code task} or {@code map}; or empty. */
    static String schema(String text) {
        Matcher schema = SCHEMA.matcher(text).region(0, Math.min(text.length(), LONGEST));
        return schema.lookingAt() ? schema.group(1) : "";
    }

    Optional<String> first(String name) {
        return all(name).stream().findFirst();
    }

    /** The metadata, in the order of a prolog; empty if there is none. */
    Optional<DraftElement> prolog(DraftElement prolog) {
        for (String name : List.of("author", "source", "publisher")) {
            all(name).forEach(value -> prolog.child(name).text(value));
        }
        first("permissions").ifPresent(value -> prolog.child("permissions").set("view", value));
        DraftElement metadata = new DraftElement("metadata", prolog.line, prolog.column);
        all("audience").forEach(value -> metadata.child("audience").set("name", value));
        all("category").forEach(value -> metadata.child("category").text(value));
        List<String> keywords =
                Stream.concat(all("keyword").stream(), all("keywords").stream()).toList();
        if (!keywords.isEmpty()) {
            DraftElement list = metadata.child("keywords");
            keywords.forEach(value -> list.child("keyword").text(value));
        }
        if (!metadata.children.isEmpty()) {
            prolog.add(metadata);
        }
        all("resourceid").forEach(value -> prolog.child("resourceid").set("appid", value));
        values.keySet().stream()
                .filter(name -> !KNOWN.contains(name))
                .forEach(name -> all(name)
                        .forEach(value -> prolog.child("data").set("name", name).set("value", value)));
        return Optional.of(prolog).filter(made -> !made.children.isEmpty());
    }

    /** A list may be written on one line, in brackets. */
    private List<String> all(String name) {
        return values.getOrDefault(name, List.of()).stream()
                .flatMap(value -> value.matches("\\[.*]") && !name.equals("title")
                        ? Stream.of(value.substring(1, value.length() - 1).split(",", -1))
                        : Stream.of(value))
                .map(value -> value.strip().replaceAll("^([\"'])(.*)\\1$", "$2"))
                .filter(value -> !value.isEmpty())
                .toList();
    }
}
