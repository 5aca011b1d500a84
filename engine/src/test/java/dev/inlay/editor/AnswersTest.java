package dev.inlay.editor;

import static dev.inlay.editor.FakeEditor.answer;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.rules.Desk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyIncomingCallsParams;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCallsParams;
import org.eclipse.lsp4j.CallHierarchyPrepareParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the server says about the example's files. */
class AnswersTest {
    private static final String STEPS = Desk.STEPS;
    private static final String ARCHIVE = "topics/install-archive.dita";

    @TempDir
    Path root;

    private Desk desk;
    private FakeEditor editor;

    @BeforeEach
    void start() throws IOException {
        desk = Desk.example(root);
        editor = start(root);
    }

    FakeEditor start(Path repo) throws IOException {
        return FakeEditor.start(repo);
    }

    @AfterEach
    void stop() throws IOException {
        editor.close();
    }

    /** Each as the text just before it, and its label. */
    private List<String> hints(String file) {
        return answer(editor.documents().inlayHint(new InlayHintParams(editor.id(file), editor.whole(file)))).stream()
                .map(hint -> {
                    String before = editor.text(file, new Range(new Position(0, 0), hint.getPosition()));
                    return before.substring(Math.max(before.lastIndexOf('<'), before.lastIndexOf('\n') + 1)) + " "
                            + hint.getLabel().getLeft();
                })
                .toList();
    }

    private String hover(String file, String marked) {
        Hover hover = answer(editor.documents().hover(new HoverParams(editor.id(file), editor.at(file, marked))));
        return hover == null ? "" : hover.getContents().getRight().getValue();
    }

    private List<String> definitions(String file, String marked) {
        return answer(editor.documents().definition(new DefinitionParams(editor.id(file), editor.at(file, marked))))
                .getLeft()
                .stream()
                .map(editor::show)
                .toList();
    }

    private List<String> references(String file, String marked) {
        return answer(editor.documents()
                        .references(new ReferenceParams(
                                editor.id(file), editor.at(file, marked), new ReferenceContext(false))))
                .stream()
                .map(editor::show)
                .toList();
    }

    @Test
    void aReusedUnitShowsItsCountAndAKeyWhatItReadsAs() {
        assertThat(hints(STEPS))
                .contains(
                        "<task id=\"steps\" xml:lang=\"en\"> only its parts are used",
                        "<step id=\"check-space\"> 6 uses in 3 contexts, shared",
                        "<keyword keyref=\"product\"/> Tern");
        assertThat(List.<CodeLens>copyOf(answer(editor.documents().codeLens(new CodeLensParams(editor.id(STEPS))))))
                .map(lens -> editor.text(STEPS, lens.getRange()) + " "
                        + lens.getCommand().getTitle())
                .contains("<step id=\"check-space\"> 6 uses in 3 contexts, shared");
        assertThat(hints("jdk.ditamap")).contains("<keyword keyref=\"os\"/> Linux | Solaris");
    }

    @Test
    void countsFollowWhatIsTypedInOtherFiles() {
        editor.type(STEPS, "</steps>", "<step id=\"new\"><cmd>New.</cmd></step></steps>");
        assertThat(hints(STEPS)).contains("<step id=\"new\"> unused");

        editor.type(
                "topics/install-rpm.dita",
                "</steps>",
                "<step conref=\"../shared/steps.dita#steps/new\"><cmd/></step></steps>");
        assertThat(hints(STEPS)).contains("<step id=\"new\"> 2 uses in 2 contexts, shared");

        editor.close("topics/install-rpm.dita");
        assertThat(hints(STEPS)).contains("<step id=\"new\"> unused");
    }

    @Test
    void aUnitThatOnlyTheWritersTeamUsesIsTheirs() throws IOException {
        desk.git().set("user", "email", "writer@linux.example.org");
        editor.close();
        editor = FakeEditor.start(root);

        assertThat(hints("topics/install-rpm.dita")).anyMatch(hint -> hint.endsWith("> 2 uses in 2 contexts, yours"));
    }

    @Test
    void halfTypedXmlKeepsItsCountsAndBreaksNoOtherFile() {
        editor.open(ARCHIVE).type(STEPS, "<cmd>Become", "<cmd platform=\"lin <b>Become");

        assertThat(hints(STEPS)).contains("<step id=\"check-space\"> 6 uses in 3 contexts, shared");
        assertThat(editor.diagnostics(STEPS))
                .map(found -> found.getCode().getLeft())
                .containsExactly("malformed-xml");
        assertThat(editor.diagnostics(ARCHIVE)).isEmpty();
        assertThat(definitions(ARCHIVE, "steps/check-|space")).containsExactly(STEPS + " <step id=\"check-space\">");
    }

