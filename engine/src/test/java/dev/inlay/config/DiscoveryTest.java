package dev.inlay.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiscoveryTest {
    private static final String TOPIC = "<topicref href='a.dita'/>";

    @TempDir
    Path root;

    @Test
    void everyRootMapIsAContext() {
        Folder folder = new Folder(root)
                .map(
                        "User guide.ditamap",
                        "<mapref href='parts/sub%20map.ditamap'/><mapref href='reuse.ditamap' scope='peer'/>")
                .map("parts/sub map.ditamap", TOPIC)
                .map("reuse.ditamap", TOPIC)
                .map("keys.ditamap", "<keydef keys='k' href='a.dita'/>")
                .map("en/book.xml", TOPIC)
                .map("de/book.xml", TOPIC)
                .map("out/copy.ditamap", TOPIC);

        assertThat(folder.open().settings().contexts())
                .extracting(Context::name)
                .containsExactly("User-guide", "de-book", "en-book", "reuse-docs");
    }

    @Test
    void mapsThatIncludeEachOtherAreNotLost() {
        Folder folder = new Folder(root)
                .map("a.ditamap", "<mapref href='b.ditamap'/>")
                .map("b.ditamap", "<mapref href='a.ditamap'/>");

        assertThat(folder.open().settings().contexts())
                .extracting(Context::name)
                .containsExactly("a");
    }

    @Test
    void theDocRepoIsTheNearestFolderWithSettingsThenTheWorkTree() {
        Folder folder = new Folder(root).map("a/b/c/root.ditamap", "").with("a/.git", "gitdir: elsewhere");
        assertThat(RepoRoot.of(root.resolve("a/b/c/root.ditamap"))).isEqualTo(root.resolve("a"));

        folder.with("a/b/inlay.xml", "<inlay/>");
        assertThat(RepoRoot.of(root.resolve("a/b/c/root.ditamap"))).isEqualTo(root.resolve("a/b"));
        assertThat(RepoRoot.around(root.resolve("a/b/c"))).isEqualTo(root.resolve("a/b"));
    }

    @Test
    void withNeitherItIsTheSmallestFolderThatHoldsTheTopics() {
        new Folder(root)
                .map("a/b/c/root.ditamap", "<mapref href='../sub.ditamap'/><topicref href='../../../gone.dita'/>")
                .map("a/b/sub.ditamap", "<topicref href='../common/x%20y.dita#t'/>")
                .topic("a/common/x y.dita", "<codeblock><coderef href='../../other.xml'/></codeblock>")
                .with("other.xml", "<other/>");

        assertThat(RepoRoot.of(root.resolve("a/b/c/root.ditamap"))).isEqualTo(root.resolve("a"));
    }
}
