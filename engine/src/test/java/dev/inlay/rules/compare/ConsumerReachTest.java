package dev.inlay.rules.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.config.DocRepo;
import dev.inlay.rules.Check;
import dev.inlay.rules.Desk;
import dev.inlay.rules.rewrite.Accept;
import dev.inlay.rules.rewrite.Fork;
import dev.inlay.rules.rewrite.Move;
import dev.inlay.source.FolderSources;
import dev.inlay.source.Library;
import dev.inlay.source.MountedSources;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A library's check counts the uses that its consumers have attached. */
class ConsumerReachTest {
    private static final String USE = """
            {"library": "lib", "context": "%s", "owner": "%s", "frozen": %s, "private": false, "unit": "%s", "kind": "conkeyref",
             "file": "t.dita", "line": 3, "topic": "t.dita#t", "via": ["key:s"]}""";

    @TempDir
    Path folder;

    private Desk desk;

    @BeforeEach
    void commitALibrary() {
        desk = Desk.of(
                folder,
                "inlay.xml",
                "<inlay><export map='m.ditamap' scope='lib'/></inlay>",
                "m.ditamap",
                "<map><keydef keys='s' href='s.dita'/></map>",
                "s.dita",
                "<p id='p'>Shared</p>\n<p id='q'>Kept</p>\n<p id='r'>Unused</p>");
    }

    private DocRepo library() {
        String uses = String.join(
                ",",
                USE.formatted("web", "shop", false, "s.dita#s/p"),
                USE.formatted("app", "mobile", false, "s.dita#s/p"),
                USE.formatted("old", "shop", true, "s.dita#s/q"));
        byte[] file = ("{\"version\": 1, \"consumer\": \"store\", \"uses\": [" + uses + "]}").getBytes(UTF_8);
        return DocRepo.open(
                folder,
                new MountedSources(
                        new FolderSources(folder), List.of(), Map.of(Library.FOLDER + ".consumers/0-store", file)));
    }

    private String check() {
        return Check.run(library(), desk.call()).text();
    }

    @Test
    void anEditReachesTheConsumersThoughTheLibraryPublishesNothing() {
        desk.edit("s.dita", "Unused", "Idle");
        assertThat(check()).contains("0 changes");
        desk.edit("s.dita", "Shared", "Common");
        assertThat(check())
                .contains(
                        "reaches 2 uses in 2 contexts", "[-Shared-]{+Common+}", "store:web (shop), store:app (mobile)")
                .doesNotContain("inlay fork");
        Accept.plan(library(), desk.call(), new Accept.Request(List.of(), true, "Clearer", false, false))
                .finish(false);
        assertThat(check()).contains("The check passes");
        desk.edit("s.dita", "Kept", "Held");
        assertThat(check()).contains("the frozen context store:old");
    }

    @Test
    void aConsumedUnitCannotGoButItsFileCanMove() {
        assertThatThrownBy(() -> Move.plan(library(), desk.call(), "s.dita#s/p", "other"))
                .hasMessageContaining("in another doc repo, uses s.dita#s/p");
        Move.plan(library(), desk.call(), "s.dita", "new/s.dita").finish(false);
        assertThat(check()).contains("The check passes: 0 changes");
        desk.edit("new/s.dita", "id='p'", "id='other'");
        assertThat(check()).contains("[broken-use]", "store:t.dita:3");
    }

    @Test
    void neitherAConsumedUnitNorAPartOfItIsForked() {
        desk.edit("s.dita", "Shared", "<ph id='part'>Shared</ph>").commit().edit("s.dita", "Shared", "Common");
        desk.edit("inlay.xml", "</inlay>", "<context name='a' map='m.ditamap'/></inlay>");

        for (String unit : List.of("s.dita#s/p", "s.dita#s/part")) {
            assertThatThrownBy(() -> Fork.plan(library(), desk.call(), unit, List.of("a"), "version"))
                    .hasMessageContaining("other doc repos use " + unit + " (store:web, store:app)");
        }
    }
}