    @Test
    void referencesAreTheBackpointersIndirectOnesToo() {
        editor.type("shared/notes.dita", "<note id=", "<p id=\"inner\">Inner.</p><note id=");
        editor.type(STEPS, "<p>The installer", "<p conref=\"notes.dita#notes/inner\"/><p>The installer");

        assertThat(references("shared/notes.dita", "In|ner."))
                .containsExactly(
                        STEPS + " <p conref=\"notes.dita#notes/inner\"/>",
                        ARCHIVE + " <step conref=\"../shared/steps.dita#steps/check-space\">",
                        "topics/install-ips.dita <step conref=\"../shared/steps.dita#steps/check-space\">",
                        "topics/install-rpm.dita <step conref=\"../shared/steps.dita#steps/check-space\">");
        assertThat(references(ARCHIVE, "steps/check-|space")).isEqualTo(references(STEPS, "sparse |zone"));
    }

    @Test
    void theCallHierarchyNamesContextsAndOwners() {
        CallHierarchyItem step = answer(editor.documents()
                        .prepareCallHierarchy(
                                new CallHierarchyPrepareParams(editor.id(STEPS), editor.at(STEPS, "sparse zone"))))
                .get(0);
        List<CallHierarchyIncomingCall> users =
                answer(editor.documents().callHierarchyIncomingCalls(new CallHierarchyIncomingCallsParams(step)));

        assertThat(users)
                .map(call -> call.getFrom().getName() + " " + call.getFrom().getDetail())
                .containsExactly(
                        "install-archive.dita#install-archive conref: linux (linux-team), linux-32 (linux-team), solaris (solaris-team)",
                        "install-ips.dita#install-ips conref: solaris (solaris-team)",
                        "install-rpm.dita#install-rpm conref: linux (linux-team), linux-32 (linux-team)");
        assertThat(answer(editor.documents()
                        .callHierarchyOutgoingCalls(new CallHierarchyOutgoingCallsParams(
                                users.get(0).getFrom()))))
                .map(call -> call.getTo().getName())
                .contains("steps.dita#steps/check-space", "download.dita#download");
    }

