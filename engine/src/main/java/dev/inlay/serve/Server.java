package dev.inlay.serve;

import static java.util.Objects.requireNonNull;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.inlay.build.Failure;
import dev.inlay.config.DocRepo;
import dev.inlay.message.ProgressClock;
import dev.inlay.message.Refusal;
import dev.inlay.rules.Call;
import dev.inlay.source.Address;
import java.io.IOException;
import java.io.InputStream;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** The preview server, on the loopback address only. */
public final class Server implements AutoCloseable {
    private static final String OWN = "_preview/";
    private static final String API = "_api/";
    private static final int TOKEN_BYTES = 24;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final CountDownLatch closed = new CountDownLatch(1);
    private final HttpServer http;
    private final Preview preview;
    private final RequestGuard guard;
    private final Consumer<String> progress;

    private Server(HttpServer http, Preview preview, String token, Consumer<String> progress) {
        this.progress = progress;
        this.http = http;
        this.preview = preview;
        this.guard = new RequestGuard(http.getAddress().getPort(), token, ConcurrentHashMap.newKeySet());
    }

    /**
     * Starts to serve, and tells the log where.
     *
     * @param port 0 for any that is free
     * @param call its environment may hold the API's token, as {@code INLAY_TOKEN}
     */
    public static Server start(DocRepo repo, Path output, int port, Call call, Consumer<String> log)
            throws IOException {
        return start(repo, output, repo.root().resolve("target"), port, call, log);
    }

    /**
     * The same for a doc repo whose build folder has another place.
     *
     * @param target the folder in which the cache lies
     */
    public static Server start(DocRepo repo, Path output, Path target, int port, Call call, Consumer<String> log)
            throws IOException {
        if (port < 0 || port > 0xFFFF) {
            throw Refusal.wrongCall(port + " is not a port", "Give a number up to 65535, or 0 for any free port.");
        }
        String given = call.environment().getOrDefault("INLAY_TOKEN", "").strip();
        Preview preview = new Preview(repo, output, target, call, log);
        Server server;
        try {
            server = new Server(
                    HttpServer.create(
                            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0),
                    preview,
                    given.isEmpty() ? newToken() : given,
                    ProgressClock.isOff(call.environment()) ? line -> {} : log);
        } catch (BindException e) {
            preview.close();
            throw Refusal.of(
                    "port " + port + " cannot be used: " + e.getMessage(),
                    "Choose another port, or 0 for any free one.");
        }
        server.http.createContext("/", server::handle);
        server.http.setExecutor(server.threads);
        server.http.start();
        log.accept("Serving " + server.address() + " until you press Ctrl+C");
        log.accept("API token: " + (given.isEmpty() ? server.guard.token() : "from INLAY_TOKEN"));
        preview.start();
        return server;
    }

