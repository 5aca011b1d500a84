package dev.inlay.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.config.DocRepo;
import dev.inlay.config.Folder;
import dev.inlay.message.Message;
import dev.inlay.resolve.DitaOutput;
import dev.inlay.resolve.Publication;
import dev.inlay.rules.Call;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
        return LiveRepo.open(root, root.resolve("target"), files -> DocRepo.open(root, files), snapshot(), Map.of(), Call.plain(Map.of()));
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
