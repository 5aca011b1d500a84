package dev.inlay.rules.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.inlay.message.Refusal;
import dev.inlay.source.FolderSources;
import dev.inlay.source.Sources;
import dev.inlay.testing.Docs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TransactionTest {
    private static final Map<String, String> OLD = Map.of("a.dita", "a", "b.dita", "b", "old/c.dita", "c");
    private static final Map<String, String> NEW = Map.of("a.dita", "A", "b.dita", "B", "new/c.dita", "c");
    private static final Map<String, byte[]> WRITTEN =
            Map.of("a.dita", "A".getBytes(UTF_8), "b.dita", "B".getBytes(UTF_8), "new/c.dita", "c".getBytes(UTF_8));

    @TempDir
    Path folder;

    private Path docRepo(String name) throws IOException {
        Path root = Files.createDirectories(folder.resolve(name).resolve("old")).getParent();
        for (Map.Entry<String, String> file : OLD.entrySet()) {
            Files.writeString(root.resolve(file.getKey()), file.getValue());
        }
        return root;
    }

    private static Map<String, String> files(Path root) throws IOException {
        Map<String, String> found = new HashMap<>();
        try (Stream<Path> all = Files.walk(root)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                found.put(root.relativize(file).toString().replace('\\', '/'), Files.readString(file));
            }
        }
        return found;
    }

    /** Stops dead before the given write, with no tidying up. */
    private static boolean kill(Path root, int write) throws IOException {
        AtomicInteger left = new AtomicInteger(write);
        try {
            new Transaction(root, () -> {
                        if (left.getAndDecrement() == 0) {
                            throw new IllegalStateException("killed");
                        }
                    })
                    .write(new FolderSources(root), WRITTEN, Set.of("old/c.dita"));
            return false;
        } catch (IllegalStateException e) {
            return true;
        }
    }

    @Test
    void killedAtAnyPointItLeavesAllOrNothing() throws IOException {
        List<Map<String, String>> results = new ArrayList<>();
        for (boolean killed = true; killed; ) {
            Path root = docRepo("run" + results.size());
            killed = kill(root, results.size());
            Transaction.recover(root);
            results.add(files(root));
        }
        assertThat(results).hasSize(11);
        assertThat(results.subList(0, 6)).containsOnly(OLD);
        assertThat(results.subList(6, 11)).containsOnly(NEW);
    }

    @Test
    void anEditMadeAfterTheKillIsNeverOverwritten() throws IOException {
        Path root = docRepo("docs");
        kill(root, 7);
        Files.writeString(root.resolve("b.dita"), "mine");
        assertThatThrownBy(() -> Transaction.recover(root)).hasMessageContaining("b.dita has been edited since");
        assertThat(root.resolve("b.dita")).hasContent("mine");
    }

    @Test
    void aJournalFromAnotherFolderIsNotCarriedOut() throws IOException {
        Path root = docRepo("docs");
        kill(root, 6);
        Path other = docRepo("other");
        Files.move(root.resolve(".inlay"), other.resolve(".inlay"));
        assertThatThrownBy(() -> Transaction.recover(other)).hasMessageContaining("not started in this folder");
        assertThat(files(other)).containsAllEntriesOf(OLD);
    }

    @Test
    void aFileThatCannotBeWrittenStopsAllOfThem() throws IOException {
        Path root = docRepo("docs");
        Sources read = new FolderSources(root);
        for (String path : List.of("b.dita/x", "../escape", ".git/config")) {
            assertThatThrownBy(() ->
                            Transaction.commit(root, read, Map.of("a.dita", new byte[1], path, new byte[1]), Set.of()))
                    .hasMessageContaining("Nothing was changed");
            assertThat(files(root)).isEqualTo(OLD);
        }
    }

    @Test
    void aRefusalWhileStagingLeavesNoNewFolder() throws IOException {
        Path root = docRepo("docs");
        Transaction failing = new Transaction(root, () -> {
            if (Files.isDirectory(root.resolve("new"))) {
                throw Refusal.of("the disk is full", "Free some space.");
            }
        });
        assertThatThrownBy(() -> failing.write(new FolderSources(root), WRITTEN, Set.of()))
                .hasMessageContaining("full");
        assertThat(root.resolve("new")).doesNotExist();
        assertThat(files(root)).isEqualTo(OLD);
    }

    @Test
    void itLeavesNoFolderThatItEmptiedAndKeepsPermissions() throws IOException {
        Path root = docRepo("docs");
        assumeTrue(root.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Set<PosixFilePermission> runnable = PosixFilePermissions.fromString("rwxr-x---");
        Files.setPosixFilePermissions(root.resolve("a.dita"), runnable);

        Transaction.commit(root, new FolderSources(root), WRITTEN, Set.of("old/c.dita"));

        assertThat(files(root)).isEqualTo(NEW);
        assertThat(root.toFile().list()).containsExactlyInAnyOrder("a.dita", "b.dita", "new");
        assertThat(Files.getPosixFilePermissions(root.resolve("a.dita"))).isEqualTo(runnable);
    }

    @Test
    void newFilesComeFirstAndDeletionsLast() throws IOException {
        Path root = docRepo("docs");

        kill(root, 7);

        assertThat(files(root)).containsAllEntriesOf(OLD).containsEntry("new/c.dita", "c");
    }

    @Test
    void aFileThatChangedOrAppearedSinceItWasReadIsNotOverwritten() throws IOException {
        Path root = docRepo("docs");
        Sources read = Docs.of("a.dita", "earlier");

        assertThatThrownBy(() -> Transaction.commit(root, read, Map.of("a.dita", new byte[1]), Set.of()))
                .hasMessageContaining("a.dita changed while Inlay was working");
        assertThatThrownBy(() -> Transaction.commit(root, read, Map.of("b.dita", new byte[1]), Set.of()))
                .hasMessageContaining("b.dita is in the way");
        assertThat(files(root)).isEqualTo(OLD);
    }

    @Test
    void aSecondCommandIsRefusedWhileOneIsWriting() throws IOException {
        Path root = docRepo("docs");

        new Transaction(
                        root,
                        () -> assertThatThrownBy(() -> Transaction.recover(root))
                                .hasMessageContaining("another Inlay command is writing"))
                .write(new FolderSources(root), WRITTEN, Set.of("old/c.dita"));

        assertThat(files(root)).isEqualTo(NEW);
    }

    @ParameterizedTest
    @ValueSource(strings = {"- f0", "- a.dita b.dita"})
    void aDamagedJournalIsNotCarriedOut(String line) throws IOException {
        Path root = docRepo("docs");
        kill(root, 6);
        Files.writeString(root.resolve(".inlay/pending/journal"), line + "\n", StandardOpenOption.APPEND);

        assertThatThrownBy(() -> Transaction.recover(root))
                .hasMessageContaining(".inlay/pending is damaged")
                .hasMessageContaining("it finishes the operation");
        assertThat(files(root)).containsAllEntriesOf(OLD);
    }
}
