package dev.inlay.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.sun.net.httpserver.HttpExchange;
import dev.inlay.source.Address;
import java.io.IOException;
import java.net.URLConnection;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.util.Map;
import java.util.Objects;

/** An answer to a request. */
record Reply(int status, String type, ByteBuffer body, Map<String, String> headers) {
    private static final String JSON = "application/json; charset=utf-8";
    private static final Map<String, String> TYPES = Map.of(
            "html",
            "text/html; charset=utf-8",
            "css",
            "text/css; charset=utf-8",
            "js",
            "text/javascript; charset=utf-8",
            "json",
            JSON,
            "txt",
            "text/plain; charset=utf-8",
            "svg",
            "image/svg+xml",
            "webp",
            "image/webp",
            "woff2",
            "font/woff2");

    /** With the type that a file of this name has. */
    static Reply file(int status, String name, byte[] bytes) {
        String type = TYPES.getOrDefault(
                Address.extension(name),
                Objects.requireNonNullElse(
                        URLConnection.getFileNameMap().getContentTypeFor(name), "application/octet-stream"));
        return new Reply(status, type, ByteBuffer.wrap(bytes), Map.of());
    }

    static Reply json(String json) {
        return new Reply(200, JSON, UTF_8.encode(json), Map.of());
    }

    static Reply error(int status, String text) {
        return new Reply(status, JSON, UTF_8.encode(new Gson().toJson(Map.of("error", text))), Map.of());
    }

    Reply with(String header, String value) {
        return new Reply(status, type, body, Map.of(header, value));
    }

    void send(HttpExchange exchange) throws IOException {
        headers.forEach(exchange.getResponseHeaders()::set);
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.getResponseHeaders().set("Cache-Control", "no-store");
        exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
        // Keeps other sites from loading the search index or the report's data as scripts.
        exchange.getResponseHeaders().set("Cross-Origin-Resource-Policy", "same-origin");
        boolean empty = exchange.getRequestMethod().equals("HEAD") || !body.hasRemaining();
        exchange.sendResponseHeaders(status, empty ? -1 : body.remaining());
        if (!empty) {
            Channels.newChannel(exchange.getResponseBody()).write(body);
        }
    }
}
