package dev.inlay.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import dev.inlay.config.DocRepo;
import dev.inlay.config.Folder;
import dev.inlay.message.Message;
import dev.inlay.output.FileStamp;
import dev.inlay.resolve.DitaOutput;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.page.Copy;
import dev.inlay.rules.Call;
import dev.inlay.source.FolderSources;
import dev.inlay.testing.Docs;
import dev.inlay.testing.GeneratedDocs;
import dev.inlay.testing.SeededEdits;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiveRepoTest {
    @TempDir
    Path root;

    private Folder docs;

    @BeforeEach
    void write() {
        docs = new Folder(root)
                .map("root.ditamap", "<topicref href='0.dita'/><topicref href='1.dita'/>")
                .topic("0.dita", "<p conref='2.dita#t/p'/>")
                .topic("1.dita", "<p/>")
                .topic("2.dita", "<p id='p'/>")
                .with(
                        "inlay.xml",
                        "<inlay><context name='x' map='root.ditamap'/><context name='y' map='root.ditamap'/></inlay>");
    }

    @Test
    void anySeriesOfSavesReadsAsAFreshStartWhicheverStatesWereSeen() {
        Random random = new Random(1);
        LiveRepo live = fresh();
        for (int save = 1; save <= 60; save++) {
            // Each text has a length of its own, since the clock may not have moved.
            docs.topic(random.nextInt(3) + ".dita", "<p id='p'>" + "w".repeat(save) + "</p><p conref='2.dita#t/p'/>");
            live = live.next(snapshot());
            if (random.nextBoolean()) {
                String context = random.nextBoolean() ? "x" : "y";
                assertThat(read(live, context)).as("save %d", save).isEqualTo(read(fresh(), context));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void soDoesOneThatStartsFromWhatAnEarlierRunKept(long seed, @TempDir Path other) throws IOException {
        new GeneratedDocs(seed)
                .docs()
                .with("inlay.xml", "<inlay><context name='x' map='root.ditamap' filter='filter.ditaval'/></inlay>")
                .writeTo(root);
        LiveRepo earlier = fresh();
        earlier.analysis().resolved();
        earlier.store();
        Random random = new Random(seed);
        SeededEdits edits = new SeededEdits(random);
        List<String> topics = new FolderSources(root)
                .files().stream().filter(file -> file.endsWith(".dita")).toList();
        LiveRepo live = fresh();
        assertThat(publication(live, "x").layout().copies()).anyMatch(Copy::isRestored);
        for (int save = 1; save <= 12; save++) {
            Path file = root.resolve(topics.get(random.nextInt(topics.size())));
            Files.writeString(file, edits.edit(Files.readString(file)));
            live = live.next(snapshot());
            // Reading a page resolves its body, so most states are only laid out.
            LiveRepo clean = LiveRepo.open(
                    root, other, files -> DocRepo.open(root, files), snapshot(), Map.of(), Call.plain(Map.of()));
            assertThat(publication(live, "x").messages())
                    .as("save %d", save)
                    .isEqualTo(publication(clean, "x").messages());
            if (save % 6 == 0) {
                assertThat(read(live, "x")).as("save %d", save).isEqualTo(read(clean, "x"));
            }
        }
    }

    @Test
    void aSaveThatKeepsTheSizeAndTheDateCounts() throws IOException {
        docs.topic("1.dita", "<p>one</p>");
        Path file = root.resolve("1.dita");
        FileTime date = Files.getLastModifiedTime(file);
        Optional<FileStamp> stamp = FileStamp.of(file);
        assumeThat(stamp).isPresent();
        LiveRepo live = fresh();
        live.analysis().resolved();
        while (FileStamp.of(file).equals(stamp)) {
            docs.topic("1.dita", "<p>two</p>");
        }
        Files.setLastModifiedTime(file, date);
        assertThat(read(live.next(snapshot()), "x").get("1.dita")).contains("two");
    }

    @Test
    void aFileThatIsSavedAfterALookKeepsTheFingerprintOfWhatWasParsed() {
        LiveRepo live = fresh();
        live.analysis().resolved();
        String parsed = live.disk().fingerprint("1.dita");
        FileStamps look = snapshot();
        docs.topic("1.dita", "<p>Saved just after</p>");
        LiveRepo next = live.next(look);
        assertThat(next.disk().fingerprint("1.dita")).isEqualTo(parsed);
        assertThat(next.next(snapshot()).disk().fingerprint("1.dita")).isNotEqualTo(parsed);
    }

    @Test
    void anUnsavedBufferIsNotTakenFromTheStore() {
        LiveRepo earlier = fresh();
        earlier.analysis().resolved();
        earlier.store();
        Map<String, byte[]> typed =
                Map.of("1.dita", Docs.topic("t", "Typed", "").getBytes(StandardCharsets.UTF_8));
        LiveRepo live = LiveRepo.open(
                root,
                root.resolve("target"),
                files -> DocRepo.open(root, files),
                snapshot(),
                typed,
                Call.plain(Map.of()));
        assertThat(read(live, "x").get("1.dita")).contains("Typed");
    }

    @Test
    void aLongSessionLetsGoOfOldStates() {
        LiveRepo live = fresh();
        WeakReference<Object> first = new WeakReference<>(publication(live, "x"));
        for (int save = 1; save <= 3; save++) {
            docs.topic("1.dita", "<p>" + "w".repeat(save) + "</p>");
            live = live.next(snapshot());
            live.analysis().resolved();
        }
        System.gc();

        assertThat(first.get()).isNull();
        assertThat(read(live, "x").get("1.dita")).contains("www");
    }

    @Test
    void anEditorsScratchFilesAreNoChange() {
        FileStamps before = snapshot();
        docs.with(".0.dita.swp", "typing").with("#0.dita#", "typing").with("0.dita~", "old");

        assertThat(snapshot()).isEqualTo(before);
    }

    @Test
    void aMissingFilterIsNamed() {
        docs.with("inlay.xml", "<inlay><context name='x' map='root.ditamap' filter='gone.ditaval'/></inlay>");

        assertThat(fresh().analysis().messagesSoFar()).map(Message::text).contains("there is no file 'gone.ditaval'");
    }

    private LiveRepo fresh() {
        return LiveRepo.open(
                root,
                root.resolve("target"),
                files -> DocRepo.open(root, files),
                snapshot(),
                Map.of(),
                Call.plain(Map.of()));
    }

    private FileStamps snapshot() {
        return FileStamps.take(root, root.resolve("target"));
    }

    private static Publication publication(LiveRepo live, String context) {
        return live.analysis().published(live.analysis().context(context).orElseThrow());
    }

    private static Map<String, String> read(LiveRepo live, String context) {
        Map<String, String> texts = new TreeMap<>();
        DitaOutput.files(publication(live, context))
                .forEach((file, bytes) -> texts.put(file, new String(bytes, StandardCharsets.UTF_8)));
        return texts;
    }
}
