package dev.inlay.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import dev.inlay.config.Context;
import dev.inlay.message.Location;
import dev.inlay.query.Table;
import dev.inlay.resolve.Use;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import dev.inlay.uses.Backpointers;
import dev.inlay.uses.Item;
import dev.inlay.uses.Placement;
import dev.inlay.uses.Reuse;
import dev.inlay.uses.Verdict;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The report's data for programs: {@code reuse.json}, {@code reuse.csv}, and the graph that its own pages draw. */
final class DataFiles {
    private static final int VERSION = 1;

    private final Directory directory;
    private final Reuse reuse;

    private interface Content {
        void write(JsonWriter json) throws IOException;
    }

    /** A use, whichever context it is in. */
    private record Shape(Reference.Kind kind, Location location, List<Unit> via) {}

    DataFiles(Directory directory) {
        this.directory = directory;
        this.reuse = directory.reuse();
    }

    byte[] csv() {
        Backpointers all = reuse.backpointers();
        List<List<String>> rows = new ArrayList<>();
        for (Item item : reuse.items().values()) {
            Unit unit = item.unit();
            rows.add(List.of(
                    unit.toString(),
                    item.type().id(),
                    directory.title(unit),
                    Verdict.of(directory.count(unit)).id(),
                    String.valueOf(directory.count(unit)),
                    String.valueOf(all.links(unit).size()),
                    all.uses(unit).stream().map(Use::context).distinct().collect(Collectors.joining(" ")),
                    item.location().file(),
                    String.valueOf(item.location().line())));
        }
        return new Table(
                        List.of("address", "type", "title", "verdict", "count", "links", "contexts", "file", "line"),
                        rows)
                .csv()
                .getBytes(UTF_8);
    }

    byte[] json() {
        return bytes(
                "",
                json -> {
                    json.beginObject()
                            .name("version")
                            .value(VERSION)
                            .name("contexts")
                            .beginArray();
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
                    json.endArray().name("units").beginArray();
                    for (Item item : reuse.items().values()) {
                        Unit unit = item.unit();
                        json.beginObject()
                                .name("address")
                                .value(unit.toString())
                                .name("type")
                                .value(item.type().id())
                                .name("title")
                                .value(directory.title(unit))
                                .name("verdict")
                                .value(Verdict.of(directory.count(unit)).id())
                                .name("count")
                                .value(directory.count(unit))
                                .name("file")
                                .value(item.location().file())
                                .name("line")
                                .value(item.location().line());
                        uses(json.name("uses"), reuse.backpointers().uses(unit));
                        uses(json.name("links"), reuse.backpointers().links(unit));
                        json.endObject();
                    }
                    json.endArray().endObject();
                },
                "\n");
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
        return bytes(
                "window.inlayGraph = ",
                json -> {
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
                },
                ";\n");
    }

    private static byte[] bytes(String before, Content content, String after) {
        StringWriter text = new StringWriter().append(before);
        try {
            content.write(new JsonWriter(text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.append(after).toString().getBytes(UTF_8);
    }
}
