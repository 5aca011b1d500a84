package dev.inlay.rules.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.inlay.message.Refusal;
import dev.inlay.source.Sources;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes an operation's files, all or none. Every new file is first staged under {@code .inlay/pending}, so a full disk
 * stops it before any source is touched. One rename then commits it, and only renames follow. If the process is killed
 * among those, the next command finishes them.
 */
public final class Transaction {
    private static final String FOLDER = ".inlay/pending";
    private static final String JOURNAL = "journal";
    private static final String ABSENT = RepoFolder.ABSENT;

    /** One file: what it held when the operation read it, and where its new content is staged. */
    private record Step(String expected, String staged, String path) {}

    private final Path root;
    private final RepoFolder disk;
    private final Path folder;
    private final Runnable beforeEachWrite;
    private final List<Path> newFolders = new ArrayList<>();

    /** Tests stop the work from the hook. */
    Transaction(Path root, Runnable beforeEachWrite) throws IOException {
        this.root = root.toRealPath();
        this.disk = new RepoFolder(this.root);
        this.folder = this.root.resolve(FOLDER);
        this.beforeEachWrite = beforeEachWrite;
    }

    /**
     * Writes and deletes files of a doc repo.
     *
     * @param read the files as the operation read them; one that has changed since stops it
     */
    public static void commit(Path docRepo, Sources read, Map<String, byte[]> written, Set<String> deleted) {
        // Ctrl-C and a cancelled CI job wait for the writing to end.
        CompletableFuture<Void> done = new CompletableFuture<>();
        Thread waiting = new Thread(done::join);
        Runtime.getRuntime().addShutdownHook(waiting);
        try {
            new Transaction(docRepo, () -> {}).write(read, written, deleted);
        } catch (IOException e) {
            throw failure(docRepo, e);
        } finally {
            done.complete(null);
            try {
                Runtime.getRuntime().removeShutdownHook(waiting);
            } catch (IllegalStateException expected) {
                // The process is already ending.
            }
        }
    }

    /** Finishes an operation that was killed after it committed, and clears away one that was killed before. */
    public static void recover(Path docRepo) {
        if (Files.isDirectory(docRepo.resolve(FOLDER), LinkOption.NOFOLLOW_LINKS)) {
            try {
                new Transaction(docRepo, () -> {}).write(null, Map.of(), Set.of());
            } catch (IOException e) {
                throw failure(docRepo, e);
            }
        }
    }

    private static Refusal failure(Path docRepo, IOException cause) {
        return Refusal.of(
                "the files cannot be written: " + cause.getMessage(),
                Files.exists(docRepo.resolve(FOLDER).resolve(JOURNAL))
                        ? "Mend that, then run any Inlay command: it finishes the operation."
                        : "Nothing was changed. Free some space or mend the permissions, then try again.");
    }

    void write(@Nullable Sources read, Map<String, byte[]> written, Set<String> deleted) throws IOException {
        Files.createDirectories(disk.inside(FOLDER));
        try (FileChannel channel = FileChannel.open(
                        folder.resolve("lock"),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.WRITE,
                        LinkOption.NOFOLLOW_LINKS);
                FileLock lock = channel.tryLock()) {
            if (lock == null) {
                throw busy();
            }
            finish();
            if (read != null) {
                try {
                    stage(read, written, deleted);
                } catch (IOException | Refusal e) {
                    clear();
                    for (Path made : newFolders) {
                        disk.removeIfEmpty(made);
                    }
                    throw e;
                }
                finish();
            }
            clear();
        } catch (OverlappingFileLockException e) {
            throw busy();
        } finally {
            disk.removeIfEmpty(folder);
        }
    }

    private static Refusal busy() {
        return Refusal.of("another Inlay command is writing to this doc repo", "Wait for it to end, then try again.");
    }

