package dev.inlay.search;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.inlay.message.Location;
import dev.inlay.source.PlainText;
import dev.inlay.source.Unit;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A passage that answers a search.
 *
 * @param path its outline path in the first of its contexts
 * @param address what a conref names to reuse it
 * @param exact whether that address is the passage itself, not something larger around it
 */
public record Hit(
        String text, List<String> path, Location location, Unit address, boolean exact, List<String> contexts) {

    public static JsonArray json(List<Hit> hits) {
        JsonArray array = new JsonArray();
        for (Hit hit : hits) {
            JsonObject json = new JsonObject();
            json.addProperty("text", hit.text);
            json.add("path", strings(hit.path));
            json.addProperty("file", hit.location.file());
            json.addProperty("line", hit.location.line());
            json.addProperty("address", hit.address.toString());
            json.addProperty("exact", hit.exact);
            json.add("contexts", strings(hit.contexts));
            array.add(json);
        }
        return array;
    }

    private static JsonArray strings(List<String> values) {
        JsonArray array = new JsonArray();
        values.forEach(array::add);
        return array;
    }

    /** For a terminal. */
    public static String text(List<Hit> hits) {
        return hits.isEmpty()
                ? "Nothing found.\n"
                : hits.stream().map(Hit::forTerminal).collect(Collectors.joining("\n"));
    }

    private String forTerminal() {
        return location.file() + ":" + location.line() + "  " + String.join(" › ", path) + "\n  "
                + PlainText.brief(text, 300) + "\n  conref: " + address
                + (exact ? "" : "  (holds more; give the passage an id to reuse it alone)") + "\n  in: "
                + String.join(", ", contexts) + "\n";
    }
}
