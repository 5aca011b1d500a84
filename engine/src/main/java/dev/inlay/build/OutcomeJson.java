package dev.inlay.build;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.inlay.message.Message;
import java.util.List;

/** The JSON of {@code build --json} and {@code report --json}. */
public final class OutcomeJson {
    private OutcomeJson() {}

    public static JsonObject of(Outcome outcome) {
        JsonArray folders = new JsonArray();
        outcome.folders().forEach(folder -> folders.add(folder(folder)));
        JsonArray messages = new JsonArray();
        outcome.messages().forEach(message -> messages.add(message(message)));
        JsonObject json = new JsonObject();
        json.add("folders", folders);
        json.add("messages", messages);
        json.addProperty("known", outcome.known());
        return json;
    }

    private static JsonObject folder(Outcome.Folder folder) {
        JsonObject json = new JsonObject();
        json.addProperty("path", folder.path().toString());
        json.addProperty("files", folder.files());
        json.add("written", strings(folder.written()));
        return json;
    }

    private static JsonObject message(Message message) {
        JsonObject json = new JsonObject();
        json.addProperty("rule", message.rule().id());
        json.addProperty("severity", message.severity().id());
        json.addProperty("file", message.location().file());
        json.addProperty("line", Math.max(1, message.location().line()));
        json.addProperty("column", Math.max(1, message.location().column()));
        json.addProperty("message", message.text());
        json.addProperty("remedy", message.remedy());
        json.add("contexts", strings(message.contexts()));
        return json;
    }

    private static JsonArray strings(List<String> values) {
        JsonArray array = new JsonArray();
        values.forEach(array::add);
        return array;
    }
}
