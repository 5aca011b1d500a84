package dev.inlay.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.inlay.message.Refusal;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFolderTest {
    @TempDir
    Path site;

    @TempDir
    Path elsewhere;

    private final AtomicInteger made = new AtomicInteger();

    /** Builds a part whose files hold their own names, and gives those that were written. */
    private List<String> build(String part, String... files) {
        try (OutputFolder folder = OutputFolder.open(site, "linux")) {
            Output out = folder.part(part);
            for (String file : files) {
                out.write(file, new Fingerprint().add(file), () -> {
                    made.incrementAndGet();
                    return file.getBytes(UTF_8);
                });
            }
            out.finish();
            return folder.written();
        }
    }

    private Path file(String path) {
        return site.resolve("linux").resolve(path);
    }

    @Test
    void makesNothingAgainFromTheSameInput() {
        assertThat(build("html", "a.html", "odd\t+ %41/b.html")).hasSize(2);
        assertThat(build("html", "a.html", "odd\t+ %41/b.html")).isEmpty();
        assertThat(made).hasValue(2);
    }

    @Test
    void removesItsOwnStaleFilesAndNoOthers() throws IOException {
        build("html", "a.html", "old/b.html", "shared.png");
        build("pdf", "guide.pdf", "shared.png");
        Files.writeString(file("CNAME"), "mine");
        build("html", "a.html");
        assertThat(site.resolve("linux").toFile().list())
                .containsExactlyInAnyOrder("a.html", "guide.pdf", "shared.png", "CNAME", Manifest.NAME);
    }

    @Test
    void mendsAFileThatWasChangedOrDeleted() throws IOException {
        build("html", "a.html", "b.html", "c.html");
        Files.writeString(file("a.html"), "A.html");
        Files.delete(file("b.html"));
        assertThat(build("html", "a.html", "b.html", "c.html")).containsExactly("a.html", "b.html");
        assertThat(file("a.html")).hasContent("a.html");
    }

    @Test
    void neverTrustsADamagedManifest() throws IOException {
        build("html", "a.html", "b.html");
        byte[] sound = Files.readAllBytes(file(Manifest.NAME));
        Files.writeString(file("c.html"), "mine");
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            byte[] damaged = Arrays.copyOf(sound, i % 2 == 0 ? sound.length : 1 + random.nextInt(sound.length));
            damaged[random.nextInt(damaged.length)] = (byte) "c\n\t%\0ÿ".charAt(random.nextInt(6));
            Files.write(file(Manifest.NAME), damaged);
            Files.writeString(file("a.html"), "broken");
            build("html", "a.html", "b.html");
            assertThat(file("a.html")).hasContent("a.html");
            assertThat(file("c.html")).hasContent("mine");
            assertThat(file(Manifest.NAME)).hasBinaryContent(sound);
        }
    }

    @Test
    void ownsWhatAKilledBuildWrote() throws IOException {
        try (OutputFolder folder = OutputFolder.open(site, "linux")) {
            folder.part("html").write("half.html", new Fingerprint(), "whole".getBytes(UTF_8));
            Files.copy(file(Manifest.NAME), elsewhere.resolve("as-killed"));
        }
        Files.write(file(Manifest.NAME), Files.readAllBytes(elsewhere.resolve("as-killed")));
        try (OutputFolder folder = OutputFolder.open(site, "linux")) {
            assertThat(folder.part("html").keep("half.html", new Fingerprint())).isFalse();
            folder.part("html").finish();
        }
        assertThat(file("half.html")).doesNotExist();
    }

    @Test
    void refusesANewerManifest() throws IOException {
        build("html", "a.html");
        Files.writeString(file(Manifest.NAME), "inlay-output 2\n");
        assertThatThrownBy(() -> build("html")).isInstanceOf(Refusal.class).hasMessageContaining("newer Inlay");
        assertThat(file(Manifest.NAME)).hasContent("inlay-output 2\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../a", "/a", "a/../../b", "a\\..\\..\\b", "", ".inlay-output"})
    void refusesAPathThatIsNotItsToWrite(String path) {
        assertThatThrownBy(() -> build("html", path)).isInstanceOf(Refusal.class);
        assertThat(site.toFile().list()).containsExactly("linux");
    }

    @Test
    void neitherWritesNorDeletesThroughALink() throws IOException {
        Path precious = Files.writeString(elsewhere.resolve("a.html"), "precious");
        build("html", "dir/a.html");
        Files.delete(file("dir/a.html"));
        Files.delete(file("dir"));
        Files.createSymbolicLink(file("dir"), elsewhere);
        Files.createSymbolicLink(file("a.html"), precious);
        Files.createSymbolicLink(site.resolve("solaris"), elsewhere);

        assertThatThrownBy(() -> build("html", "dir/a.html")).hasMessageContaining("symbolic link");
        assertThatThrownBy(() -> OutputFolder.open(site, "solaris")).hasMessageContaining("symbolic link");
        build("html", "a.html");
        assertThat(precious).hasContent("precious");
        assertThat(file("a.html")).hasContent("a.html");
    }

    @Test
    void makesASecondBuildWait() throws InterruptedException {
        CountDownLatch started = new CountDownLatch(1);
        CompletableFuture<List<String>> second;
        try (OutputFolder first = OutputFolder.open(site, "linux")) {
            second = CompletableFuture.supplyAsync(() -> {
                started.countDown();
                return build("html", "second.html");
            });
            started.await();
            for (int i = 0; i < 200; i++) {
                first.part("html").write("first-" + i + ".html", new byte[1]);
            }
            assertThat(made).hasValue(0);
        }
        assertThat(second.join()).containsExactly("second.html");
        assertThat(site.resolve("linux").toFile().list()).containsExactlyInAnyOrder("second.html", Manifest.NAME);
    }

    @Test
    void removesTheFolderOfAContextThatIsGone() throws IOException {
        build("html", "dir/a.html");
        Files.createDirectory(site.resolve("mine"));
        OutputFolder.removeOthers(site, Set.of("linux"));
        assertThat(file("dir/a.html")).exists();
        OutputFolder.removeOthers(site, Set.of());
        assertThat(site.toFile().list()).containsExactly("mine");
    }

    @Test
    void aContextThatIsRenamedOnlyInCaseKeepsItsOutputOnADiskThatIgnoresCase() throws IOException {
        try (FileSystem mac = Jimfs.newFileSystem(Configuration.osX())) {
            Path top = mac.getPath("/site");
            Files.createDirectories(top.resolve("linux"));
            Files.writeString(top.resolve("linux/" + Manifest.NAME), "");
            Files.writeString(top.resolve("linux/a.html"), "A");

            OutputFolder.removeOthers(top, Set.of("Linux"));

            assertThat(top.resolve("Linux/" + Manifest.NAME)).exists();
            assertThat(top.resolve("Linux/a.html").toRealPath()).hasToString("/site/Linux/a.html");
        }
    }

    @Test
    void countsWhatIsUpToDateAndWritesOnlyOtherBytes() {
        build("html", "a.html", "b.html");

        try (OutputFolder folder = OutputFolder.open(site, "linux")) {
            Output html = folder.part("html");
            assertThat(html.keep("a.html", new Fingerprint().add("other input")))
                    .isFalse();
            assertThat(html.keep("../a.html", new Fingerprint())).isFalse();
            html.write("a.html", "a.html".getBytes(UTF_8));
            assertThat(html.keep("b.html", new Fingerprint().add("b.html"))).isTrue();
            folder.part("pdf").write("guide.pdf", new byte[1]);

            assertThat(folder.size()).isEqualTo(3);
            assertThat(folder.written()).containsExactly("guide.pdf");
            assertThat(folder.name()).isEqualTo("linux");
            assertThat(folder.path()).endsWithRaw(Path.of("linux"));
        }
    }

    @Test
    void aFileWhoseNameChangedOnlyInCaseIsThereOnce() throws IOException {
        build("html", "page.html");

        build("html", "Page.html");

        assertThat(file("Page.html")).hasContent("Page.html");
        assertThat(site.resolve("linux").toFile().list()).hasSize(2);
    }

    @Test
    void twoNamesOfOneFileThatDifferInCaseDoNotDeleteIt() throws IOException {
        build("html", "page.html");
        // A hard link stands in for a disk that ignores case.
        if (!Files.exists(file("Page.html"))) {
            Files.createLink(file("Page.html"), file("page.html"));
        }

        try (OutputFolder folder = OutputFolder.open(site, "linux")) {
            folder.part("html").write("Page.html", "page.html".getBytes(UTF_8));
            folder.part("html").finish();
        }

        assertThat(file("page.html")).exists();
    }

    @Test
    void aFolderThatWasRemovedIsMadeAgainInTheSameRun() {
        build("html", "dir/a.html");

        try (OutputFolder folder = OutputFolder.open(site, "linux")) {
            folder.part("html").finish();
            assertThat(file("dir")).doesNotExist();
            folder.part("pdf").write("dir/guide.pdf", new byte[1]);
        }

        assertThat(file("dir/guide.pdf")).hasSize(1);
    }

    @Test
    void saysWhatIsInTheWay() throws IOException {
        Path taken = Files.writeString(site.resolve("file"), "mine");

        assertThatThrownBy(() -> OutputFolder.open(taken)).hasMessageContaining("a file is in the way");
        assertThatThrownBy(() -> build("html", "a\0.html")).isInstanceOf(Refusal.class);
        assertThat(OutputFolder.refusal(taken, new AccessDeniedException("file")))
                .hasMessageContaining("permission denied");
    }

    /** Manifests hold fingerprints, so their form is fixed. */
    @Test
    void aFingerprintKeepsItsFormAndTheBoundsOfItsValues() {
        assertThat(Fingerprint.of("123456789".getBytes(UTF_8))).isEqualTo("cbf43926e3069283-9");
        byte[] withLength = Arrays.copyOf(new byte[300], 304);
        withLength[300] = 300 % 256;
        withLength[301] = 300 / 256;
        assertThat(new Fingerprint().add(new byte[300]).toString())
                .isEqualTo(Fingerprint.of(withLength).replace("-130", "-12c"));
        assertThat(new Fingerprint().add("ab").add("c").toString())
                .isNotEqualTo(new Fingerprint().add("a").add("bc").toString());
    }
}
