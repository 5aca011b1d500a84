package dev.inlay.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.config.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharedFilesTest {
    private static final String CONTEXTS =
            "<context name='a' map='m.ditamap'/><context name='b' map='m.ditamap'/><context name='secret' map='s.ditamap' private='true'/>";
    private static final Pattern ADDRESS = Pattern.compile("(?:src|href)=\"([^\":#]+)\"");

    @TempDir
    Path scratch;

    private final Sites sites = new Sites();
    private Folder docs;

    @BeforeEach
    void write() {
        docs = new Folder(scratch.resolve("docs"))
                .with("inlay.xml", "<inlay>" + CONTEXTS + "<publish shared-files='true'/></inlay>")
                .map(
                        "m.ditamap",
                        "<topicref href='topics/t.dita'/><topicref href='img/one.png' format='png' navtitle='Poster'/>")
                .map("s.ditamap", "<topicref href='topics/s.dita'/>")
                .topic(
                        "topics/t.dita",
                        "<image href='../img/one.png'/><p><xref href='../img/one.png' format='png'/></p><pre outputclass='language-awk'>x</pre>")
                .topic("topics/s.dita", "<image href='../img/secret.png'/>")
                .with("img/one.png", "one")
                .with("img/secret.png", "secret");
    }

    private List<String> html(Path site) throws IOException {
        return Sites.contents(site).keySet().stream()
                .filter(file -> file.endsWith(".html"))
                .toList();
    }

    @Test
    void eachPictureAndScriptIsStoredOnceAndEveryPageKeepsItsAddress() throws IOException {
        Path site = scratch.resolve("site");
        sites.build(docs.open(), site);
        sites.build(docs.with("inlay.xml", "<inlay>" + CONTEXTS + "</inlay>").open(), scratch.resolve("plain"));

        assertThat(html(site)).isEqualTo(html(scratch.resolve("plain")));
        assertThat(Sites.contents(site).keySet())
                .contains("_inlay/shared/img/one.png", "_inlay/highlight.js", "secret/img/secret.png")
                .doesNotContain("_inlay/shared/img/secret.png", "a/_inlay/inlay.js");
        for (String page : List.of("a/index.html", "a/topics/t.html", "b/topics/t.html", "secret/topics/s.html")) {
            assertThat(ADDRESS.matcher(Files.readString(site.resolve(page))).results())
                    .isNotEmpty()
                    .allSatisfy(found -> assertThat(site.resolve(page).resolveSibling(found.group(1)))
                            .exists());
        }
        assertThat(site.resolve("a/topics/t.html"))
                .content()
                .contains("src=\"../../_inlay/shared/img/one.png\"", "href=\"../../_inlay/shared/img/one.png\"");
        assertThat(site.resolve("a/index.html")).content().contains("href=\"../_inlay/shared/img/one.png\"");
    }

    @Test
    void shardsStillMergeIntoOneBuild() throws IOException {
        Map<String, String> merged = new TreeMap<>();
        for (int index = 1; index <= 2; index++) {
            sites.build(docs.open(), scratch.resolve("part" + index), new Shard(index, 2), false);
            Sites.contents(scratch.resolve("part" + index))
                    .forEach((file, content) ->
                            merged.merge(file, content, (one, other) -> one.equals(other) ? one : "differs"));
        }
        sites.build(docs.open(), scratch.resolve("site"));

        assertThat(merged).containsExactlyInAnyOrderEntriesOf(Sites.contents(scratch.resolve("site")));
    }
}
