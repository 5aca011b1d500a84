package dev.inlay.config;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.message.NearMiss;
import dev.inlay.message.Refusal;
import dev.inlay.source.Document;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.SourceText;
import dev.inlay.source.Tokens;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** A part of a project file, in one shape for XML, JSON and YAML. XML names in the singular what the others list in the plural. */
record ProjectData(Object value, Location location) {
    private static final List<String> FILTER_PARTS = List.of("profile", "ditaval", "param");
    private static final Pattern PLACE = Pattern.compile("line (\\d{1,9}),? column (\\d{1,9})");

    static ProjectData read(Documents documents, String file) {
        String name = file.toLowerCase(Locale.ROOT);
        if (!name.matches("(?s).*\\.(json|ya?ml)")) {
            Document document = documents.get(file);
            Element root = document.root().orElseThrow(() -> Refusal.of(document.messages()));
            return new ProjectData(root, root.location());
        }
        try {
            String text = SourceText.decode(documents.sources().read(file)).text();
            Object data = name.endsWith(".json")
                    ? json(text)
                    : new Load(LoadSettings.builder().setLabel(file).build()).loadFromString(text);
            return new ProjectData(data == null ? Map.of() : data, Location.of(file));
        } catch (SourceText.Undecodable e) {
            Message fault = e.in(file);
            throw Refusal.of(
                    List.of(Message.of(fault.rule(), fault.location(), fault.text(), "Save the file as UTF-8.")));
        } catch (IOException | JsonParseException | YamlEngineException | StackOverflowError e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            String why = e instanceof StackOverflowError
                    ? "it is nested too deeply"
                    : String.valueOf(cause.getMessage())
                            .replaceAll("\\s*See https?:\\S+", "")
                            .replaceAll("Use JsonReader\\S+ to accept ", "")
                            .replaceAll("\\s+", " ")
                            .strip();
            throw new ProjectData(Map.of(), placeIn(why, file))
                    .refuse("the project file cannot be read: " + why, "Correct its syntax.");
        }
    }

    /** Of two equal keys Gson would keep the last, and so drop the first one's filters. */
    private static @Nullable Object json(String text) throws IOException {
        Object data = new Gson().fromJson(text, Object.class);
        if (data != null) {
            JsonReader reader = new JsonReader(new StringReader(text));
            reader.setStrictness(Strictness.LENIENT);
            refuseRepeatedKeys(reader);
        }
        return data;
    }

    private static void refuseRepeatedKeys(JsonReader reader) throws IOException {
        if (reader.peek() == JsonToken.BEGIN_OBJECT) {
            Set<String> keys = new HashSet<>();
            reader.beginObject();
            while (reader.hasNext()) {
                String key = reader.nextName();
                if (!keys.add(key)) {
                    throw new IOException("the key '" + key + "' stands twice"
                            + reader.toString().replace("JsonReader", ""));
                }
                refuseRepeatedKeys(reader);
            }
            reader.endObject();
        } else if (reader.peek() == JsonToken.BEGIN_ARRAY) {
            reader.beginArray();
            while (reader.hasNext()) {
                refuseRepeatedKeys(reader);
            }
            reader.endArray();
        } else {
            reader.skipValue();
        }
    }

    /** Both parsers end with the place at which they gave up. */
    private static Location placeIn(String complaint, String file) {
        return PLACE.matcher(complaint)
                .results()
                .reduce((first, second) -> second)
                .map(place -> new Location(file, Integer.parseInt(place.group(1)), Integer.parseInt(place.group(2))))
                .orElse(Location.of(file));
    }

    /**
     * Refuses any other name in this part: were a misspelt filter passed over, its content would be published.
     *
     * @param values the names of its single values, which XML has as attributes, parted by spaces
     * @param parts those of its parts, in the singular
     */
    void allowOnly(String kind, String values, String parts) {
        if (value instanceof Element element) {
            allowOnly(
                    kind,
                    "cannot hold",
                    element.elements().stream()
                            .map(child -> child.name().replaceFirst(".*:", ""))
                            .toList(),
                    Tokens.of(parts));
            List<String> attributes = IntStream.range(0, element.attributes().size())
                    .mapToObj(element.attributes()::name)
                    .filter(name -> !name.contains(":"))
                    .toList();
            allowOnly(kind, "has no attribute", attributes, Tokens.of(values));
            if (element.elements().isEmpty() && element.text().contains(".ditaval") && !values.equals("href")) {
                throw refuse(
                        "a " + kind + " cannot hold text",
                        "Name a filter as <profile><ditaval href=\"...\"/></profile>.");
            }
        } else if (value instanceof Map<?, ?> map) {
            List<String> keys = map.keySet().stream()
                    .map(ProjectData::scalar)
                    .map(key -> Tokens.of(parts).contains(singular(key)) ? singular(key) : key)
                    .toList();
            allowOnly(kind, "cannot hold", keys, Tokens.of(values + " " + parts));
        } else if (!(value instanceof String && values.equals("href"))) {
            allowOnly(kind, "cannot hold", List.of(value.toString()), Tokens.of(values + " " + parts));
        }
    }

