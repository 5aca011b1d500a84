package dev.inlay.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.message.Refusal;
import dev.inlay.output.Fingerprint;
import dev.inlay.output.Output;
import dev.inlay.output.OutputFolder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The files of the cache that belong to one output folder, or to the doc repo. Each is read only if it is intact and this very Inlay wrote
 * it, so its format needs no other version. A cache that cannot be written costs time, and fails nothing.
 */
public final class CacheFolder implements AutoCloseable {
    /** The file that names the output folder. */
    private static final String OUTPUT = "output";

    private static final String PART = "cache";

    private final Path top;
    private final OutputFolder folder;
    private final Output files;
    private final String version;

    private CacheFolder(Path top, OutputFolder folder, String version) {
        this.top = top;
        this.folder = folder;
        this.files = folder.part(PART);
        this.version = version;
    }

    /**
     * Waits while another build has it.
     *
     * @param top the folder of all of a doc repo's caches
     * @param version that of the code
     */
    public static Optional<CacheFolder> open(Path top, Path output, String version) {
        // Relative, so that the cache still fits when both are carried to another machine.
        Path from = top.toAbsolutePath().normalize();
        Path to = output.toAbsolutePath().normalize();
        byte[] way = (to.startsWith(from.getRoot()) ? from.relativize(to) : to)
                .toString()
                .getBytes(UTF_8);
        try {
            try (OutputFolder all = OutputFolder.open(top)) {
                all.part(PART).write(".gitignore", "*\n".getBytes(UTF_8));
            }
            CacheFolder cache = new CacheFolder(top, OutputFolder.open(top, Fingerprint.of(way)), version);
            cache.write(OUTPUT, way);
            return Optional.of(cache);
        } catch (Refusal unwritable) {
            return Optional.empty();
        }
    }

    public <T> Optional<T> load(String name, Function<CacheReader, T> reader) {
        return files.view(name, new Fingerprint().add(version))
                .map(CacheReader::of)
                .map(reader);
    }

    /** Every file that is intact, by its name. */
    Map<String, ByteBuffer> loadAll() {
        Map<String, ByteBuffer> all = new HashMap<>();
        for (String name : files.paths()) {
            files.view(name, new Fingerprint().add(version)).ifPresent(bytes -> all.put(name, bytes));
        }
        return all;
    }

    public void save(String name, Consumer<CacheWriter> writer) {
        write(name, CacheWriter.bytesOf(writer));
    }

    void write(String name, byte[] bytes) {
        try {
            files.write(name, new Fingerprint().add(version), bytes);
        } catch (Refusal unwritable) {
            // The manifest now lacks the file's checksum, or has the old one with the old file.
        }
    }

    @Override
    public void close() {
        try {
            folder.close();
        } catch (Refusal unwritable) {
            // The next run finds the files damaged.
        }
    }

    /** Removes the caches of output folders that are gone. It waits for each, so the caller must have none open. */
    void removeUnused() {
        try {
            OutputFolder.removeOthers(top, inUse());
        } catch (Refusal | IOException | InvalidPathException unwritable) {
            // The next build will try again.
        }
    }

    private Set<String> inUse() throws IOException {
        Set<String> names = new HashSet<>(Set.of(folder.name()));
        try (Stream<Path> caches = Files.list(top)) {
            for (Path cache : caches.toList()) {
                Path way = cache.resolve(OUTPUT);
                if (Files.isRegularFile(way)
                        && Files.exists(top.resolve(Files.readString(way)).normalize())) {
                    names.add(String.valueOf(cache.getFileName()));
                }
            }
        }
        return names;
    }
}
