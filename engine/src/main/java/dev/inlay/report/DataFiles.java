package dev.inlay.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import dev.inlay.config.Context;
import dev.inlay.message.Location;
import dev.inlay.publish.tree.JsonText;
import dev.inlay.query.Table;
import dev.inlay.resolve.Use;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import dev.inlay.uses.Item;
import dev.inlay.uses.Placement;
import dev.inlay.uses.Reuse;
import dev.inlay.uses.Verdict;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The report's data for programs: {@code reuse.json}, {@code reuse.csv}, and the graph that its own pages draw. */
final class DataFiles {
    private static final int VERSION = 1;

    private final Directory directory;
    private final Reuse reuse;
    private final List<Item> listed;

    private interface Content {
        void write(JsonWriter json) throws IOException;
    }

    /** A use, whichever context it is in. */
    private record Shape(Reference.Kind kind, Location location, List<Unit> via) {}

    DataFiles(Directory directory) {
        this.directory = directory;
        this.reuse = directory.reuse();
        this.listed = reuse.items().values().stream().filter(this::isListed).toList();
    }

    byte[] csv() {
        String header = Table.csvLine(
                List.of("address", "type", "title", "verdict", "count", "links", "contexts", "file", "line"));
        return joined(listed, header, "", "", item -> {
            Unit unit = item.unit();
            int count = directory.count(unit);
            return Table.csvLine(List.of(
                    unit.toString(),
                    item.type().id(),
                    directory.title(unit),
                    Verdict.of(count).id(),
                    String.valueOf(count),
                    String.valueOf(reuse.backpointers().links(unit).size()),
                    String.join(" ", directory.contexts(unit)),
                    item.location().file(),
                    String.valueOf(item.location().line())));
        });
    }

    byte[] json() {
        String contexts = text(json -> {
            json.beginArray();
            for (Context context : reuse.contexts()) {
                json.beginObject()
                        .name("name")
                        .value(context.name())
                        .name("owner")
                        .value(context.owner())
                        .name("frozen")
                        .value(context.frozen())
                        .endObject();
            }
            json.endArray();
        });
        return joined(
                listed,
                "{\"version\":" + VERSION + ",\"contexts\":" + contexts + ",\"units\":[\n",
                ",\n",
                "\n]}\n",
                item -> text(json -> unit(json, item)));
    }

    /** Editors give every paragraph an id. Those that only their own topic publishes would be nine tenths of the files. */
    private boolean isListed(Item item) {
        List<Use> uses = reuse.backpointers().uses(item.unit());
        return item.type() != Item.Type.ELEMENT
                || uses.isEmpty()
                || !reuse.backpointers().links(item.unit()).isEmpty()
                || uses.stream().anyMatch(use -> use.kind() != Reference.Kind.TOPICREF);
    }

    private void unit(JsonWriter json, Item item) throws IOException {
        Unit unit = item.unit();
        int count = directory.count(unit);
        json.beginObject()
                .name("address")
                .value(unit.toString())
                .name("type")
                .value(item.type().id())
                .name("title")
                .value(directory.title(unit))
                .name("verdict")
                .value(Verdict.of(count).id())
                .name("count")
                .value(count)
                .name("file")
                .value(item.location().file())
                .name("line")
                .value(item.location().line());
        strings(json.name("contexts"), directory.contexts(unit));
        uses(json.name("uses"), reuse.backpointers().uses(unit));
        uses(json.name("links"), reuse.backpointers().links(unit));
        json.endObject();
    }

    /** Encoded unit by unit: one wide character would double the size of a string that held them all. */
    private static byte[] joined(
            List<Item> items, String before, String between, String after, Function<Item, String> each) {
        List<byte[]> parts = items.parallelStream()
                .map(item -> each.apply(item).getBytes(UTF_8))
                .toList();
        ByteArrayOutputStream out = new ByteArrayOutputStream(
                parts.stream().mapToInt(part -> part.length + between.length()).sum()
                        + 4 * before.length()
                        + after.length());
        out.writeBytes(before.getBytes(UTF_8));
        for (int i = 0; i < parts.size(); i++) {
            out.writeBytes((i == 0 ? "" : between).getBytes(UTF_8));
            out.writeBytes(parts.get(i));
        }
        out.writeBytes(after.getBytes(UTF_8));
        return out.toByteArray();
    }

