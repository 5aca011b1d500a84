package dev.inlay.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.cache.BuildCache;
import dev.inlay.config.DocRepo;
import dev.inlay.output.FileStamp;
import dev.inlay.output.Fingerprint;
import dev.inlay.publish.Format;
import dev.inlay.publish.Publisher;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.Resolutions;
import dev.inlay.rules.Call;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Builds sites with one compiled stylesheet, and reads them back. */
final class Sites {
    private final Set<Format> formats;

    private Publisher publisher;
    private int builds;
    private final Call call;
    private BuildCache lastCache;
    private Resolutions lastResolutions;

    Sites() {
        this(EnumSet.of(Format.HTML, Format.DITA));
    }

    Sites(Set<Format> formats) {
        this(formats, Call.plain(Map.of()));
    }

    Sites(Set<Format> formats, Call call) {
        this.formats = formats;
        this.call = call;
    }

    /** The sources whose bytes the last cached build read. */
    Set<String> opened() {
        return lastCache.sources().opened();
    }

    /** The contexts that the last build had to resolve. */
    List<String> resolved() {
        return lastResolutions.resolvedSoFar().stream()
                .filter(Publication::isResolved)
                .map(publication -> publication.context().name())
                .toList();
    }

    Outcome build(DocRepo repo, Path output) {
        return build(repo, output, Shard.WHOLE, false);
    }

    Outcome build(DocRepo repo, Path output, Shard shard, boolean publicOnly, String... contexts) {
        return run(
                Resolutions.of(repo),
                request(output, shard, publicOnly, contexts),
                BuildCache.none(),
                (task, done, total) -> {});
    }

    /** With the cache in the doc repo's {@code target}, as some version of Inlay. */
    Outcome buildCached(DocRepo repo, Path output, String version, String... contexts) {
        return buildCached(repo, output, version, (task, done, total) -> {}, contexts);
    }

    Outcome buildCached(DocRepo repo, Path output, String version, Progress progress, String... contexts) {
        SiteRequest request = request(output, Shard.WHOLE, false, contexts);
        return new CachedBuild(repo, request)
                .run(
                        CacheHome.of(repo.root(), repo.root().resolve("target"), version),
                        (resolutions, cache) -> run(resolutions, request, cache, progress));
    }

    private SiteRequest request(Path output, Shard shard, boolean publicOnly, String... contexts) {
        return new SiteRequest(output, formats, List.of(contexts), shard, publicOnly, Map.of(), call);
    }

    private Outcome run(Resolutions resolutions, SiteRequest request, BuildCache cache, Progress progress) {
        DocRepo repo = resolutions.repo();
        builds++;
        lastResolutions = resolutions;
        lastCache = cache.remembers() ? cache : lastCache;
        publisher = publisher == null ? Publisher.start(repo, formats, Map.of()) : publisher.again(repo);
        return new SiteBuild(resolutions, request, publisher, cache).run(progress);
    }

    /** Asserts that a site and its messages are those of a build with no cache, into a new folder beside it. */
    void assertClean(Outcome outcome, DocRepo repo, Path site) throws IOException {
        Path clean = Files.createTempDirectory(site.getParent(), "clean");
        assertThat(outcome.messages()).isEqualTo(build(repo, clean).messages());
        assertThat(contents(site)).containsExactlyInAnyOrderEntriesOf(contents(clean));
    }

    /** How many builds have had to resolve anything. */
    int builds() {
        return builds;
    }

    /** Waits until a build would trust the stamps of a folder's files. */
    static void awaitSettled(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.flatMap(file -> FileStamp.of(file).stream()).forEach(stamp -> {
                while (!stamp.isSettled(Instant.now())) {
                    LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
                }
            });
        }
    }

    /** Each file's fingerprint, by its path. */
    static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(
                        folder.relativize(file).toString().replace('\\', '/'),
                        Fingerprint.of(Files.readAllBytes(file)));
            }
        }
        return contents;
    }
}