    private void allowOnly(String kind, String verb, List<String> found, List<String> known) {
        for (String name : found) {
            if (!known.contains(name)) {
                String choices = known.isEmpty() ? "Remove it." : "It takes: " + String.join(", ", known) + ".";
                throw refuse("a " + kind + " " + verb + " '" + name + "'", offer(name, known) + choices);
            }
        }
    }

    /** The top of a JSON or YAML file may hold keys of the user's own, such as anchors, so only near misses are refused there. */
    void allowAtTop(String parts) {
        if (value instanceof Map<?, ?> map) {
            List<String> known = Tokens.of(parts);
            List<String> near = map.keySet().stream()
                    .map(ProjectData::scalar)
                    .filter(key ->
                            !known.contains(singular(key)) && !offer(key, known).isEmpty())
                    .toList();
            allowOnly("project", "cannot hold", near, known);
            allowOnly("project", "cannot hold", strayFilters(map, known), known);
        } else if (value instanceof Element element && element.name().endsWith("project")) {
            allowOnly("project", "id name", parts);
        }
    }

    /** The keys at the top under which a filter has slipped, by a wrong indent, and that no alias leads to. */
    private static List<String> strayFilters(Map<?, ?> top, List<String> known) {
        Set<Object> used = Collections.newSetFromMap(new IdentityHashMap<>());
        top.forEach((key, part) -> collect(known.contains(singular(scalar(key))) ? part : null, used));
        List<String> stray = new ArrayList<>();
        top.forEach((key, part) -> {
            Set<Object> own = Collections.newSetFromMap(new IdentityHashMap<>());
            collect(FILTER_PARTS.contains(singular(scalar(key))) ? part : null, own);
            if (!own.isEmpty() && own.stream().noneMatch(used::contains)) {
                stray.add(scalar(key));
            }
        });
        return stray;
    }

    private static void collect(@Nullable Object node, Set<Object> all) {
        if (node != null && all.add(node)) {
            if (node instanceof Map<?, ?> map) {
                map.values().forEach(inner -> collect(inner, all));
            } else if (node instanceof List<?> list) {
                list.forEach(inner -> collect(inner, all));
            }
        }
    }

    private static String offer(String name, List<String> known) {
        String offer = NearMiss.offer(name, known);
        return offer.isEmpty()
                ? NearMiss.offer(name, known.stream().map(right -> right + "s").toList())
                : offer;
    }

    private static String singular(String key) {
        return key.replaceFirst("s$", "");
    }

    /** The parts of a name, given in the singular. */
    List<ProjectData> all(String name) {
        if (value instanceof Element element) {
            return element.elements().stream()
                    .filter(child -> child.name().replaceFirst(".*:", "").equals(name))
                    .map(child -> new ProjectData(child, child.location()))
                    .toList();
        }
        if (!(value instanceof Map<?, ?> map)) {
            return List.of();
        }
        return Stream.of(name, name + "s")
                .map(map::get)
                .flatMap(part -> part instanceof List<?> list ? list.stream() : Stream.ofNullable(part))
                .filter(Objects::nonNull)
                .map(part -> new ProjectData(part, location))
                .toList();
    }

    /** A named value; empty where it has none. */
    String text(String name) {
        if (value instanceof Element element) {
            return element.attribute(name, "");
        }
        Object text = value instanceof Map<?, ?> map ? map.get(name) : null;
        if (text instanceof List || text instanceof Map) {
            throw refuse("'" + name + "' takes one value", "Write it as plain text.");
        }
        return scalar(text);
    }

    /** The address that this part gives, and must give. */
    String requiredHref(String kind) {
        allowOnly(kind, "href", "");
        if (href().isBlank()) {
            throw refuse("a " + kind + " names no file", "Give its path, in XML as href=\"...\".");
        }
        return href();
    }

    /** The address that this part gives. */
    String href() {
        return value instanceof String href ? href : text("href");
    }

    private static String scalar(@Nullable Object value) {
        return value instanceof String || value instanceof Number || value instanceof Boolean ? value.toString() : "";
    }

    Refusal refuse(String text, String remedy) {
        return Refusal.of(List.of(Message.of(ConfigRule.INVALID_SETTING, location, text, remedy)));
    }
}
