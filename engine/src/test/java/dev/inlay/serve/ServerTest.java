package dev.inlay.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.inlay.config.Folder;
import dev.inlay.message.Refusal;
import dev.inlay.rules.Call;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.jgit.api.Git;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServerTest {
    private static final String TOKEN = "Authorization: Bearer test-token";
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    @TempDir
    Path scratch;

    private Folder docs;
    private Git git;
    private Server server;

    @BeforeEach
    void start() throws Exception {
        docs = new Folder(scratch.resolve("docs"))
                .map("root.ditamap", "<topicref href='a b.dita'/><topicref href='c.dita'/>")
                .topic("a b.dita", "<p conref='lib.dita#t/p'/>")
                .topic("c.dita", "<p conref='lib.dita#t/p'/>")
                .topic("lib.dita", "<p id='p'>Restart the heron.</p>")
                .with(
                        "inlay.xml",
                        "<inlay><context name='x' map='root.ditamap' owner='one'/><context name='y' map='root.ditamap' owner='two'/></inlay>");
        git = Git.init()
                .setDirectory(docs.root().toFile())
                .setInitialBranch("main")
                .call();
        commit(git);
        server = Server.start(
                docs.open(), scratch.resolve("site"), 0, Call.plain(Map.of("INLAY_TOKEN", "test-token")), line -> {});
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
        git.close();
    }

    @Test
    void aSavedEditShowsWithItsReachUntilItIsCommitted() throws Exception {
        String version = state().get("version").getAsString();
        assertThat(get("/x/a%20b.html"))
                .startsWith("HTTP/1.1 200")
                .contains("Restart the heron.", "data-version=\"" + version);

        docs.topic("lib.dita", "<p id='p'>Stop the heron.</p>");
        assertThat(json(get("/_preview/wait?version=" + version)).get("version").getAsString())
                .isNotEqualTo(version);
        eventually(() -> get("/x/a%20b.html").contains("Stop the heron."));
        eventually(() -> state().get("pending").getAsString().contains("inlay accept 'lib.dita#t/p'"));
        assertThat(get("/_api/check", TOKEN)).contains("undecided-change");

        commit(git);
        eventually(() -> state().get("pending").getAsString().isEmpty());
    }

    @Test
    void whatThePreviewKeepsOfItsPagesGivesWayToAnEdit() throws Exception {
        assertThat(get("/x/_inlay/search/terms-0.js")).contains("heron");
        assertThat(get("/reuse/reuse.csv")).contains("heron");
        try (Stream<Path> kept = Files.walk(docs.root().resolve("target/inlay-cache"))) {
            assertThat(kept)
                    .map(file -> file.getFileName().toString())
                    .contains("units")
                    .anyMatch(name -> name.startsWith("pages-"));
        }
        docs.topic("lib.dita", "<p id='p'>Restart the egret.</p>");
        eventually(() -> get("/x/_inlay/search/terms-0.js").contains("egret"));
        assertThat(get("/x/_inlay/search/terms-0.js")).doesNotContain("heron");
        assertThat(get("/reuse/reuse.csv")).contains("egret").doesNotContain("heron");
    }

    @Test
    void aSwitchOfBranchesIsPickedUp() throws Exception {
        git.checkout().setCreateBranch(true).setName("more").call();
        docs.topic("new/d.dita", "<p>Fresh</p>").map("root.ditamap", "<topicref href='new/d.dita'/>");
        commit(git);
        eventually(() -> get("/y/new/d.html").contains("Fresh"));

        git.checkout().setName("main").call();
        eventually(() -> get("/y/new/d.html").startsWith("HTTP/1.1 404")
                && get("/y/c.html").contains("heron"));
    }

    @Test
    void errorsShowAndBrokenSettingsKeepTheLastPages() throws Exception {
        docs.topic("c.dita", "<p conref='lib.dita#t/q'/>");
        eventually(() -> state().get("errors").toString().contains("c.dita:1:"));

        docs.with("inlay.xml", "<inlay><contxt/></inlay>");
        eventually(() -> state().get("errors").toString().contains("contxt"));
        assertThat(get("/x/a%20b.html")).contains("heron");
        assertThat(get("/_api/check", TOKEN)).startsWith("HTTP/1.1 409");
    }

    @Test
    void theApiAnswersEditors() throws Exception {
        assertThat(json(get("/_api/page?file=a+b.dita", TOKEN)).getAsJsonArray("pages"))
                .map(page -> page.getAsJsonObject().get("address").getAsString())
                .containsExactly(server.address() + "x/a%20b.html", server.address() + "y/a%20b.html");
        assertThat(json(get("/_api/uses?unit=lib.dita%23t/p", TOKEN)).getAsJsonArray("uses"))
                .hasSize(4);
        assertThat(get("/_api/query?select=unit%5B@verdict='shared'%5D", TOKEN))
                .startsWith("HTTP/1.1 200")
                .contains("lib.dita#t/p");
        assertThat(get("/_api/search?words=heron&limit=1", TOKEN))
                .startsWith("HTTP/1.1 200")
                .contains("Restart the heron.");
        assertThat(get("/_api/search?words=heron&limit=x", TOKEN)).startsWith("HTTP/1.1 400");
        assertThat(get("/reuse/")).startsWith("HTTP/1.1 200");
        assertThat(get("/_api/page", TOKEN)).startsWith("HTTP/1.1 400");
        assertThat(get("/_api/pgae", TOKEN)).startsWith("HTTP/1.1 404");
    }

    @Test
    void strangersAreRefused() throws Exception {
        assertThat(get("/_api/check")).startsWith("HTTP/1.1 401");
        assertThat(get("/_api/check", "Authorization: Bearer other")).startsWith("HTTP/1.1 401");
        assertThat(get("/_api/check", TOKEN, "Origin: http://example.org")).startsWith("HTTP/1.1 403");
        assertThat(get("/x/c.html", "Origin: null")).startsWith("HTTP/1.1 403");
        assertThat(send("GET /x/c.html HTTP/1.1", "Host: example.org:" + port()))
                .startsWith("HTTP/1.1 403");
        assertThat(send("POST /_api/check HTTP/1.1", "Host: localhost:" + port(), TOKEN))
                .startsWith("HTTP/1.1 405");
    }

    @Test
    void anEditorsProxyIsAnsweredOnceItIsAdmittedAndMayServeTheSiteBelowAPath() throws Exception {
        assertThat(send("GET /x/c.html HTTP/1.1", "Host: localhost:1")).startsWith("HTTP/1.1 403");

        server.admitProxy("localhost:1");

        assertThat(send("GET /x/c.html HTTP/1.1", "Host: localhost:1"))
                .startsWith("HTTP/1.1 200")
                .contains("<script src=\"../_preview/preview.js\"");
        assertThat(send("GET /x/c.html HTTP/1.1", "Host: localhost:2")).startsWith("HTTP/1.1 403");
    }

    @Test
    void nothingIsServedFromOutsideTheOutput() throws Exception {
        assertThat(get("/x/")).startsWith("HTTP/1.1 200");
        Files.createSymbolicLink(
                scratch.resolve("site/x/link.dita"), docs.root().resolve("lib.dita"));

        for (String path : List.of(
                "/../docs/lib.dita",
                "/x/../../docs/lib.dita",
                "/x/%2e%2e/%2e%2e/docs/lib.dita",
                "/x/..%5c..%5cdocs%5clib.dita",
                "/x/link.dita",
                "/x/%00",
                "/x/.inlay-output",
                "/x/" + docs.root().resolve("lib.dita"))) {
            assertThat(get(path)).as(path).startsWith("HTTP/1.1 404");
        }
    }

    @Test
    void aPortInUseIsNamed() {
        assertThatThrownBy(() ->
                        Server.start(docs.open(), scratch.resolve("other"), port(), Call.plain(Map.of()), line -> {}))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("port " + port());
    }

    static void commit(Git git) throws Exception {
        git.add().addFilepattern(".").call();
        git.commit()
                .setMessage("Edit")
                .setSign(false)
                .setAuthor("Writer", "writer@example.org")
                .setCommitter("Writer", "writer@example.org")
                .call();
    }

    private static void eventually(Callable<Boolean> condition) throws Exception {
        for (Instant end = Instant.now().plus(PATIENCE); !condition.call(); Thread.sleep(50)) {
            assertThat(Instant.now()).isBefore(end);
        }
    }

    private JsonObject state() throws IOException {
        return json(get("/_preview/wait"));
    }

    private static JsonObject json(String reply) {
        return JsonParser.parseString(reply.substring(reply.indexOf("\r\n\r\n")))
                .getAsJsonObject();
    }

    private int port() {
        return URI.create(server.address()).getPort();
    }

    private String get(String path, String... headers) throws IOException {
        return send(
                Stream.concat(Stream.of("GET " + path + " HTTP/1.1", "Host: 127.0.0.1:" + port()), Stream.of(headers))
                        .toArray(String[]::new));
    }

    /** By hand, since HTTP clients tidy paths and set the Host themselves. */
    private String send(String... lines) throws IOException {
        try (Socket socket = new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port())) {
            socket.setSoTimeout((int) PATIENCE.toMillis());
            socket.getOutputStream()
                    .write((String.join("\r\n", lines) + "\r\nConnection: close\r\n\r\n").getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }
}
