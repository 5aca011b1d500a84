package dev.inlay.uses;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.inlay.config.Context;
import dev.inlay.config.DocRepo;
import dev.inlay.message.Location;
import dev.inlay.message.Refusal;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.Use;
import dev.inlay.source.Library;
import dev.inlay.source.MountedSources;
import dev.inlay.source.Origin;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import dev.inlay.source.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The uses that other doc repos make of this one as a library. Their contexts are named {@code consumer:context}; where
 * one has no owner, the consumer owns it. Such a use has no page, and its content is an empty element.
 */
public record Consumers(List<Context> contexts, List<Use> uses) {
    static final String FOLDER = Library.FOLDER + ".consumers/";

    private static final int VERSION = 1;

    /** What a consumer's build attaches: its uses of each library. */
    public static String write(String consumer, DocSet set) {
        JsonArray uses = new JsonArray();
        for (Publication publication : set.publications()) {
            Context context = publication.context();
            for (Library library : publication.sources().libraries()) {
                for (Use use : publication.uses()) {
                    inside(library, use.unit()).ifPresent(unit -> {
                        JsonObject json = UsesAnswer.json(use);
                        json.addProperty("library", library.scope());
                        json.addProperty("unit", unit.toString());
                        json.addProperty("topic", use.topic().toString());
                        json.addProperty("owner", Objects.requireNonNullElse(context.owner(), consumer));
                        json.addProperty("frozen", context.frozen());
                        json.addProperty("private", context.isPrivate());
                        JsonArray via = new JsonArray();
                        use.via()
                                .forEach(step -> via.add(
                                        inside(library, step).orElse(step).toString()));
                        json.add("via", via);
                        uses.add(json);
                    });
                }
            }
        }
        JsonObject file = new JsonObject();
        file.addProperty("version", VERSION);
        file.addProperty("consumer", consumer);
        file.add("uses", uses);
        return file + "\n";
    }

    /** A unit as the library itself names it. */
    private static Optional<Unit> inside(Library library, Unit unit) {
        String prefix = unit.isKey() ? "key:" + library.scope() + "." : Library.FOLDER + library.scope() + "/";
        String address = unit.toString();
        if (!address.startsWith(prefix)) {
            return Optional.empty();
        }
        String rest = address.substring(prefix.length());
        return Optional.of(unit.isKey() ? Unit.ofKey(rest) : Unit.parse(rest));
    }

    /** Those that are mounted in a doc repo's sources. */
    public static Consumers read(DocRepo repo) {
        Consumers all = new Consumers(new ArrayList<>(), new ArrayList<>());
        if (repo.documents().sources() instanceof MountedSources sources) {
            Set<String> scopes = repo.settings().sections("export").stream()
                    .map(export -> export.attribute("scope", ""))
                    .collect(Collectors.toSet());
            new TreeMap<>(sources.mounted()).forEach((path, bytes) -> {
                if (path.startsWith(FOLDER)) {
                    all.add(path.substring(path.indexOf('-') + 1), new String(bytes, UTF_8), scopes);
                }
            });
        }
        return all;
    }

    private void add(String name, String text, Set<String> scopes) {
        try {
            JsonObject file = JsonParser.parseString(text).getAsJsonObject();
            if (field(file, "version").getAsInt() > VERSION) {
                throw Refusal.of("'" + name + "' was written by a newer Inlay", "Upgrade Inlay in this repo.");
            }
            String consumer = field(file, "consumer").getAsString();
            for (JsonElement entry : field(file, "uses").getAsJsonArray()) {
                if (scopes.contains(field(entry, "library").getAsString())) {
                    add(consumer, entry);
                }
            }
        } catch (JsonParseException
                | IllegalStateException
                | IllegalArgumentException
                | UnsupportedOperationException e) {
            throw Refusal.of(
                    "'" + name + "' is no list of a consumer's uses: " + e.getMessage(), "Build the consumer again.");
        }
    }

    private void add(String consumer, JsonElement entry) {
        Function<String, String> text = name -> field(entry, name).getAsString();
        String name = consumer + ":" + text.apply("context");
        if (contexts.stream().noneMatch(context -> context.name().equals(name))) {
            contexts.add(new Context(
                    name,
                    "",
                    List.of(),
                    text.apply("owner"),
                    field(entry, "frozen").getAsBoolean(),
                    null,
                    field(entry, "private").getAsBoolean(),
                    Location.of(consumer)));
        }
        int line = field(entry, "line").getAsInt();
        Origin origin = new Origin(consumer + ":" + text.apply("file"), line, 1, line, -1, -1, "", null);
        uses.add(new Use(
                name,
                Unit.parse(text.apply("unit")),
                Reference.Kind.valueOf(text.apply("kind").toUpperCase(Locale.ROOT)),
                origin.location(),
                field(entry, "via").getAsJsonArray().asList().stream()
                        .map(step -> Unit.parse(step.getAsString()))
                        .toList(),
                "",
                Unit.parse(consumer + ":" + text.apply("topic")),
                Vocabulary.create("ph", origin, List.of())));
    }

    private static JsonElement field(JsonElement object, String name) {
        JsonElement value = object.getAsJsonObject().get(name);
        if (value == null) {
            throw new JsonParseException("'" + name + "' is missing");
        }
        return value;
    }
}
