package dev.inlay.cache;

import dev.inlay.output.KnownFiles;
import dev.inlay.output.OutputFolder;
import dev.inlay.source.MountedSources;
import dev.inlay.source.QuickHash;
import dev.inlay.source.Sources;
import java.nio.file.Path;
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
public final class BuildCache implements CacheFiles, AutoCloseable {
    private static final String OUTPUTS = "outputs";
    private static final String WHOLE = "build";

    /**
     * @param outputs ties it to the list of its files, which a build that failed may have replaced
     * @param result at the start of what the build gave
     */
    private record Last(String key, long outputs, ReadRecord sources, CacheReader result) {}

    private final @Nullable CacheFolder folder;
    private final Path output;
    private final Map<String, KnownFiles.Known> lastOutputs;
    private final Optional<Last> last;
    private final KnownFiles knownOutputs;
    private final RecordedSources sources;

    /** @param sources gives them, with the stamps that the last build took */
    private BuildCache(@Nullable CacheFolder folder, Function<KnownFiles, RecordedSources> sources, Path output) {
        this.folder = folder;
        this.output = output;
        CompletableFuture<Map<String, KnownFiles.Known>> outputs = folder == null
                ? CompletableFuture.completedFuture(Map.of())
                : CompletableFuture.supplyAsync(
                        () -> folder.load(OUTPUTS, ReadRecord::readFiles).orElse(Map.of()));
        this.last = load(folder, WHOLE, in -> new Last(in.text(), in.number(), ReadRecord.read(in), in));
        this.sources = sources.apply(
                new KnownFiles(last.map(found -> found.sources.files()).orElse(Map.of())));
        this.lastOutputs = outputs.join();
        this.knownOutputs = folder == null ? KnownFiles.none() : new KnownFiles(lastOutputs);
    }

    /** One that remembers nothing. */
    public static BuildCache none() {
        return new BuildCache(null, known -> new RecordedSources(Path.of(""), Sources.NONE, known), Path.of(""));
    }

    /**
     * One that a folder keeps.
     *
     * @param root the doc repo's folder
     * @param files the files in that folder
     */
    public static BuildCache of(CacheFolder folder, Path root, Sources files, Path output) {
        return new BuildCache(folder, known -> new RecordedSources(root, files, known), output);
    }

    /** The same for a server, whose sources are recorded already. */
    public static BuildCache of(CacheFolder folder, RecordedSources sources, Path output) {
        return new BuildCache(folder, known -> sources, output);
    }

    @Override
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
        return last.filter(found -> found.key.equals(key)
                        && found.outputs == digest(lastOutputs)
                        && found.sources.stale(sources).isEmpty()
                        && OutputFolder.holds(output, lastOutputs, knownOutputs))
                .map(found -> reader.apply(found.result));
    }

    /** Notes a build that has ended, for {@link #lastBuild}. */
    public void saveBuild(String key, Consumer<CacheWriter> result) {
        save(WHOLE, out -> {
            out.text(key);
            out.number(digest(knownOutputs.current()));
            sources.record().write(out);
            result.accept(out);
        });
    }

    private static long digest(Map<String, KnownFiles.Known> files) {
        long sum = 0;
        for (Map.Entry<String, KnownFiles.Known> file : files.entrySet()) {
            sum += QuickHash.add(
                    file.getKey().hashCode(), file.getValue().fingerprint().hashCode());
        }
        return sum;
    }

    @Override
    public <T> Optional<T> load(String name, Function<CacheReader, T> reader) {
        return load(folder, name, reader);
    }

    private static <T> Optional<T> load(@Nullable CacheFolder folder, String name, Function<CacheReader, T> reader) {
        return folder == null ? Optional.empty() : folder.load(name, reader);
    }

    @Override
    public void save(String name, Consumer<CacheWriter> writer) {
        if (folder != null && !sources.isTorn()) {
            folder.save(name, writer);
        }
    }

    @Override
    public void close() {
        if (!knownOutputs.isAsBefore()) {
            save(OUTPUTS, out -> ReadRecord.writeFiles(knownOutputs.current(), out));
        }
        if (folder != null) {
            folder.close();
            folder.removeUnused();
        }
    }
}
