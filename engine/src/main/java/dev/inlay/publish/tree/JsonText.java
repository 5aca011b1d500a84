package dev.inlay.publish.tree;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.CharArrayWriter;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes strings, numbers, lists and maps as JSON. */
public final class JsonText {
    private JsonText() {}

    public static String of(Object value) {
        CharArrayWriter text = new CharArrayWriter();
        try (JsonWriter out = new JsonWriter(text)) {
            write(value, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Data as a script, the one form in which a page under {@code file://} may load it. */
    public static byte[] script(String name, String json) {
        return ("inlay.receive(\"" + name + "\"," + json + ");\n").getBytes(UTF_8);
    }

    /** The data of a {@link #script} that holds only lists and strings. */
    public static Object ofScript(byte[] script) {
        String text = new String(script, UTF_8);
        try (JsonReader in = new JsonReader(new StringReader(text.substring(text.indexOf(',') + 1)))) {
            return read(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Object read(JsonReader in) throws IOException {
        if (in.peek() != JsonToken.BEGIN_ARRAY) {
            return in.nextString();
        }
        List<Object> items = new ArrayList<>();
        in.beginArray();
        while (in.hasNext()) {
            items.add(read(in));
        }
        in.endArray();
        return items;
    }

    private static void write(Object value, JsonWriter out) throws IOException {
        if (value instanceof List<?> list) {
            out.beginArray();
            for (Object item : list) {
                write(item, out);
            }
            out.endArray();
        } else if (value instanceof Map<?, ?> map) {
            out.beginObject();
            for (Map.Entry<?, ?> entry : new TreeMap<>(map).entrySet()) {
                write(entry.getValue(), out.name(entry.getKey().toString()));
            }
            out.endObject();
        } else if (value instanceof Integer number) {
            out.value(number);
        } else {
            out.value(value.toString());
        }
    }
}
