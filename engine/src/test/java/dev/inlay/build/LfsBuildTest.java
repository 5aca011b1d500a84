package dev.inlay.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.config.Folder;
import dev.inlay.git.Clone;
import dev.inlay.git.StandIn;
import dev.inlay.message.Message;
import dev.inlay.publish.Format;
import dev.inlay.rules.Call;
import dev.inlay.rules.records.Transaction;
import dev.inlay.source.FolderSources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No Git LFS pointer is published for a file. */
class LfsBuildTest {
    private static final String CONTENT = "The real download";
    private static final String CONTEXT = "<context name='c' map='m.ditamap'/>";

    @TempDir
    Path scratch;

    private Folder docs;
    private Clone clone;
    private String hash;
    private String pointer;

    @BeforeEach
    void write() throws NoSuchAlgorithmException {
        hash = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(CONTENT.getBytes(UTF_8)));
        pointer = "version https://git-lfs.github.com/spec/v1\noid sha256:" + hash + "\nsize 17\n";
        clone = Clone.init(scratch.resolve("docs"));
        docs = new Folder(clone.top())
                .map("m.ditamap", "<topicref href='a.dita'/>")
                .topic("a.dita", "<p><xref href='kit.zip' format='zip'>Kit</xref></p>")
                .with("kit.zip", pointer)
                .with("inlay.xml", "<inlay>" + CONTEXT + "</inlay>");
    }

    @Test
    void aPointerStaysOneWhereGitsFolderCannotBeFound() throws IOException {
        Folder odd = new Folder(scratch.resolve("odd"))
                .with(".git", "gitdir: no\0where")
                .with("kit.zip", pointer);
        assertThat(new FolderSources(odd.root()).read("kit.zip")).asString().isEqualTo(pointer);
    }

    private List<String> build(Format format) throws IOException {
        Path site = scratch.resolve("site");
        SiteRequest request =
                new SiteRequest(site, Set.of(format), List.of("c"), Shard.WHOLE, false, Map.of(), Call.plain(Map.of()));
        List<Message> messages =
                SiteBuild.run(docs.open(), request, (what, done, all) -> {}).messages();
        try (Stream<Path> files = Files.walk(site)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(new String(Files.readAllBytes(file), UTF_8))
                        .as(file.toString())
                        .doesNotContain("oid sha256:");
            }
        }
        return messages.stream()
                .map(message -> message.rule().id() + " " + message.location().file())
                .toList();
    }

    private void store(String folder, String content) {
        clone.write(folder + "/objects/" + hash.substring(0, 2) + "/" + hash.substring(2, 4) + "/" + hash, content);
    }

    @ParameterizedTest
    @EnumSource(names = {"HTML", "PDF", "DITA"})
    void eachPointerIsOneError(Format format) throws IOException {
        docs.topic(
                "a.dita",
                "<p><xref href='kit.zip' format='zip'>Kit</xref><image href='a.png'/><image href='a.png' scale='50'/>"
                        + "<image href='b.svg'/><image href='c.tif'/><image href='d.mml'/></p>"
                        + "<codeblock><coderef href='e.txt'/></codeblock>");
        docs.map("m.ditamap", "<topicref href='a.dita'/><topicref href='f.md' format='markdown'/>");
        List<String> files = List.of("kit.zip", "a.png", "b.svg", "c.tif", "d.mml", "e.txt", "f.md");
        files.forEach(file -> docs.with(file, file.equals("a.png") ? pointer.replace("\n", "\r\n") : pointer));

        assertThat(build(format))
                .containsExactlyInAnyOrderElementsOf(
                        files.stream().map(file -> "not-fetched " + file).toList());
    }

    @Test
    void soIsALogo() throws IOException {
        docs.topic("a.dita", "<p>A</p>")
                .with("logo.png", pointer)
                .with("inlay.xml", "<inlay>" + CONTEXT + "<publish logo='logo.png'/></inlay>");

        assertThat(build(Format.HTML)).containsExactly("not-fetched logo.png");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "rev='main'"})
    void theObjectIsTakenFromTheStoreIfItIsWhole(String rev) throws IOException {
        docs.with("inlay.xml", "<inlay><context name='c' map='m.ditamap' " + rev + "/></inlay>");
        clone.commit();
        store(".git/lfs", "The real");
        assertThat(build(Format.HTML)).containsExactly("not-fetched kit.zip");

        store(".git/lfs", CONTENT);
        assertThat(build(Format.HTML)).isEmpty();
        assertThat(scratch.resolve("site/c/kit.zip")).hasContent(CONTENT);
    }

    @Test
    void aLinkedWorkTreeFindsAStoreThatWasMoved() throws IOException {
        clone.set("lfs", "storage", "elsewhere").write(".git/worktrees/w/commondir", "../..\n");
        store(".git/elsewhere", CONTENT);
        Folder linked = new Folder(scratch.resolve("w"))
                .with(".git", "gitdir: ../docs/.git/worktrees/w\n")
                .with("files/kit.zip", pointer);

        assertThat(linked.open().documents().sources().read("files/kit.zip"))
                .asString()
                .isEqualTo(CONTENT);
    }

    @Test
    void anOperationTakesAFetchedPointerForItsFile() {
        store(".git/lfs", CONTENT);
        Transaction.commit(clone.top(), docs.open().documents().sources(), Map.of(), Set.of("kit.zip"));

        assertThat(clone.top().resolve("kit.zip")).doesNotExist();
    }

    @Test
    void aPageAboutPointersIsNone() {
        assertThat(StandIn.is(pointer.getBytes(UTF_8))).isTrue();
        assertThat(StandIn.is(("A pointer reads:\n" + pointer).getBytes(UTF_8))).isFalse();
    }

    @Test
    void aLibraryIsNotPackedWithAPointer() {
        docs.map("keys.ditamap", "<keydef keys='a' href='a.dita'/>")
                .with("inlay.xml", "<inlay><export map='keys.ditamap' scope='lib'/></inlay>");

        assertThatThrownBy(() -> Archive.ofLibrary(docs.open()).write(scratch.resolve("library.jar")))
                .hasMessageContainingAll("kit.zip", "git lfs pull");
        assertThat(scratch.resolve("library.jar")).doesNotExist();
    }
}
