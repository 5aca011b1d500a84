package dev.inlay.cache;

import dev.inlay.output.FileStamp;
import dev.inlay.output.Fingerprint;
import dev.inlay.output.KnownFiles;
import dev.inlay.source.Sources;
import dev.inlay.source.lfs.LfsPointer;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The files of a folder, with a record of every answer that was given about them. Safe for many threads. */
public final class RecordedSources implements Sources {
    /** The answer for a path that is no file. */
    static final String ABSENT = "absent";

    /** The answer for a file of which nothing more was asked. */
    private static final String PRESENT = "present";

    private static final String UNREADABLE = "unreadable";

    private final Path root;
    private final Sources folder;
    private final KnownFiles known;
    private final Map<String, Boolean> present = new ConcurrentHashMap<>();
    private final Map<String, String> fingerprints = new ConcurrentHashMap<>();
    private final Set<String> opened = ConcurrentHashMap.newKeySet();
    private volatile boolean torn;

    public RecordedSources(Path root, Sources folder, KnownFiles known) {
        this.root = root;
        this.folder = folder;
        this.known = known;
    }

    @Override
    public Set<String> files() {
        return folder.files();
    }

    @Override
    public boolean exists(String path) {
        Boolean answer = present.get(path);
        return answer != null ? answer : present.computeIfAbsent(path, folder::exists);
    }

    @Override
    public byte[] read(String path) throws IOException {
        if (!exists(path)) {
            return folder.read(path);
        }
        Optional<FileStamp> stamp = stamp(path).filter(found -> found.isSettled(Instant.now()));
        opened.add(path);
        byte[] bytes;
        try {
            bytes = folder.read(path);
        } catch (IOException e) {
            answer(path, UNREADABLE);
            throw e;
        }
        String fingerprint = Fingerprint.of(bytes);
        // What a Git LFS pointer reads as depends on the store, and not on the file alone.
        boolean isPointer = LfsPointer.of(bytes).isPresent();
        known.note(path, stamp.filter(found -> found.size() == bytes.length && !isPointer), fingerprint);
        answer(path, fingerprint);
        return bytes;
    }

    /** What a file's content is known by. It is read only if its stamp has changed since the last build. */
    public String fingerprint(String path) {
        if (!exists(path)) {
            return ABSENT;
        }
        if (!fingerprints.containsKey(path)) {
            known.recall(path, stamp(path)).ifPresentOrElse(same -> answer(path, same), () -> look(path));
        }
        return fingerprints.getOrDefault(path, UNREADABLE);
    }

    private void look(String path) {
        try {
            read(path);
        } catch (IOException recorded) {
            // That is its answer.
        }
    }

    private Optional<FileStamp> stamp(String path) {
        try {
            return FileStamp.of(root.resolve(path));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private void answer(String path, String fingerprint) {
        String first = fingerprints.putIfAbsent(path, fingerprint);
        if (first != null && !first.equals(fingerprint)) {
            torn = true;
        }
    }

    /** Whether a file changed between two looks at it. No result of this run may then be kept. */
    public boolean isTorn() {
        return torn;
    }

    /** The files whose bytes have been read. */
    public Set<String> opened() {
        return opened;
    }

    /** Every answer so far. */
    public ReadRecord record() {
        Map<String, String> all = new HashMap<>(fingerprints);
        present.forEach((path, exists) -> all.putIfAbsent(path, exists ? PRESENT : ABSENT));
        return new ReadRecord(all, known.current());
    }

    /** Whether an earlier answer still holds. */
    boolean stillAnswers(String path, String answer) {
        return answer.equals(PRESENT) ? exists(path) : fingerprint(path).equals(answer);
    }
}