    private static String newToken() {
        byte[] bytes = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    public String address() {
        return "http://127.0.0.1:" + guard.port() + "/";
    }

    /** Where a source file is published, as the API's route {@code page} answers. */
    public Map<String, Object> pages(String file) {
        return new Api(preview.analysis(), Map.of(), address()).pages(file);
    }

    /** Answers also requests with this {@code Host}: an editor in a browser shows the preview through a proxy of its own. */
    public void admitProxy(String host) {
        guard.proxies().add(host);
    }

    /** What a request to the API must carry. */
    public String token() {
        return guard.token();
    }

    /** Waits until the server is closed or this thread is interrupted. */
    public void await() {
        try {
            closed.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Optional<Reply> refusal = guard.refuse(exchange.getRequestMethod(), exchange.getRequestHeaders());
            (refusal.isPresent() ? refusal.get() : route(exchange)).send(exchange);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Reply route(HttpExchange exchange) throws IOException, InterruptedException {
        String path = Objects.requireNonNullElse(exchange.getRequestURI().getPath(), "")
                .replaceFirst("^/", "");
        Map<String, String> parameters =
                parameters(Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), ""));
        if (path.startsWith(API)) {
            return guard.hasToken(exchange.getRequestHeaders())
                    ? api(path.substring(API.length()), parameters)
                    : Reply.error(
                                    401,
                                    "Send the header 'Authorization: Bearer TOKEN', with the token that the server printed.")
                            .with("WWW-Authenticate", "Bearer");
        }
        return switch (path) {
            case OWN + "wait" ->
                Reply.json(preview.events().await(parameters.getOrDefault("version", ""), parameters.get("revision")));
            case OWN + "preview.js", OWN + "preview.css" ->
                Reply.file(200, path, resource(path.substring(OWN.length())));
            default -> sitePath(path);
        };
    }

    private Reply sitePath(String path) throws IOException {
        if (preview.site().hasFolder(path)) {
            return Reply.error(302, "The folder's address ends in a slash.")
                    .with("Location", "/" + Address.encode(path) + "/");
        }
        String file = path.isEmpty() || path.endsWith("/") ? path + "index.html" : path;
        if (!file.endsWith(".html")) {
            return file(file);
        }
        try (ProgressClock clock = new ProgressClock(ProgressClock.lines(progress))) {
            clock.begun("Building " + Address.encode(file), 0, 1);
            return file(file);
        }
    }

    private Reply api(String route, Map<String, String> parameters) {
        try (ProgressClock clock = new ProgressClock(ProgressClock.lines(progress))) {
            clock.begun("Answering " + API + Address.encode(route), 0, 1);
            return new Api(preview.analysis(), parameters, address()).answer(route);
        } catch (RuntimeException | StackOverflowError failure) {
            Refusal refusal = Failure.explain(failure);
            return Reply.error(refusal.exitCode() == 2 ? 400 : 409, String.valueOf(refusal.getMessage()));
        }
    }

    private Reply file(String path) throws IOException {
        // Relative, since a proxy may serve the site below a path of its own.
        String top = "../".repeat((int) path.chars().filter(each -> each == '/').count());
        // The version is taken first: after a save in between, the page is too new for it and only reloads once more.
        String script = "<script src=\"" + top + OWN + "preview.js\" data-version=\""
                + preview.events().version() + "\"></script>";
        Optional<byte[]> bytes = Optional.empty();
        int failure = 404;
        try {
            bytes = path.equals(Address.normalise(path))
                            && !path.startsWith("../")
                            && !path.startsWith("/")
                            && !path.contains("\\")
                    ? preview.site().file(path)
                    : Optional.empty();
        } catch (IOException | RuntimeException | StackOverflowError e) {
            preview.show(e);
            failure = 500;
        }
        if (!path.endsWith(".html")) {
            return bytes.isPresent()
                    ? Reply.file(200, path, bytes.get())
                    : Reply.error(failure, "The site has no such file.");
        }
        // This charset leaves every byte as it is.
        String page =
                new String(bytes.isPresent() ? bytes.get() : resource("missing.html"), StandardCharsets.ISO_8859_1);
        int end = page.contains("</body>") ? page.lastIndexOf("</body>") : page.length();
        return Reply.file(
                bytes.isPresent() ? 200 : failure,
                path,
                (page.substring(0, end) + script + page.substring(end)).getBytes(StandardCharsets.ISO_8859_1));
    }

    private static Map<String, String> parameters(String query) {
        Map<String, String> parameters = new HashMap<>();
        for (String pair : query.split("&", -1)) {
            String[] parts = pair.replace('+', ' ').split("=", 2);
            parameters.put(Address.decode(parts[0]), parts.length == 2 ? Address.decode(parts[1]) : "");
        }
        return parameters;
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = requireNonNull(Server.class.getResourceAsStream(name))) {
            return in.readAllBytes();
        }
    }

    @Override
    public void close() throws IOException {
        http.stop(0);
        threads.shutdownNow();
        preview.close();
        closed.countDown();
    }
}
