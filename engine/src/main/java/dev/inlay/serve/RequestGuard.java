package dev.inlay.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import java.security.MessageDigest;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Decides who is answered. Any web page can make a browser call the loopback address, so that alone keeps nobody out.
 *
 * @param proxies the host and port of each proxy that may pass requests on
 */
record RequestGuard(int port, String token, Set<String> proxies) {

    /** The refusal of a request, if it is not for this server, from its own pages or from outside a browser. */
    Optional<Reply> refuse(String method, Headers headers) {
        List<String> hosts = headers.getOrDefault("Host", List.of());
        if (hosts.size() != 1 || !isOwn(hosts.get(0))) {
            return Optional.of(Reply.error(403, "The Host must be 127.0.0.1:" + port + " or localhost:" + port + "."));
        }
        if (!headers.getOrDefault("Origin", List.of()).stream()
                .allMatch(origin -> origin.startsWith("http://") && isOwn(origin.substring("http://".length())))) {
            return Optional.of(Reply.error(403, "Requests from other origins are refused."));
        }
        return method.equals("GET") || method.equals("HEAD")
                ? Optional.empty()
                : Optional.of(Reply.error(405, "The server is read-only.").with("Allow", "GET, HEAD"));
    }

    boolean hasToken(Headers headers) {
        String given = Objects.requireNonNullElse(headers.getFirst("Authorization"), "");
        return given.regionMatches(true, 0, "Bearer ", 0, "Bearer ".length())
                && MessageDigest.isEqual(
                        given.substring("Bearer ".length()).strip().getBytes(UTF_8), token.getBytes(UTF_8));
    }

    private boolean isOwn(String authority) {
        String full = (authority.contains(":") ? authority : authority + ":80").toLowerCase(Locale.ROOT);
        return full.equals("127.0.0.1:" + port) || full.equals("localhost:" + port) || proxies.contains(authority);
    }
}