    @Test
    void aKeyLeadsToItsDefinitionInEachContext() {
        assertThat(definitions("jdk.ditamap", "keyref=\"o|s\""))
                .hasSize(2)
                .allMatch(place -> place.startsWith("maps/keys.ditamap <keydef keys=\"os\""));
        assertThat(hover("jdk.ditamap", "keyref=\"o|s\""))
                .contains("**linux, linux-32:** Linux", "**solaris:** Solaris");
        assertThat(definitions("inlay.xml", "filters/sol|aris"))
                .containsExactly("filters/solaris.ditaval <?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    }

    @Test
    void hoverGivesReusedTextPerContextAndWhoExcludesAPassage() {
        assertThat(hover("topics/install-rpm.dita", "steps/become-|root"))
                .contains("Become the superuser. sudo -i")
                .doesNotContain("su -");
        assertThat(hover(STEPS, "sudo |-i")).contains("**Excluded in:** solaris, jre-solaris");
    }

    @Test
    void aWritersTextStaysTextInAHover() {
        editor.type(STEPS, "500 MB", "![x](https://example.org/x.png) &lt;b>");

        assertThat(hover(ARCHIVE, "steps/check-|space")).contains("!\\[x\\](https://example.org/x.png) \\<b\\>");
    }

    @Test
    void aSlipIsMarkedAtItsAttributeWithCrlfAndBeyondTheBmp() {
        String file = "topics/set-path.dita";
        editor.open(
                file,
                "<topic id='set-path'>\r\n<title>T</title>\r\n<body><p>😀𝒳 <ph platfrom='linux'>x</ph> 😀 <ph keyref='prodcut'/></p></body>\r\n</topic>\r\n");

        assertThat(editor.diagnostics(file))
                .map(found -> editor.text(file, found.getRange()))
                .contains("platfrom='linux'", "keyref='prodcut'");
        editor.type(file, "prodcut", "product");
        assertThat(hints(file)).contains("<ph keyref='product'/> Tern");
    }

    @Test
    void aRenamedIdIsShownInTheClosedFilesThatItBreaksUntilItIsMended() {
        editor.type(STEPS, "id=\"check-space\"", "id=\"room\"");
        editor.awaitRules(ARCHIVE, "missing-target", "broken-use");

        editor.type(STEPS, "id=\"room\"", "id=\"check-space\"");
        editor.awaitRules(ARCHIVE);
    }

    @Test
    void markdownHasCountsKeysAndLinks() {
        editor.open("topics/notes.md", "# Notes\n\nUse [product] as in [this](download.dita).\n\n`[version]`\n");
        editor.type("jdk.ditamap", "<reltable>", "<topicref href='topics/notes.md' format='markdown'/><reltable>");

        assertThat(hints("topics/notes.md"))
                .containsExactlyInAnyOrder("# Notes 3 uses in 3 contexts, shared", "Use [product] Tern");
        assertThat(definitions("topics/notes.md", "(down|load"))
                .singleElement()
                .asString()
                .startsWith("topics/download.dita <task");
    }

    @Test
    void symbolsOutlineAFileAndFindAcrossTheDocRepo() {
        DocumentSymbol top = answer(editor.documents().documentSymbol(new DocumentSymbolParams(editor.id(STEPS))))
                .get(0)
                .getRight();

        assertThat(top.getName()).isEqualTo("Shared steps");
        assertThat(top.getChildren()).map(DocumentSymbol::getName).startsWith("become-root", "check-space");
        assertThat(search("check-sp")).containsExactly("check-space");
        assertThat(search("from the archive")).startsWith("Installing from the archive");
        assertThat(search("sparse zone")).contains(Desk.ZONE);
    }

    private List<String> search(String query) {
        var found = answer(editor.server.getWorkspaceService().symbol(new WorkspaceSymbolParams(query)));
        return found.isLeft()
                ? found.getLeft().stream().map(SymbolInformation::getName).toList()
                : found.getRight().stream().map(WorkspaceSymbol::getName).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            topics/install-archive.dita; Unpack; <keyword keyref="pro|          ; product                          ; version
            topics/install-archive.dita; Unpack; <ph conref="../shared/st|"/>    ; ../shared/steps.dita             ; download.dita
            topics/install-archive.dita; Unpack; <ph conref="../shared/steps.dita#| ; steps/check-space             ; install-archive
            topics/install-archive.dita; Unpack; <ph id="own"/><xref href="#|"/> ; install-archive/own              ; steps
            topics/install-archive.dita; Unpack; <image href="|"/>               ; ../style/logo.svg                ; download.dita
            topics/install-archive.dita; Unpack; <ph platform="linux |">         ; solaris                          ; jre
            topics/install-archive.dita; Unpack; <ui|                            ; uicontrol                        ; step
            topics/install-archive.dita; <cmd>Unpack; <|<cmd>Unpack              ; note                             ; info
            topics/install-archive.dita; Unpack; <ph rev="2" |>                  ; platform                         ; rev
            topics/install-archive.dita; Unpack; <b>x</|                         ; b                                ; cmd
            topics/install-archive.dita; <info>See; <info><note type="|"/>See    ; warning                          ; linux
            jdk.ditamap; <reltable>; <keydef keys="fresh"/><topicref keyref="|"/><reltable>; fresh                  ; topics/about.dita
            filters/linux.ditaval; </val>; <prop att="platform" val="|"/></val>  ; linux                            ; jre
            filters/linux.ditaval; </val>; <prop action="|"/></val>              ; exclude                          ; linux
            inlay.xml; </inlay>; <|</inlay>                                      ; context                          ; topic
            inlay.xml; </inlay>; <context filter="filters/linux.ditaval |"/></inlay>; filters/solaris.ditaval       ; jdk.ditamap
            inlay.xml; </inlay>; <rule id="dead|                                 ; dead-link                        ; error
            """)
    void completionOffersWhatMayStandThere(String file, String old, String typed, String offered, String withheld) {
        editor.open(file).diagnostics(file);
        Position cursor = editor.type(file, old, typed);

        assertThat(completions(file, cursor)).contains(offered).doesNotContain(withheld);
    }

    @Test
    void markdownCompletesKeysAndFiles() {
        editor.open("topics/notes.md", "# Notes\n\nA B\n");

        assertThat(completions("topics/notes.md", editor.type("topics/notes.md", " B", " [this](down|")))
                .containsExactly("download.dita");
        assertThat(completions("topics/notes.md", editor.type("topics/notes.md", "A [this](down", "[pro|")))
                .contains("product");
    }

    private List<String> completions(String file, Position cursor) {
        return answer(editor.documents().completion(new CompletionParams(editor.id(file), cursor)))
                .getRight()
                .getItems()
                .stream()
                .map(CompletionItem::getLabel)
                .toList();
    }
}
