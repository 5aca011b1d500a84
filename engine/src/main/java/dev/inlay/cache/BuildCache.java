package dev.inlay.cache;

import dev.inlay.output.FileStamp;
import dev.inlay.output.Fingerprint;
import dev.inlay.output.KnownFiles;
import dev.inlay.output.OutputFolder;
import dev.inlay.source.Digest;
import dev.inlay.source.MountedSources;
import dev.inlay.source.Sources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the last build into an output folder left for this one: every source that it asked for, every file that it wrote, and
 * its {@link Results}. Safe for many threads.
 */
public final class BuildCache implements AutoCloseable {
    private static final String SOURCES = "sources";
    private static final String OUTPUTS = "outputs";
    private static final String WHOLE = "build";

    private final @Nullable CacheFolder folder;
    private final Path output;
    private final Map<String, KnownFiles.Known> lastOutputs;
    private final KnownFiles knownSources;
    private final KnownFiles knownOutputs;
    private final RecordedSources sources;

    private BuildCache(@Nullable CacheFolder folder, Path root, Sources files, Path output) {
        this.folder = folder;
        this.output = output;
        CompletableFuture<Map<String, KnownFiles.Known>> outputs =
                CompletableFuture.supplyAsync(() -> loadKnown(folder, OUTPUTS));
        this.knownSources = new KnownFiles(loadKnown(folder, SOURCES));
        this.lastOutputs = outputs.join();
        this.knownOutputs = folder == null ? KnownFiles.none() : new KnownFiles(lastOutputs);
        this.sources = new RecordedSources(root, files, knownSources);
    }

    /** One that remembers nothing. */
    public static BuildCache none() {
        return new BuildCache(null, Path.of(""), Sources.NONE, Path.of(""));
    }

    /**
     * @param root the doc repo's folder
     * @param files the files in that folder
     */
    public static BuildCache of(CacheFolder folder, Path root, Sources files, Path output) {
        return new BuildCache(folder, root, files, output);
    }

    public boolean remembers() {
        return folder != null;
    }

    /** The doc repo's own files. A build must read them through this, or the next one would miss an edit. */
    public RecordedSources sources() {
        return sources;
    }

    /** A build must open its output folders with this. */
    public KnownFiles outputs() {
        return knownOutputs;
    }

    /** What a file's content is known by, also in a library or a commit. */
    public String fingerprint(Sources of, String path) {
        if (of instanceof MountedSources all && !all.mounted().containsKey(path)) {
            return fingerprint(all.base(), path);
        }
        if (of instanceof RecordedSources recorded) {
            return recorded.fingerprint(path);
        }
        try {
            return Fingerprint.of(of.read(path));
        } catch (IOException unreadable) {
            return RecordedSources.ABSENT;
        }
    }

    /** Makes the build as a whole depend on the content of some files, whether or not it reads them. */
    public void dependOn(Sources of, Set<String> paths) {
        if (of instanceof MountedSources all) {
            dependOn(all.base(), paths);
        } else if (of instanceof RecordedSources recorded) {
            paths.forEach(recorded::fingerprint);
        }
    }

    /**
     * The result of the last build as a whole, if it would come out the same.
     *
     * @param key all that a build depends on, other than its sources
     */
    public <T> Optional<T> lastBuild(String key, Function<CacheReader, T> reader) {
        return load(WHOLE, in -> isRepeatable(key, in) ? Optional.of(reader.apply(in)) : Optional.<T>empty())
                .flatMap(result -> result);
    }

    private boolean isRepeatable(String key, CacheReader in) {
        return in.text().equals(key)
                && in.number() == digest(lastOutputs)
                && in.list(() -> Map.entry(in.text(), in.text())).parallelStream()
                        .allMatch(answer -> sources.stillAnswers(answer.getKey(), answer.getValue()))
                && OutputFolder.holds(output, lastOutputs, knownOutputs);
    }

    /** Notes a build that has ended, for {@link #lastBuild}. */
    public void saveBuild(String key, Consumer<CacheWriter> result) {
        save(WHOLE, out -> {
            out.text(key);
            out.number(digest(knownOutputs.current()));
            out.list(sources.answers().entrySet(), answer -> {
                out.text(answer.getKey());
                out.text(answer.getValue());
            });
            result.accept(out);
        });
    }

    /** Ties a build's record to the list of its files, which another build may have replaced. */
    private static long digest(Map<String, KnownFiles.Known> files) {
        long sum = 0;
        for (Map.Entry<String, KnownFiles.Known> file : files.entrySet()) {
            sum += Digest.add(
                    file.getKey().hashCode(), file.getValue().fingerprint().hashCode());
        }
        return sum;
    }

    <T> Optional<T> load(String name, Function<CacheReader, T> reader) {
        return folder == null ? Optional.empty() : folder.load(name, reader);
    }

    void save(String name, Consumer<CacheWriter> writer) {
        if (folder != null && !sources.isTorn()) {
            folder.save(name, writer);
        }
    }

    private static Map<String, KnownFiles.Known> loadKnown(@Nullable CacheFolder folder, String name) {
        return folder == null
                ? Map.of()
                : folder.load(name, BuildCache::readKnown).orElse(Map.of());
    }

    private static Map<String, KnownFiles.Known> readKnown(CacheReader in) {
        int size = in.count();
        Map<String, KnownFiles.Known> files = new HashMap<>(2 * size);
        for (int i = 0; i < size; i++) {
            String path = in.text();
            FileStamp stamp = in.count() == 0 ? null : new FileStamp(in.number(), in.number(), in.number());
            files.put(path, new KnownFiles.Known(stamp, in.text()));
        }
        return files;
    }

    private void saveKnown(String name, KnownFiles files) {
        if (files.isAsBefore()) {
            return;
        }
        save(
                name,
                out -> out.list(files.current().entrySet(), file -> {
                    FileStamp stamp = file.getValue().stamp();
                    out.text(file.getKey());
                    out.count(stamp == null ? 0 : 1);
                    if (stamp != null) {
                        out.number(stamp.size());
                        out.number(stamp.changed());
                        out.number(stamp.inode());
                    }
                    out.text(file.getValue().fingerprint());
                }));
    }

    @Override
    public void close() {
        saveKnown(SOURCES, knownSources);
        saveKnown(OUTPUTS, knownOutputs);
        if (folder != null) {
            folder.close();
        }
    }
}
