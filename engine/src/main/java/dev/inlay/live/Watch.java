package dev.inlay.live;

import dev.inlay.config.RepoRoot;
import dev.inlay.source.lfs.GitFolders;
import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Waits for a doc repo to change. The system's events only say when to look: what changed is found by comparing
 * stamps, so a lost event, a network drive or a switch of branches costs at most a delay.
 */
public final class Watch implements AutoCloseable {
    private static final long LOOK_MILLIS = 2000;
    private static final long POLL_MILLIS = 300;
    private static final long QUIET_MILLIS = 25;
    private static final int MOST_DELAYS = 40;

    private final Path root;
    private final Path output;
    private final WatchService events;
    private final Set<Path> watched = new HashSet<>();
    private boolean polling;
    private FileStamps last;
    private List<Long> lastCommit;

    /** @param output a folder whose files are no sources; it need not exist */
    public Watch(Path root, Path output) throws IOException {
        this.root = root.toRealPath();
        this.output = Files.exists(output) ? output.toRealPath() : output;
        this.events = root.getFileSystem().newWatchService();
        // Java's own stand-in for events, which macOS gets, takes seconds.
        this.polling = events.getClass().getSimpleName().startsWith("Polling");
        this.lastCommit = commitStamp();
        this.last = look();
    }

    public FileStamps last() {
        return last;
    }

    /** The files as they are at this moment, for a caller who knows that they have changed. Any thread may ask. */
    public FileStamps now() {
        return FileStamps.take(root, output);
    }

    /** The next state in which a file or git's HEAD differs; empty once closed. */
    public Optional<FileStamps> next() throws InterruptedException {
        try {
            while (true) {
                WatchKey key = events.poll(polling ? POLL_MILLIS : LOOK_MILLIS, TimeUnit.MILLISECONDS);
                for (int delays = 0;
                        key != null;
                        key = ++delays < MOST_DELAYS ? events.poll(QUIET_MILLIS, TimeUnit.MILLISECONDS) : null) {
                    key.pollEvents();
                    if (!key.reset()) {
                        watched.remove((Path) key.watchable());
                    }
                }
                List<Long> commit = commitStamp();
                FileStamps now = look();
                if (!now.stamps().equals(last.stamps()) || !commit.equals(lastCommit)) {
                    last = now;
                    lastCommit = commit;
                    return Optional.of(now);
                }
            }
        } catch (ClosedWatchServiceException closed) {
            return Optional.empty();
        }
    }

    private FileStamps look() {
        FileStamps now = now();
        for (Path folder : now.folders()) {
            try {
                if (!polling && watched.add(folder)) {
                    folder.register(
                            events,
                            StandardWatchEventKinds.ENTRY_CREATE,
                            StandardWatchEventKinds.ENTRY_DELETE,
                            StandardWatchEventKinds.ENTRY_MODIFY);
                }
            } catch (NoSuchFileException gone) {
                watched.remove(folder);
            } catch (IOException outOfWatches) {
                polling = true;
            }
        }
        return now;
    }

    /** A commit changes no file, but it moves the base that edits are judged against. */
    private List<Long> commitStamp() {
        return RepoRoot.workTree(root).stream()
                .map(Watch::gitFolder)
                .flatMap(git -> Stream.of("HEAD", "logs/HEAD", "FETCH_HEAD")
                        .map(name -> git.resolve(name).toFile().lastModified()))
                .toList();
    }

    private static Path gitFolder(Path workTree) {
        try {
            return GitFolders.of(workTree).own();
        } catch (IOException e) {
            return workTree.resolve(".git");
        }
    }

    @Override
    public void close() throws IOException {
        events.close();
    }
}