    private void stage(Sources read, Map<String, byte[]> written, Set<String> deleted) throws IOException {
        put(folder.resolve(".gitignore"), "*\n".getBytes(UTF_8));
        List<String> paths = new ArrayList<>(new TreeSet<>(written.keySet()));
        // New files come first and deletions last, so that no reference dangles on the way.
        paths.sort(Comparator.comparing(read::exists));
        paths.addAll(new TreeSet<>(deleted));
        StringBuilder journal = new StringBuilder(seal() + "\n");
        for (int i = 0; i < paths.size(); i++) {
            String path = paths.get(i);
            Path target = disk.inside(path);
            String expected = read.exists(path) ? Digest.of(read.read(path)) : ABSENT;
            if (!expected.equals(RepoFolder.state(target))) {
                throw Refusal.of(
                        path + (expected.equals(ABSENT) ? " is in the way" : " changed while Inlay was working"),
                        "Nothing was changed. Try again.");
            }
            RepoFolder.requireWritable(target);
            byte[] bytes = written.get(path);
            if (bytes != null) {
                put(folder.resolve("f" + i), bytes);
                PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
                if (old != null && Files.exists(target)) {
                    Files.setPosixFilePermissions(
                            folder.resolve("f" + i), old.readAttributes().permissions());
                }
            }
            journal.append(expected)
                    .append(' ')
                    .append(bytes == null ? ABSENT : "f" + i)
                    .append(' ')
                    .append(path)
                    .append('\n');
        }
        for (String path : written.keySet()) {
            Path parent = requireNonNull(disk.inside(path).getParent());
            if (!Files.isDirectory(parent)) {
                newFolders.add(parent);
                Files.createDirectories(parent);
            }
        }
        put(folder.resolve("draft"), journal.toString().getBytes(UTF_8));
        beforeEachWrite.run();
        Files.move(folder.resolve("draft"), folder.resolve(JOURNAL), StandardCopyOption.ATOMIC_MOVE);
    }

    private void finish() throws IOException {
        Path journal = folder.resolve(JOURNAL);
        if (!Files.isRegularFile(journal, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        List<String> lines =
                new String(Files.readAllBytes(journal), UTF_8).lines().toList();
        if (lines.isEmpty() || !lines.get(0).equals(seal())) {
            throw Refusal.of(
                    FOLDER + " holds an operation that was not started in this folder",
                    "Delete " + FOLDER + ", and look at 'git status'.");
        }
        List<Step> open = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] fields = line.split(" ", 3);
            if (fields.length < 3 || !fields[1].matches("-|f\\d+")) {
                throw new IOException(FOLDER + " is damaged; delete it");
            }
            Step step = new Step(fields[0], fields[1], fields[2]);
            if (Files.exists(step.staged.equals(ABSENT) ? disk.inside(step.path) : folder.resolve(step.staged))) {
                if (!step.expected.equals(RepoFolder.state(disk.inside(step.path)))) {
                    throw Refusal.of(
                            "an operation was stopped halfway, and " + step.path + " has been edited since",
                            "Undo that edit to let Inlay finish, or delete " + FOLDER + " and look at 'git status'.");
                }
                open.add(step);
            }
        }
        for (Step step : open) {
            beforeEachWrite.run();
            if (step.staged.equals(ABSENT)) {
                Files.delete(root.resolve(step.path));
                disk.removeIfEmpty(requireNonNull(root.resolve(step.path).getParent()));
            } else {
                Files.move(folder.resolve(step.staged), disk.inside(step.path), StandardCopyOption.ATOMIC_MOVE);
            }
        }
        Files.delete(journal);
    }

    /** Ties a journal to this very folder, so that one which arrives in a commit is never carried out. */
    private String seal() throws IOException {
        Object key = Files.readAttributes(folder, BasicFileAttributes.class).fileKey();
        return "1 " + Digest.of(root + " " + (key != null ? key : Files.getAttribute(folder, "creationTime")));
    }

    private void put(Path file, byte[] bytes) throws IOException {
        beforeEachWrite.run();
        Files.deleteIfExists(file);
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            ByteBuffer buffer = ByteBuffer.wrap(bytes);
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
            channel.force(true);
        }
    }

    private void clear() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.deleteIfExists(file);
            }
        }
    }
}
