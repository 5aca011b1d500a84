package dev.inlay.editor.state;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;

/** What the editor said of itself when it started the server. */
public final class Client {
    private final JsonElement said;

    public Client(InitializeParams params) {
        this.said = new MessageJsonHandler(Map.of()).getGson().toJsonTree(params);
    }

    /** Whether it has a capability, named by its path, as in {@code window.workDoneProgress}. */
    public boolean can(String capability) {
        return find("capabilities." + capability)
                .filter(new JsonPrimitive(true)::equals)
                .isPresent();
    }

    /** Whether a capability that is a list has an item. */
    public boolean can(String capability, String item) {
        return find("capabilities." + capability)
                .filter(list -> list.isJsonArray() && list.getAsJsonArray().contains(new JsonPrimitive(item)))
                .isPresent();
    }

    /** One of the {@code initializationOptions}. */
    public Optional<String> option(String name) {
        return find("initializationOptions." + name)
                .filter(JsonElement::isJsonPrimitive)
                .map(JsonElement::getAsString)
                .filter(value -> !value.isBlank());
    }

    /** Whether it has the commands {@code inlay.askReason} and {@code inlay.askContexts}. The protocol cannot ask for text. */
    public boolean asks() {
        return option("asks").filter("true"::equals).isPresent();
    }

    private Optional<JsonElement> find(String path) {
        JsonElement found = said;
        for (String step : path.split("\\.", -1)) {
            found = found instanceof JsonObject object ? object.get(step) : null;
        }
        return Optional.ofNullable(found);
    }
}
