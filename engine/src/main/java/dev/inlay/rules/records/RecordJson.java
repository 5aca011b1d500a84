package dev.inlay.rules.records;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.rules.ForkRule;
import dev.inlay.source.SourceText;
import dev.inlay.source.Sources;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A JSON object in a file under {@code .inlay}. Such files arrive in pull requests, so no field is taken on trust. */
final class RecordJson {
    /** Version 2 binds a decision to its edit, and forks a topic by pushing its parts. */
    static final int VERSION = 2;

    private final JsonObject json;

    private RecordJson(JsonObject json) {
        this.json = json;
    }

    /** The records in a folder, by file. One that cannot be read gives a message in its place. */
    static <T> Map<String, T> readAll(
            Sources sources,
            Collection<String> files,
            String folder,
            Function<RecordJson, Optional<T>> reader,
            List<Message> faults) {
        Map<String, T> records = new TreeMap<>();
        for (String file : files) {
            if (file.startsWith(folder) && file.endsWith(".json")) {
                try {
                    RecordJson stored = of(JsonParser.parseString(
                            SourceText.decode(sources.read(file)).text()));
                    if (stored.number("version") > VERSION) {
                        faults.add(Message.of(
                                ForkRule.UNREADABLE_RECORD,
                                Location.of(file),
                                "this file has format version " + stored.number("version") + ", newer than the version "
                                        + VERSION + " that this release reads",
                                "Upgrade Inlay."));
                    } else {
                        reader.apply(stored).ifPresent(record -> records.put(file, record));
                    }
                } catch (JsonParseException e) {
                    faults.add(damaged(file, "it is not JSON"));
                } catch (IOException | IllegalArgumentException e) {
                    faults.add(damaged(file, String.valueOf(e.getMessage())));
                }
            }
        }
        return records;
    }

    private static Message damaged(String file, String why) {
        return Message.of(
                ForkRule.UNREADABLE_RECORD,
                Location.of(file),
                "the file is damaged: " + why,
                "Restore it from git, or delete it.");
    }

    /** The file for a record, whose components become the fields. */
    static byte[] write(int version, Object record) {
        var gson = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();
        JsonObject json = new JsonObject();
        json.addProperty("version", version);
        gson.toJsonTree(record).getAsJsonObject().asMap().forEach(json::add);
        return (gson.toJson(json) + "\n").getBytes(UTF_8);
    }

    /** A file name that shows the unit, and that no other content has. */
    static String fileName(String folder, String unit, String content) {
        String name = unit.substring(Math.max(unit.lastIndexOf('/'), unit.lastIndexOf('#')) + 1)
                .replaceAll("[^A-Za-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        return folder
                + (name.isEmpty()
                        ? "unit"
                        : name.substring(0, Math.min(40, name.length())).toLowerCase(Locale.ROOT)) + "-"
                + Digest.of(unit + "\n" + content).substring(0, 8) + ".json";
    }

    private static RecordJson of(JsonElement element) {
        if (!element.isJsonObject()) {
            throw new IllegalArgumentException("an object is expected");
        }
        return new RecordJson(element.getAsJsonObject());
    }

    String text(String field) {
        return primitive(json.get(field), field, JsonPrimitive::isString).getAsString();
    }

    boolean flag(String field) {
        return primitive(json.get(field), field, JsonPrimitive::isBoolean).getAsBoolean();
    }

    int number(String field) {
        return Integer.parseInt(primitive(
                        json.get(field),
                        field,
                        value -> value.isNumber() && value.getAsString().matches("\\d{1,9}"))
                .getAsString());
    }

    List<String> texts(String field) {
        return list(field).stream()
                .map(item -> primitive(item, field, JsonPrimitive::isString).getAsString())
                .toList();
    }

    List<RecordJson> objects(String field) {
        return list(field).stream().map(RecordJson::of).toList();
    }

    private List<JsonElement> list(String field) {
        JsonElement value = json.get(field);
        if (value == null || !value.isJsonArray()) {
            throw wrong(field);
        }
        return value.getAsJsonArray().asList();
    }

    private static JsonPrimitive primitive(@Nullable JsonElement value, String field, Predicate<JsonPrimitive> fits) {
        if (value == null || !value.isJsonPrimitive() || !fits.test(value.getAsJsonPrimitive())) {
            throw wrong(field);
        }
        return value.getAsJsonPrimitive();
    }

    private static IllegalArgumentException wrong(String field) {
        return new IllegalArgumentException("'" + field + "' is missing or of the wrong type");
    }
}