    private static void uses(JsonWriter json, List<Use> uses) throws IOException {
        Map<Shape, List<String>> contexts = new LinkedHashMap<>();
        uses.forEach(use -> contexts.computeIfAbsent(
                        new Shape(use.kind(), use.location(), use.via()), shape -> new ArrayList<>())
                .add(use.context()));
        json.beginArray();
        for (Map.Entry<Shape, List<String>> entry : contexts.entrySet()) {
            Shape shape = entry.getKey();
            strings(json.beginObject().name("contexts"), entry.getValue());
            json.name("kind")
                    .value(shape.kind.id())
                    .name("file")
                    .value(shape.location.file())
                    .name("line")
                    .value(shape.location.line());
            strings(json.name("via"), shape.via);
            json.endObject();
        }
        json.endArray();
    }

    private static void strings(JsonWriter json, List<?> values) throws IOException {
        json.beginArray();
        for (Object value : values) {
            json.value(value.toString());
        }
        json.endArray();
    }

    /** A script, since a page that is opened from a file may not fetch JSON. */
    byte[] graph(Relations relations) {
        List<String> contexts = reuse.current().stream()
                .map(publication -> publication.context().name())
                .toList();
        Map<Unit, Integer> index = new LinkedHashMap<>();
        reuse.items().values().stream()
                .filter(item -> item.type() == Item.Type.TOPIC)
                .forEach(item -> index.put(item.unit(), index.size()));
        String graph = text(json -> {
            strings(json.beginObject().name("contexts"), contexts);
            json.name("nodes").beginArray();
            for (Unit topic : index.keySet()) {
                json.beginArray()
                        .value(directory.page(topic))
                        .value(directory.title(topic))
                        .value(directory.count(topic))
                        .beginArray();
                for (Placement placement : reuse.placements().getOrDefault(topic, List.of())) {
                    json.value(contexts.indexOf(placement.context()));
                }
                json.endArray().beginArray();
                for (String context : relations.borrowers(topic)) {
                    json.value(contexts.indexOf(context));
                }
                json.endArray().endArray();
            }
            json.endArray().name("edges").beginArray();
            for (Relations.Edge edge : relations.edges()) {
                if (index.containsKey(edge.from())
                        && index.containsKey(edge.to())
                        && !edge.from().equals(edge.to())) {
                    json.beginArray()
                            .value(index.get(edge.from()))
                            .value(index.get(edge.to()))
                            .value(edge.kind().id())
                            .endArray();
                }
            }
            json.endArray().endObject();
        });
        return ("window.inlayGraph = " + graph + ";\n").getBytes(UTF_8);
    }

    /** What the search box looks through: each unit but the elements that have no page. */
    byte[] names() {
        return joined(
                listed.stream()
                        .filter(item -> directory.pages().containsKey(item.unit()) || item.type() != Item.Type.ELEMENT)
                        .toList(),
                "inlay.receive(\"units\",[\n",
                ",\n",
                "\n]);\n",
                item -> JsonText.of(List.of(
                        directory.title(item.unit()),
                        item.unit().toString(),
                        item.type().id(),
                        directory.count(item.unit()),
                        place(item))));
    }

    /** Where the report tells of a unit: on its own page, else among the unused, else on the page of a topic that uses it. */
    private String place(Item item) {
        String own = directory.page(item.unit());
        if (!own.isEmpty() || reuse.isIdle(item)) {
            return own.isEmpty() ? "unused.html" : own;
        }
        return Stream.concat(
                        reuse.backpointers().uses(item.unit()).stream(),
                        reuse.backpointers().links(item.unit()).stream())
                .map(use -> directory.page(use.topic()))
                .findFirst()
                .orElse("");
    }

    private static String text(Content content) {
        StringWriter text = new StringWriter(512);
        try {
            content.write(new JsonWriter(text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
