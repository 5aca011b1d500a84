package dev.inlay.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.cache.BuildCache;
import dev.inlay.cache.CacheFolder;
import dev.inlay.config.Context;
import dev.inlay.config.DocRepo;
import dev.inlay.resolve.page.Copy;
import dev.inlay.source.FolderSources;
import dev.inlay.testing.Docs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResolutionStoreTest {
    @TempDir
    Path scratch;

    private Publication resolve(Path root) {
        CacheFolder folder =
                CacheFolder.open(scratch.resolve("cache"), root, "1").orElseThrow();
        try (BuildCache cache = BuildCache.of(folder, root, new FolderSources(root), root)) {
            ResolutionStore store = new ResolutionStore(cache, DocRepo.open(root, cache.sources()), path -> {});
            Publication publication = Resolutions.of(store).publication(Context.of("guide", "root.ditamap", List.of()));
            store.save(List.of(publication));
            return publication;
        }
    }

    @Test
    void aPagesDigestFollowsAnIdThatAnotherTopicInTheChunkHasFreed() throws IOException {
        String nested = "<topic id='%s'><title>T</title><topic id='%s'><title>In</title></topic></topic>";
        Docs docs = Docs.of(
                "root.ditamap",
                Docs.map("<topicref href='a.dita' chunk='to-content'><topicref href='b.dita'/></topicref>"
                        + "<topicref href='c.dita'/>"),
                "a.dita",
                nested.formatted("a", "inner"),
                "b.dita",
                nested.formatted("b", "inner"),
                "c.dita",
                Docs.topic("c", "C", "<p><xref href='b.dita#inner'/></p>"));
        resolve(docs.writeTo(scratch.resolve("docs")));
        Docs edited = docs.with("a.dita", nested.formatted("a", "freed"));

        Publication again = resolve(edited.writeTo(scratch.resolve("docs")));

        assertThat(again.layout().copies()).filteredOn(Copy::isRestored).hasSize(2);
        assertThat(again.pages().stream().map(Page::digest))
                .isEqualTo(edited.resolve().pages().stream().map(Page::digest).toList());
    }
}
