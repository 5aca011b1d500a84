package dev.inlay.editor;

import static dev.inlay.editor.FakeEditor.answer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import dev.inlay.rules.Desk;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileRename;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.RenameFilesParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The gate's findings in the editor, and the edits that settle them. */
class ActionsTest {
    private static final String STEPS = Desk.STEPS;
    private static final String ARCHIVE = "topics/install-archive.dita";
    private static final String SELINUX = "With SELinux on, run restorecon there afterwards.";
    private static final String FORK_MINE = "Fork for my contexts (linux, linux-32)";

    @TempDir
    Path root;

    private Desk desk;
    private FakeEditor editor;

    @BeforeEach
    void start() throws IOException {
        desk = Desk.example(root);
        desk.git().set("user", "email", "writer@linux.example.org");
        editor = FakeEditor.start(root);
    }

    @AfterEach
    void stop() throws IOException {
        editor.close();
    }

    private void restart(String capabilities, String options) throws IOException {
        editor.close();
        editor = FakeEditor.start(root, capabilities, options);
    }

    @Test
    void anUnsavedEditShowsItsReachOnItsLineAndIsForkedByAnEdit() throws IOException {
        Position place = editor.type(STEPS, Desk.ZONE, SELINUX);

        assertThat(editor.diagnostics(STEPS)).singleElement().satisfies(found -> {
            assertThat(found.getCode().getLeft()).isEqualTo("undecided-change");
            assertThat(found.getMessage()).contains("6 uses in 3 contexts", "solaris (solaris-team)");
            assertThat(editor.text(STEPS, found.getRange())).isEqualTo("<p>" + SELINUX + "</p>");
        });
        WorkspaceEdit fork = editor.action(STEPS, place, FORK_MINE).getEdit();
        assertThat(desk.git().changed()).as("what the server wrote itself").isEmpty();

        editor.apply(fork);
        editor.awaitRules(STEPS);
        editor.saveAll();
        assertThat(desk.check().fails()).isFalse();
        assertThat(desk.reads().get("linux").get(ARCHIVE)).contains(SELINUX).doesNotContain(Desk.ZONE);
        assertThat(desk.reads().get("solaris").get(ARCHIVE)).contains(Desk.ZONE).doesNotContain(SELINUX);
    }

    @Test
    void eachKeystrokeIsJudgedAgainstTheCommit() {
        editor.type(STEPS, "500 MB", "600 MB");
        assertThat(editor.diagnostics(STEPS).get(0).getMessage()).contains("[-500-]{+600+}");

        editor.type(STEPS, "600 MB", "700 MB");
        assertThat(editor.diagnostics(STEPS).get(0).getMessage()).contains("[-500-]{+700+}");

        editor.type(STEPS, "700 MB", "500 MB");
        assertThat(editor.diagnostics(STEPS)).isEmpty();
    }

    @Test
    void aSavedEditThatIsTakenBackAndTypedAgainIsStillSeen() throws IOException {
        editor.type(STEPS, "500 MB", "600 MB");
        editor.saveAll();
        editor.type(STEPS, "600 MB", "500 MB");
        assertThat(editor.diagnostics(STEPS)).isEmpty();

        editor.type(STEPS, "500 MB", "700 MB");
        assertThat(editor.diagnostics(STEPS))
                .singleElement()
                .extracting(Diagnostic::getMessage)
                .asString()
                .contains("[-500-]{+700+}");
    }

    @Test
    void anAdditionIsOfferedInEachModeThatPassesItsProof() {
        Position place = editor.type(STEPS, "<p>The installer", "<p>" + SELINUX + "</p>\n<p>The installer");

        assertThat(editor.actions(STEPS, place))
                .allMatch(action -> action.getEdit() != null)
                .map(CodeAction::getTitle)
                .contains(
                        FORK_MINE,
                        FORK_MINE + ", in a file that they share",
                        "Fork for solaris, in its own topic",
                        "Accept the edit for all 3 contexts");
    }

