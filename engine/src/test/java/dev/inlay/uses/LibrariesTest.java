package dev.inlay.uses;

import static dev.inlay.testing.Docs.map;
import static dev.inlay.testing.Docs.topic;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.config.DocRepo;
import dev.inlay.message.Refusal;
import dev.inlay.source.Sources;
import dev.inlay.testing.Docs;
import dev.inlay.testing.Fuzz;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibrariesTest {
    private static final Docs LIBRARY = Docs.of(
            "inlay.xml", "<inlay><export map='keys.ditamap' scope='legal'/></inlay>",
            "keys.ditamap", map("<keydef keys='notes' href='notes.dita'/>" + Docs.key("firm", "The Firm")),
            "notes.dita", topic("n", "Notes", "<p id='warranty'>No warranty by <keyword keyref='firm'/>.</p>"),
            "draft.dita", topic("d", "Draft", ""));
    private static final Docs CONSUMER = Docs.of(
            "root.ditamap",
            map("<topicref href='a.dita'/>"),
            "a.dita",
            topic("a", "A", "<p conkeyref='legal.notes/warranty'/>"));

    @TempDir
    Path folder;

    private Path archive(String name, Docs docs) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (String file : docs.files()) {
                zip.putNextEntry(new ZipEntry(file));
                zip.write(docs.read(file));
            }
        }
        return folder.resolve(name);
    }

    private Reuse with(Docs docs, Path... artifacts) {
        return Reuse.of(DocRepo.open(folder, Libraries.mount(docs, List.of(artifacts))));
    }

    private String uses() throws IOException {
        return Consumers.write(
                "shop", with(CONSUMER, archive("legal.zip", LIBRARY)).set());
    }

    @Test
    void aLibraryExportsOnlyWhatItsMapLeadsTo() {
        assertThat(Libraries.exportedFiles(LIBRARY.repo())).containsExactly("inlay.xml", "keys.ditamap", "notes.dita");
    }

    @Test
    void aConsumerReachesItUnderItsScope() throws IOException {
        DocSet set = with(CONSUMER, archive("legal.zip", LIBRARY)).set();
        assertThat(set.messages()).isEmpty();
        assertThat(set.publications().get(0).pages().get(0).root().text()).contains("No warranty by The Firm.");
    }

    @Test
    void theLibraryCountsItsConsumersUses() throws IOException {
        Reuse library = with(LIBRARY, Files.writeString(folder.resolve("shop.json"), uses()));
        assertThat(UsesAnswer.of(library, "notes.dita#n/warranty", null, 9).text())
                .contains("single, 1 use", "shop:root", "shop:a.dita:1  conkeyref");
        assertThat(UsesAnswer.of(library, "key:firm", null, 9).count()).isEqualTo(1);
    }

    @Test
    void twoLibrariesCannotShareAScope() {
        assertThatThrownBy(() -> with(CONSUMER, archive("a.zip", LIBRARY), archive("b.zip", LIBRARY)))
                .hasMessageContaining("two libraries have the key scope 'legal'");
    }

    @Test
    void anEntryOfAnArchiveCannotStandInForAFileOfTheRepo() throws IOException {
        Sources sources = Libraries.mount(
                CONSUMER,
                List.of(archive("a.zip", LIBRARY.with("../../../a.dita", "planted", "../../b.dita", "planted"))));
        assertThat(sources.files()).noneMatch(file -> file.endsWith("b.dita"));
        assertThat(new String(sources.read("a.dita"), UTF_8)).doesNotContain("planted");
    }

    @Test
    void aDamagedListOfUsesIsReadOrRefused() throws IOException {
        String sound = uses();
        Random random = new Random(4);
        int refused = 0;
        for (String noise : Fuzz.texts(4, 400, 2, "null", "\"", "[", "{", "}", "]", ",", "1e99", "", ":", "-")) {
            int at = random.nextInt(sound.length() - 12);
            Path file = Files.writeString(
                    folder.resolve("shop.json"),
                    sound.substring(0, at) + noise + sound.substring(at + random.nextInt(12)));
            try {
                with(LIBRARY, file).items();
            } catch (Refusal refusal) {
                refused++;
            }
        }
        assertThat(refused).isBetween(200, 399);
    }
}
