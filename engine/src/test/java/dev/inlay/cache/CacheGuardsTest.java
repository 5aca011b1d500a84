package dev.inlay.cache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.output.FileStamp;
import dev.inlay.output.KnownFiles;
import dev.inlay.source.FolderSources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheGuardsTest {
    @TempDir
    Path root;

    private BuildCache open() {
        CacheFolder folder = CacheFolder.open(root.resolve("cache"), root.resolve("site"), "1")
                .orElseThrow();
        return BuildCache.of(folder, root, new FolderSources(root), root.resolve("site"));
    }

    @Test
    void aStampFromWithinOneTickOfTheClockIsNotSettled() {
        Instant written = Instant.ofEpochSecond(1000, 5);
        FileStamp fine = new FileStamp(1, 1000_000_000_005L, 1);
        FileStamp inWholeSeconds = new FileStamp(1, 1000_000_000_000L, 1);

        assertThat(fine.isSettled(written.plusMillis(10))).isFalse();
        assertThat(fine.isSettled(written.plusMillis(1500))).isTrue();
        assertThat(inWholeSeconds.isSettled(written.plusMillis(1500))).isFalse();
        assertThat(inWholeSeconds.isSettled(written.plusSeconds(4))).isTrue();
    }

    @Test
    void aFileThatIsSavedDuringABuildKeepsThatBuildFromBeingRemembered() throws IOException {
        Path file = Files.writeString(root.resolve("a.dita"), "one");
        try (BuildCache cache = open()) {
            cache.sources().read("a.dita");
            Files.writeString(file, "two");
            cache.sources().read("a.dita");
            cache.saveBuild("key", out -> out.text("result"));
        }
        Files.writeString(file, "one");
        try (BuildCache cache = open()) {
            assertThat(cache.lastBuild("key", CacheReader::text)).isEmpty();
            cache.sources().read("a.dita");
            cache.saveBuild("key", out -> out.text("result"));
        }
        try (BuildCache cache = open()) {
            assertThat(cache.lastBuild("key", CacheReader::text)).contains("result");
        }
    }

    @Test
    void aSettledFileIsKnownByItsStampButALfsPointerNeverIs() throws IOException, InterruptedException {
        Files.writeString(root.resolve("a.dita"), "text");
        Path pointer = Files.writeString(
                root.resolve("a.png"),
                "version https://git-lfs.github.com/spec/v1\noid sha256:" + "a".repeat(64) + "\nsize 9\n");
        while (!FileStamp.of(pointer).orElseThrow().isSettled(Instant.now())) {
            Thread.sleep(20);
        }
        KnownFiles known = new KnownFiles(Map.of());
        RecordedSources sources = new RecordedSources(root, new FolderSources(root), known);

        List.of("a.dita", "a.png").forEach(sources::fingerprint);

        assertThat(known.current().get("a.dita").stamp()).isNotNull();
        assertThat(known.current().get("a.png").stamp()).isNull();
    }

    @Test
    void theVersionOfAJarFollowsItsContentAndNotItsDates() throws IOException {
        assertThat(version("same", 1)).isEqualTo(version("same", 2)).isNotEqualTo(version("else", 1));
        assertThat(CodeVersion.own()).isPresent();
    }

    private String version(String content, int year) throws IOException {
        Path jar = root.resolve("inlay.jar");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            ZipEntry entry = new ZipEntry("A.class");
            entry.setTime(year * 1_000_000_000_000L);
            out.putNextEntry(entry);
            out.write(content.getBytes(UTF_8));
        }
        return CodeVersion.of(Set.of(jar));
    }
}