    @Test
    void aFrozenContextCanOnlyBeSpared() {
        desk.edit("inlay.xml", "owner=\"solaris-team\"/>", "owner=\"solaris-team\" frozen=\"true\"/>")
                .commit();
        editor.server.getWorkspaceService().didChangeWatchedFiles(new DidChangeWatchedFilesParams(List.of()));
        Position place = editor.type(STEPS, Desk.ZONE, SELINUX);

        assertThat(editor.actions(STEPS, place))
                .map(CodeAction::getTitle)
                .containsExactly(FORK_MINE, "Fork for linux", "Fork for linux-32");
    }

    @Test
    void aClientThatResolvesGetsTheEditLater() throws IOException {
        restart(
                FakeEditor.ABLE.replace(
                        "\"hover\"", "\"codeAction\": {\"resolveSupport\": {\"properties\": [\"edit\"]}}, \"hover\""),
                "{}");
        CodeAction offered = editor.action(STEPS, editor.type(STEPS, Desk.ZONE, SELINUX), "Fork for solaris");
        assertThat(offered.getEdit()).isNull();

        editor.apply(answer(editor.documents().resolveCodeAction(offered)).getEdit());
        editor.saveAll();

        assertThat(desk.reads().get("solaris").get(ARCHIVE)).contains(SELINUX);
        assertThat(desk.reads().get("linux").get(ARCHIVE)).doesNotContain(SELINUX);
    }

    @Test
    void aClientThatAsksSendsTheReasonBack() throws IOException {
        restart(FakeEditor.ABLE, "{\"asks\": true}");
        Command ask = editor.action(
                        STEPS, editor.type(STEPS, Desk.ZONE, SELINUX), "Accept the edit for all 3 contexts…")
                .getCommand();
        JsonObject operation = (JsonObject) ask.getArguments().get(0);
        operation.addProperty("why", "True on Solaris too");

        answer(editor.server
                .getWorkspaceService()
                .executeCommand(new ExecuteCommandParams("inlay.run", List.of(operation))));

        assertThat(ask.getCommand()).isEqualTo("inlay.askReason");
        editor.awaitRules(STEPS);
        editor.saveAll();
        assertThat(desk.check().text()).contains("True on Solaris too", "The check passes");
    }

    @Test
    void aClientThatCannotCreateFilesIsOfferedNoEditThatWould() throws IOException {
        restart("{}", "{}");

        assertThat(editor.actions(STEPS, editor.type(STEPS, Desk.ZONE, SELINUX)))
                .isEmpty();
    }

    @Test
    void aForkIsSyncedAndMergedFromItsOwnLine() throws IOException {
        editor.apply(editor.action(STEPS, editor.type(STEPS, Desk.ZONE, SELINUX), FORK_MINE)
                .getEdit());
        editor.saveAll();
        desk.commit();
        String fork = "shared/check-space-linux.dita";

        editor.type(STEPS, "500 MB", "650 MB");
        editor.apply(editor.action(fork, editor.at(fork, "500 MB"), "Sync this fork with its origin")
                .getEdit());
        assertThat(editor.text(fork)).contains("650 MB", SELINUX);

        editor.type(fork, SELINUX, Desk.ZONE);
        editor.apply(editor.action(fork, editor.at(fork, "650 MB"), "Merge this fork into its origin")
                .getEdit());
        assertThat(root.resolve(fork)).doesNotExist();
        assertThat(editor.text(ARCHIVE)).doesNotContain("check-space-linux");
    }

