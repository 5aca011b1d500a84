package dev.inlay.cache;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The files of the cache that belong to the doc repo, and not to one output folder, so that every command shares them. They are
 * locked only while all are taken or put back: a server or an editor keeps no other command waiting. Safe for many threads.
 */
public final class RepoCache implements CacheFiles {
    public static final RepoCache NONE = new RepoCache(Path.of(""), Optional.empty(), Map.of());

    private final Path top;
    private final Optional<String> version;
    private final Map<String, ByteBuffer> found;
    private final Map<String, byte[]> pending = new ConcurrentHashMap<>();

    private RepoCache(Path top, Optional<String> version, Map<String, ByteBuffer> found) {
        this.top = top;
        this.version = version;
        this.found = found;
    }

    /**
     * The files as they are at this moment.
     *
     * @param top the folder of all of a doc repo's caches
     * @param version all that the run that wrote a file must share with this one
     */
    public static RepoCache open(Path top, String version) {
        Optional<CacheFolder> opened = Files.isDirectory(top) ? CacheFolder.open(top, top, version) : Optional.empty();
        Map<String, ByteBuffer> found = new HashMap<>();
        opened.ifPresent(folder -> {
            try (folder) {
                found.putAll(folder.loadAll());
            }
        });
        return new RepoCache(top, Optional.of(version), found);
    }

    @Override
    public boolean remembers() {
        return version.isPresent();
    }

    @Override
    public <T> Optional<T> load(String name, Function<CacheReader, T> reader) {
        return Optional.ofNullable(found.get(name)).map(CacheReader::of).map(reader);
    }

    /** Nothing reaches the disk before {@link #flush}. */
    @Override
    public void save(String name, Consumer<CacheWriter> writer) {
        if (remembers()) {
            pending.put(name, CacheWriter.bytesOf(writer));
        }
    }

    public void flush() {
        version.flatMap(known -> CacheFolder.open(top, top, known)).ifPresent(folder -> {
            try (folder) {
                pending.forEach(folder::write);
            }
        });
        pending.clear();
    }
}
