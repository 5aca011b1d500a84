package dev.inlay.output;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The fingerprints of the files in a folder, so that one whose stamp is as it was need not be read. Safe for many threads. */
public final class KnownFiles {
    /**
     * One file.
     *
     * @param stamp null if the file must be read again to be sure
     */
    public record Known(@Nullable FileStamp stamp, String fingerprint) {}

    private final boolean kept;
    private final String prefix;
    private final Map<String, Known> earlier;
    private final Map<String, Known> current;

    private KnownFiles(boolean kept, String prefix, Map<String, Known> earlier, Map<String, Known> current) {
        this.kept = kept;
        this.prefix = prefix;
        this.earlier = earlier;
        this.current = current;
    }

    /** @param earlier the {@link #current} files of an earlier run */
    public KnownFiles(Map<String, Known> earlier) {
        this(true, "", earlier, new ConcurrentHashMap<>(earlier.size()));
    }

    /** One that knows nothing, and that no later run will get. */
    public static KnownFiles none() {
        return new KnownFiles(false, "", Map.of(), new ConcurrentHashMap<>());
    }

    /** For a later run in this process, which knows all that this one does. */
    public KnownFiles next() {
        Map<String, Known> all = new HashMap<>(earlier);
        all.putAll(current);
        return new KnownFiles(all);
    }

    /** The same record, for the paths of a subfolder. */
    KnownFiles below(String folder) {
        return new KnownFiles(kept, prefix + folder + "/", earlier, current);
    }

    /** Empty where no later run will ask. */
    Optional<FileStamp> stamp(Path file) {
        return kept ? FileStamp.of(file) : Optional.empty();
    }

    /** The fingerprint that a file had when it last had this stamp. */
    public Optional<String> recall(String path, Optional<FileStamp> stamp) {
        String key = prefix.isEmpty() ? path : prefix + path;
        Known known = earlier.get(key);
        if (known == null || stamp.isEmpty() || !stamp.get().equals(known.stamp)) {
            return Optional.empty();
        }
        current.put(key, known);
        return Optional.of(known.fingerprint);
    }

    /**
     * Notes what a file holds now.
     *
     * @param stamp taken before the file was read, or after it was written
     */
    public void note(String path, Optional<FileStamp> stamp, String fingerprint) {
        current.put(prefix + path, new Known(stamp.orElse(null), fingerprint));
    }

    void forget(String path) {
        current.remove(prefix + path);
    }

    /** Whether this run has met the same files as the earlier one, with the same stamps. */
    public boolean isAsBefore() {
        return current.equals(earlier);
    }

    /** Those that this run has recalled or noted. */
    public Map<String, Known> current() {
        return current;
    }
}
