package dev.inlay.source;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * The files of a doc repo. Paths are relative to its top, normalised, with {@code /}, and match case exactly on every
 * system. Implementations are safe for many threads and never yield anything from outside the repo.
 */
public interface Sources {
    /** No files at all. */
    Sources NONE = new Sources() {
        @Override
        public Set<String> files() {
            return Set.of();
        }

        @Override
        public byte[] read(String path) throws IOException {
            throw new NoSuchFileException(path);
        }
    };

    /**
     * Tells whether a path reads alike in two states: it is absent from both, or unchanged.
     *
     * @param unchanged asked only about files that both have
     */
    static Predicate<String> same(Sources one, Sources other, Predicate<String> unchanged) {
        Map<String, Boolean> known = new ConcurrentHashMap<>();
        return path -> known.computeIfAbsent(
                path, key -> one.exists(key) ? other.exists(key) && unchanged.test(key) : !other.exists(key));
    }

    /** Every file. */
    Set<String> files();

    /** The bytes of one of {@link #files()}. */
    byte[] read(String path) throws IOException;

    default boolean exists(String path) {
        return files().contains(path);
    }

    /** Whether a file's bytes are held in memory, so that the time and size of the one on disk say nothing of them. */
    default boolean isUnsaved(String path) {
        return false;
    }

    /** The same files, telling a listener each path that is asked for. */
    default Sources noting(Consumer<String> listener) {
        return new NotedSources(this, listener);
    }

    /** Another state of the doc repo's own files, with whatever is mounted beside these. */
    default Sources around(Sources other) {
        return other;
    }

    /** The libraries whose files are among these. */
    default List<Library> libraries() {
        return List.of();
    }
}
