package dev.inlay.editor;

import static dev.inlay.editor.FakeEditor.answer;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import dev.inlay.rules.Desk;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkDoneProgressKind;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The server's start and end, and what it follows meanwhile. */
class LifecycleTest {
    private static final String STEPS = Desk.STEPS;

    @TempDir
    Path root;

    private static List<String> lenses(FakeEditor editor, String file) {
        return answer(editor.documents().codeLens(new CodeLensParams(editor.id(file)))).stream()
                .map(lens -> lens.getCommand().getTitle())
                .toList();
    }

    private static int code(CompletableFuture<?> request) {
        return answer(request.handle((value, failure) ->
                ((ResponseErrorException) failure).getResponseError().getCode()));
    }

    @Test
    void itLeavesWhatItResolvedToTheOtherCommands() throws Exception {
        Desk.example(root);
        try (FakeEditor editor = FakeEditor.start(root)) {
            editor.open(STEPS);
            FakeEditor.await("the cache", () -> Files.isDirectory(root.resolve("target/inlay-cache")));
            assertThat(editor.shown).isEmpty();
        }
    }

    @Test
    void itAnswersOnlyBetweenInitializeAndShutdownAndThenExitsWithZero() throws Exception {
        Desk.example(root);
        try (FakeEditor early = new FakeEditor(root)) {
            assertThat(code(early.documents().codeLens(new CodeLensParams(early.id(STEPS)))))
                    .isEqualTo(ResponseErrorCode.ServerNotInitialized.getValue());
            early.server.exit();
            assertThat(early.exitCode.get()).isEqualTo(1);
        }
        try (FakeEditor editor = FakeEditor.start(root)) {
            FakeEditor.await("the end of loading", () -> editor.progress.contains(WorkDoneProgressKind.end));
            assertThat(editor.progress).startsWith(WorkDoneProgressKind.begin, WorkDoneProgressKind.report);

            answer(editor.server.shutdown());
            assertThat(code(editor.documents().codeLens(new CodeLensParams(editor.id(STEPS)))))
                    .isEqualTo(ResponseErrorCode.InvalidRequest.getValue());
            editor.server.exit();
            assertThat(editor.exitCode.get()).isZero();
        }
    }

    @Test
    void itEndsWhenItsClientDies() throws Exception {
        Process client = new ProcessBuilder("git", "hash-object", "--stdin").start();
        try (FakeEditor editor = new FakeEditor(root)) {
            InitializeParams params = new InitializeParams();
            params.setProcessId((int) client.pid());
            params.setCapabilities(new ClientCapabilities());
            answer(editor.server.initialize(params));
            assertThat(editor.exitCode).isNotDone();

            client.destroy();

            FakeEditor.await("the server's end", editor.exitCode::isDone);
        }
    }

    @Test
    void aBadOrCancelledRequestEndsOnlyItself() throws IOException {
        Desk.example(root);
        try (FakeEditor editor = FakeEditor.start(root)) {
            editor.toServer.write("Content-Length: 5\r\n\r\n{oops".getBytes(StandardCharsets.UTF_8));
            editor.documents().codeLens(new CodeLensParams(editor.id(STEPS))).cancel(true);

            assertThat(code(editor.server
                            .getWorkspaceService()
                            .executeCommand(new ExecuteCommandParams("inlay.run", List.of(7)))))
                    .isEqualTo(ResponseErrorCode.RequestFailed.getValue());
            assertThat(answer(editor.documents().hover(new HoverParams(editor.id(STEPS), new Position(9999, 9999)))))
                    .isNull();
            assertThat(answer(editor.documents()
                            .hover(new HoverParams(new TextDocumentIdentifier("untitled:1"), new Position(0, 0)))))
                    .isNull();
            assertThat(lenses(editor, "gone.dita")).isEmpty();
            assertThat(lenses(editor, STEPS)).contains("6 uses in 3 contexts, shared");
        }
    }

    @Test
    void itFollowsASwitchOfBranchesAndACommitUntold() throws IOException {
        Desk desk = Desk.example(root);
        desk.git().branch("fewer");
        desk.edit("jdk.ditamap", "<topicref href=\"topics/install-archive.dita\"/>", "")
                .commit();
        desk.git().checkout("main");
        try (FakeEditor editor = FakeEditor.start(root, FakeEditor.ABLE, "{\"base\": \"HEAD\"}")) {
            assertThat(lenses(editor, STEPS)).contains("6 uses in 3 contexts, shared");

            desk.git().checkout("fewer");
            FakeEditor.await("the other branch", () -> !lenses(editor, STEPS).contains("6 uses in 3 contexts, shared"));

            desk.edit(STEPS, "500 MB", "600 MB");
            editor.awaitRules(STEPS, "undecided-change");
            desk.commit();
            editor.awaitRules(STEPS);
        }
    }

    @Test
    void settingsCountAsTheyAreTypedAndBrokenOnesLeaveTheLastGoodInForce() throws IOException {
        Desk.example(root);
        try (FakeEditor editor = FakeEditor.start(root)) {
            editor.type("inlay.xml", "</inlay>", "<context name='web' map='jdk.ditamap' owner='web'/></inlay>");
            assertThat(lenses(editor, STEPS)).contains("9 uses in 4 contexts, shared");

            Position slip = editor.type("inlay.xml", "owner='web'", "onwer='web'");
            assertThat(editor.diagnostics("inlay.xml"))
                    .map(found -> editor.text("inlay.xml", found.getRange()))
                    .containsExactly("onwer='web'");
            assertThat(lenses(editor, STEPS)).contains("9 uses in 4 contexts, shared");

            editor.apply(editor.action("inlay.xml", slip, "Change to 'owner'").getEdit());
            assertThat(editor.text("inlay.xml")).contains("owner='web'");
        }
    }

    @Test
    void aDocRepoBelowTheWorkspaceAndOutsideGitIsFoundFromItsFiles() throws IOException {
        Path docs = Files.createDirectories(root.resolve("my docs é"));
        Files.writeString(docs.resolve("inlay.xml"), "<inlay><context name='x' map='m.ditamap'/></inlay>");
        Files.writeString(docs.resolve("m.ditamap"), "<map><topicref href='t.dita'/></map>");
        Files.writeString(docs.resolve("t.dita"), "<topic id='t'><title>T</title></topic>");
        try (FakeEditor editor = FakeEditor.start(root)) {
            assertThat(editor.open("my docs é/t.dita").diagnostics("my docs é/t.dita"))
                    .isEmpty();
            assertThat(lenses(editor, "my docs é/t.dita")).containsExactly("1 use in 1 context, single");
        }
    }

    @Test
    void thePreviewServesAFilesPages() throws IOException {
        Desk.example(root);
        try (FakeEditor editor = FakeEditor.start(root)) {
            Object answer = answer(editor.server
                    .getWorkspaceService()
                    .executeCommand(
                            new ExecuteCommandParams("inlay.pages", List.of(editor.uri("topics/install-ips.dita")))));
            JsonObject page = new Gson()
                    .toJsonTree(answer)
                    .getAsJsonObject()
                    .getAsJsonArray("pages")
                    .get(0)
                    .getAsJsonObject();

            assertThat(page.get("context").getAsString()).isEqualTo("solaris");
            assertThat(URI.create(page.get("address").getAsString()).toURL().openStream())
                    .asString(StandardCharsets.UTF_8)
                    .contains(Desk.ZONE);
        }
    }
}
