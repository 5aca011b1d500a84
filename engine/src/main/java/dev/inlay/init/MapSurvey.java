package dev.inlay.init;

import dev.inlay.source.Address;
import dev.inlay.source.ConditionalAttributes.Condition;
import dev.inlay.source.Document;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.Tokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What maps bring together, by their addresses alone. Nothing is resolved, and each file is walked once, however many
 * maps reach it.
 */
final class MapSurvey {
    private static final Set<String> MAPS = Set.of("ditamap", "bookmap", "mditamap");
    private static final Set<String> TOPICS = Set.of("dita", "xml", "md");

    /**
     * A reference that publishes a topic.
     *
     * @param file empty without an href
     * @param key empty without a keyref
     */
    record Entry(String file, String key) {}

    /**
     * What one file holds.
     *
     * @param maps the maps that it includes
     * @param topics the other sources that it includes, or takes content from
     * @param filters the DITAVALs of its branches
     * @param usedKeys those that have no address to fall back on
     * @param conditions how many elements have each value
     */
    record Summary(
            Set<String> maps,
            Set<String> topics,
            Set<String> filters,
            List<Entry> entries,
            Set<String> definedKeys,
            Set<String> usedKeys,
            Map<Condition, Integer> conditions) {}

    private final Documents documents;
    private final Set<String> filtered;
    private final Map<String, Summary> summaries = new ConcurrentHashMap<>();

    /** @param filtered the attributes, or groups of values, whose conditions are to be counted */
    MapSurvey(Documents documents, Set<String> filtered) {
        this.documents = documents;
        this.filtered = filtered;
    }

    Summary of(String file) {
        Summary known = summaries.get(file);
        if (known != null) {
            return known;
        }
        Summary summary = new Summary(
                new LinkedHashSet<>(),
                new HashSet<>(),
                new HashSet<>(),
                new ArrayList<>(),
                new HashSet<>(),
                new HashSet<>(),
                new HashMap<>());
        Document document = documents.get(file);
        document.root().ifPresent(root -> visit(root, document.isMap(), summary));
        summaries.put(file, summary);
        return summary;
    }

    /** A map, and all the maps below it. */
    Set<String> maps(String map) {
        return reach(Set.of(map), Summary::maps);
    }

    /** All that the maps from a root down say under one heading. */
    Set<String> inMaps(String map, Function<Summary, Set<String>> heading) {
        return maps(map).stream()
                .flatMap(each -> heading.apply(of(each)).stream())
                .collect(Collectors.toSet());
    }

    /** The keys that any map of the doc repo defines. */
    Set<String> allKeys() {
        return documents.sources().files().stream()
                .filter(file -> MAPS.contains(Address.extension(file)))
                .flatMap(map -> of(map).definedKeys().stream())
                .collect(Collectors.toSet());
    }

    /** How many elements of a map, its submaps and their topics have each value. */
    Map<Condition, Integer> conditions(String map) {
        Map<Condition, Integer> all = new HashMap<>();
        for (String file : reach(maps(map), Summary::topics)) {
            of(file).conditions().forEach((condition, count) -> all.merge(condition, count, Integer::sum));
        }
        return all;
    }

    private Set<String> reach(Set<String> start, Function<Summary, Set<String>> next) {
        Set<String> reached = new LinkedHashSet<>(start);
        for (List<String> open = List.copyOf(start); !open.isEmpty(); ) {
            List<Summary> level = open.parallelStream().map(this::of).toList();
            open = new ArrayList<>();
            for (Summary summary : level) {
                for (String file : next.apply(summary)) {
                    if (reached.add(file)) {
                        open.add(file);
                    }
                }
            }
        }
        return reached;
    }

    /** @param publishes whether a topicref here would give a page */
    private void visit(Element element, boolean publishes, Summary summary) {
        boolean publishesHere = publishes
                && !element.is("map/reltable")
                && !element.attribute("processing-role", "").equals("resource-only");
        noteConditions(element, summary);
        noteReferences(element, publishesHere, summary);
        for (Element child : element.elements()) {
            visit(child, publishesHere, summary);
        }
    }

    private void noteConditions(Element element, Summary summary) {
        for (int i = 0; i < element.attributes().size(); i++) {
            String name = element.attributes().name(i);
            String value = element.attributes().value(i);
            if (filtered.contains(name) || value.indexOf('(') > 0) {
                Condition.parse(name, value).stream()
                        .filter(condition -> filtered.contains(name) || filtered.contains(condition.group()))
                        .forEach(condition -> summary.conditions().merge(condition, 1, Integer::sum));
            }
        }
    }

    private void noteReferences(Element element, boolean publishes, Summary summary) {
        String reused = fileOf(element, "conref");
        if (!reused.isEmpty()) {
            summary.topics().add(reused);
        }
        String key = keyOf(element, "keyref");
        if (!key.isEmpty() && !element.has("href")) {
            summary.usedKeys().add(key);
        }
        if (element.has("conkeyref") && !element.has("conref")) {
            summary.usedKeys().add(keyOf(element, "conkeyref"));
        }
        if (!element.is("map/topicref")) {
            return;
        }
        summary.definedKeys().addAll(Tokens.of(element.attribute("keys", "")));
        String file = element.attribute("scope", "local").equals("local") ? fileOf(element, "href") : "";
        String extension = Address.extension(file);
        if (extension.equals("ditaval")) {
            summary.filters().add(file);
        } else if (MAPS.contains(extension)
                || (!file.isEmpty() && element.attribute("format", "").equals("ditamap"))) {
            summary.maps().add(file);
        } else if (TOPICS.contains(extension)) {
            summary.topics().add(file);
        }
        if (publishes && (TOPICS.contains(extension) || (!key.isEmpty() && file.isEmpty()))) {
            summary.entries().add(new Entry(file, key));
        }
    }

    private static String keyOf(Element element, String attribute) {
        String reference = element.attribute(attribute, "").strip();
        int slash = reference.indexOf('/');
        return slash < 0 ? reference : reference.substring(0, slash);
    }

    /** Empty where the attribute names no file of the doc repo. */
    private String fileOf(Element element, String attribute) {
        String href = element.attribute(attribute, "");
        if (href.isBlank() || Address.isExternal(href)) {
            return "";
        }
        return documents
                .existing(Address.of(element.origin().file(), href).file())
                .orElse("");
    }
}
