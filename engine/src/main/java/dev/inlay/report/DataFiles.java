package dev.inlay.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import dev.inlay.cache.Results;
import dev.inlay.config.Context;
import dev.inlay.message.Location;
import dev.inlay.output.Output;
import dev.inlay.publish.tree.JsonText;
import dev.inlay.query.Table;
import dev.inlay.resolve.Use;
import dev.inlay.source.QuickHash;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import dev.inlay.uses.Backpointers;
import dev.inlay.uses.Item;
import dev.inlay.uses.Verdict;
import java.io.CharArrayWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The report's data for programs: {@code reuse.json}, {@code reuse.csv}, and the graph that its own pages draw. */
final class DataFiles {
    private static final int VERSION = 1;
    private static final String GRAPH = "graph-data.js";

    private final Directory directory;
    private final Catalogue catalogue;

    private interface Content {
        void write(JsonWriter json) throws IOException;
    }

    /** A use, whichever context it is in. */
    private record Shape(Reference.Kind kind, Location location, List<Unit> via) {}

    DataFiles(Directory directory) {
        this.directory = directory;
        this.catalogue = directory.catalogue();
    }

    /** Each file is put together only if what it is made from has changed. */
    void write(List<Relations.Edge> edges, Results<Boolean> files, Output out) {
        String contexts = contexts();
        List<String> current = directory.reuse().current().stream()
                .map(publication -> publication.context().name())
                .toList();
        long key = QuickHash.add(QuickHash.add(catalogue.digest(), contexts), current);
        String header = Table.csvLine(
                List.of("address", "type", "title", "verdict", "count", "links", "contexts", "file", "line"));
        String opening = "{\"version\":" + VERSION + ",\"contexts\":" + contexts + ",\"units\":[\n";
        Map<String, Supplier<byte[]>> makers = Map.of(
                "reuse.csv",
                () -> joined(parts(FileFacts::csv), header, "", ""),
                "reuse.json",
                () -> joined(parts(FileFacts::json), opening, ",\n", "\n]}\n"),
                "names.js",
                this::names,
                GRAPH,
                () -> graph(current, edges));
        makers.forEach((file, maker) -> files.get(file, () -> file.equals(GRAPH) ? withEdges(key, edges) : key, () -> {
            out.write(file, maker.get());
            return true;
        }));
    }

    private static long withEdges(long key, List<Relations.Edge> edges) {
        long digest = key;
        for (Relations.Edge edge : edges) {
            digest = QuickHash.add(
                    digest + edge.kind().name().hashCode(), edge.from().toString());
            digest = QuickHash.add(digest, edge.to().toString());
        }
        return digest;
    }

    private List<byte[]> parts(Function<FileFacts, Supplier<byte[]>> part) {
        return catalogue.files().stream()
                .filter(file -> !file.units().isEmpty())
                .map(file -> part.apply(file).get())
                .toList();
    }

    private String contexts() {
        return text(json -> {
            json.beginArray();
            for (Context context : directory.reuse().contexts()) {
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
    }

    /** The lines of some units. */
    static byte[] csv(List<UnitFacts> units, Backpointers all) {
        StringBuilder lines = new StringBuilder();
        for (UnitFacts facts : units) {
            lines.append(Table.csvLine(List.of(
                    facts.unit().toString(),
                    facts.type().id(),
                    facts.title(),
                    Verdict.of(facts.count()).id(),
                    String.valueOf(facts.count()),
                    String.valueOf(all.links(facts.unit()).size()),
                    String.join(" ", UnitFacts.contexts(all.uses(facts.unit()))),
                    facts.location().file(),
                    String.valueOf(facts.location().line()))));
        }
        return lines.toString().getBytes(UTF_8);
    }

    /** The entries of some units. */
    static byte[] json(List<UnitFacts> units, Backpointers all) {
        return units.stream()
                .map(facts -> text(json -> unit(json, facts, all)))
                .collect(Collectors.joining(",\n"))
                .getBytes(UTF_8);
    }

    private static void unit(JsonWriter json, UnitFacts facts, Backpointers all) throws IOException {
        Unit unit = facts.unit();
        json.beginObject()
                .name("address")
                .value(unit.toString())
                .name("type")
                .value(facts.type().id())
                .name("title")
                .value(facts.title())
                .name("verdict")
                .value(Verdict.of(facts.count()).id())
                .name("count")
                .value(facts.count())
                .name("file")
                .value(facts.location().file())
                .name("line")
                .value(facts.location().line());
        strings(json.name("contexts"), UnitFacts.contexts(all.uses(unit)));
        uses(json.name("uses"), all.uses(unit));
        uses(json.name("links"), all.links(unit));
        json.endObject();
    }

    private static byte[] joined(List<byte[]> parts, String before, String between, String after) {
        byte[] start = before.getBytes(UTF_8);
        byte[] gap = between.getBytes(UTF_8);
        byte[] end = after.getBytes(UTF_8);
        int size = parts.stream().mapToInt(part -> part.length).sum() + gap.length * Math.max(0, parts.size() - 1);
        ByteBuffer out = ByteBuffer.allocate(start.length + size + end.length).put(start);
        for (int i = 0; i < parts.size(); i++) {
            out.put(gap, 0, i == 0 ? 0 : gap.length).put(parts.get(i));
        }
        return out.put(end).array();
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
    private byte[] graph(List<String> contexts, List<Relations.Edge> edges) {
        List<UnitFacts> topics = catalogue.topics();
        Map<Unit, Integer> index = new HashMap<>();
        topics.forEach(topic -> index.put(topic.unit(), index.size()));
        String graph = text(json -> {
            strings(json.beginObject().name("contexts"), contexts);
            json.name("nodes").beginArray();
            for (UnitFacts topic : topics) {
                json.beginArray().value(topic.page()).value(topic.title()).value(topic.count());
                for (List<String> names : List.of(topic.publishers(), topic.borrowers())) {
                    json.beginArray();
                    for (String context : names) {
                        json.value(contexts.indexOf(context));
                    }
                    json.endArray();
                }
                json.endArray();
            }
            json.endArray().name("edges").beginArray();
            for (Relations.Edge edge : edges) {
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
    private byte[] names() {
        List<byte[]> entries = catalogue.units().stream()
                .filter(facts -> facts.hasPage() || facts.type() != Item.Type.ELEMENT)
                .map(facts -> List.of(
                        facts.title(), facts.unit().toString(), facts.type().id(), facts.count(), place(facts)))
                .map(entry -> JsonText.of(entry).getBytes(UTF_8))
                .toList();
        return joined(entries, "inlay.receive(\"units\",[\n", ",\n", "\n]);\n");
    }

    /** Where the report tells of a unit: on its own page, else among the unused, else on the page of a topic that uses it. */
    private String place(UnitFacts facts) {
        String own = directory.page(facts.unit());
        if (!own.isEmpty() || facts.idle()) {
            return own.isEmpty() ? "unused.html" : own;
        }
        return facts.user() == null ? "" : directory.page(facts.user());
    }

    private static String text(Content content) {
        CharArrayWriter text = new CharArrayWriter(512);
        try {
            content.write(new JsonWriter(text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