    @Test
    void aPastedCopyIsOfferedAReference() {
        String file = "topics/install-rpm.dita";
        Position place = editor.type(file, "<result>", "<result><p>" + "|" + Desk.ZONE + "</p>");

        editor.apply(
                editor.action(file, place, "Reuse the text that this repeats").getEdit());

        assertThat(editor.text(file) + editor.text(STEPS)).containsOnlyOnce(Desk.ZONE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            <uicontol>OK</uicontol>                           ; <uicontrol>OK</uicontrol>
            <ph platfrom="linux">x</ph>                       ; <ph platform="linux">x</ph>
            <keyword keyref="prodcut"/>                       ; <keyword keyref="product"/>
            <xref href="dowload.dita"/>                       ; <xref href="download.dita"/>
            <xref href="../shared/step.dita#steps"/>          ; <xref href="../shared/steps.dita#steps"/>
            <xref href="download.dita#downlaod"/>             ; <xref href="download.dita#download"/>
            """)
    void aNearMissIsMended(String typed, String mended) {
        Position place = editor.type(ARCHIVE, "Unpack", typed + " Unpack");

        editor.apply(editor.actions(ARCHIVE, place).stream()
                .filter(action -> action.getTitle().startsWith("Change to"))
                .findFirst()
                .orElseThrow()
                .getEdit());

        assertThat(editor.text(ARCHIVE)).contains(mended + " Unpack");
    }

    @Test
    void aMendThatWouldNotHelpIsNotOffered() {
        Position place = editor.type(ARCHIVE, "Unpack", "<keyword outputclass=\"prodcut\" keyref=\"prodcut\"/> Unpack");

        editor.apply(editor.action(ARCHIVE, place, "Change to 'product'").getEdit());

        assertThat(editor.text(ARCHIVE)).contains("<keyword outputclass=\"prodcut\" keyref=\"product\"/>");
    }

    private WorkspaceEdit rename(String file, String marked, String name) {
        return answer(editor.documents().rename(new RenameParams(editor.id(file), editor.at(file, marked), name)));
    }

    @Test
    void anIdAKeyAndAFileAreRenamedEverywhere() throws IOException {
        Map<String, String> before = desk.reads().get("solaris");
        assertThat(answer(editor.documents()
                                .prepareRename(new PrepareRenameParams(
                                        editor.id(ARCHIVE), editor.at(ARCHIVE, "check-|space"))))
                        .getSecond()
                        .getPlaceholder())
                .isEqualTo("check-space");

        editor.apply(rename(ARCHIVE, "check-|space", "room"));
        editor.apply(rename(STEPS, "keyref=\"ver|sion\"", "release"));
        editor.apply(rename(ARCHIVE, "shared/st|eps.dita", "../common/steps.dita"));
        editor.saveAll();

        assertThat(desk.read(ARCHIVE)).contains("conref=\"../common/steps.dita#steps/room\"");
        assertThat(desk.read("common/steps.dita")).contains("id=\"room\"", "keyref=\"release\"");
        assertThat(desk.reads().get("solaris")).isEqualTo(before);
    }

    @Test
    void aFileThatTheEditorRenamesKeepsItsReferences() throws IOException {
        List<FileRename> renames = List.of(new FileRename(editor.uri("shared"), editor.uri("lib/shared")));

        editor.apply(answer(editor.server.getWorkspaceService().willRenameFiles(new RenameFilesParams(renames))));
        editor.rename("shared", "lib/shared");

        assertThat(desk.read(ARCHIVE)).contains("../lib/shared/steps.dita#steps/check-space");
        assertThat(desk.findings()).isEmpty();
    }

    @Test
    void nothingIsRewrittenWhileAFileIsHalfTyped() {
        editor.type("topics/install-rpm.dita", "<result>", "<result><b");

        assertThatThrownBy(() -> rename(ARCHIVE, "check-|space", "room"))
                .hasMessageContaining("topics/install-rpm.dita:");
    }

    @Test
    void aFileInAnotherEncodingKeepsItsLetters() throws IOException {
        String text =
                "<?xml version='1.0' encoding='ISO-8859-1'?>\r\n<topic id='set-path'><title>Café <keyword keyref='version'/></title></topic>\r\n";
        desk.git()
                .write("topics/set-path.dita", text.getBytes(StandardCharsets.ISO_8859_1))
                .commit();
        editor.open("topics/set-path.dita", text).type("topics/set-path.dita", "Café", "Thé");

        editor.apply(rename("topics/set-path.dita", "keyref='ver|sion'", "release"));

        assertThat(editor.text("topics/set-path.dita"))
                .isEqualTo(text.replace("Café", "Thé").replace("'version'", "'release'"));
    }
}
