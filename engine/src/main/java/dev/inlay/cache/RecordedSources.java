package dev.inlay.cache;

import dev.inlay.output.FileStamp;
import dev.inlay.output.Fingerprint;
import dev.inlay.output.KnownFiles;
import dev.inlay.source.MountedSources;
import dev.inlay.source.OverlaySources;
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
import java.util.function.Predicate;
import java.util.function.Supplier;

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
    private final Map<String, byte[]> held = new ConcurrentHashMap<>();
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
        byte[] kept = held.get(path);
        if (kept != null) {
            return kept.clone();
        }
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

    /** What a file's content is known by, also in a library, a commit or an editor's buffer. */
    public static String fingerprint(Sources of, String path) {
        if (of instanceof MountedSources all && !all.mounted().containsKey(path)) {
            return fingerprint(all.base(), path);
        }
        if (of instanceof OverlaySources overlay && overlay.showsBase(path)) {
            return fingerprint(overlay.base(), path);
        }
        if (of instanceof RecordedSources recorded) {
            return recorded.fingerprint(path);
        }
        try {
            return Fingerprint.of(of.read(path));
        } catch (IOException unreadable) {
            return ABSENT;
        }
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

    /** Reads a file now, so that it can be had as it is at this moment after it has been saved again. */
    public void hold(String path) {
        try {
            held.put(path, read(path));
        } catch (IOException recorded) {
            // That is its answer.
        }
    }

    /**
     * The same folder at a later time. An unchanged file keeps its fingerprint, which is that of the bytes that were parsed.
     *
     * @param unchanged whether a file is as it was
     */
    public RecordedSources next(Sources later, Predicate<String> unchanged) {
        RecordedSources next = new RecordedSources(root, later, known.next());
        fingerprints.forEach((path, fingerprint) -> {
            if (unchanged.test(path)) {
                next.fingerprints.put(path, fingerprint);
            }
        });
        return next;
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

    /** The result of some work on these files; empty if it met two versions of one, whether or not it failed for that. */
    public <T> Optional<T> untorn(Supplier<T> work) {
        try {
            return Optional.of(work.get()).filter(result -> !torn);
        } catch (RuntimeException e) {
            if (torn) {
                return Optional.empty();
            }
            throw e;
        }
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
