package dev.inlay.serve;

import dev.inlay.build.Analysis;
import dev.inlay.build.CacheHome;
import dev.inlay.build.Pipeline;
import dev.inlay.build.ReportBuild;
import dev.inlay.build.SourceGuard;
import dev.inlay.cache.BuildCache;
import dev.inlay.concurrent.Once;
import dev.inlay.config.Context;
import dev.inlay.live.FileStamps;
import dev.inlay.live.LiveRepo;
import dev.inlay.message.Message;
import dev.inlay.message.Severity;
import dev.inlay.output.OutputFolder;
import dev.inlay.publish.Format;
import dev.inlay.publish.Publisher;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * The site of one state of the doc repo, built as the browser asks for it. A topic's page is made alone, and its styles
 * and pictures come from the folder as it was last written, so that an edit shows long before its context is written.
 */
final class LiveSite {
    private static final String TOP = "";

    private final LiveRepo repo;
    private final Pipeline pipeline;
    private final Path output;
    private final Optional<CacheHome> caches;
    private final Set<String> filled;
    private final Map<String, Once<List<String>>> folders = new ConcurrentHashMap<>();
    private final Set<String> servedEarly = ConcurrentHashMap.newKeySet();
    private final Collection<Message> messages = new ConcurrentLinkedQueue<>();

    /** @param filled the names of the folders that this server has written, to which it adds */
    private LiveSite(LiveRepo repo, Pipeline pipeline, Path output, Optional<CacheHome> caches, Set<String> filled) {
        this.caches = caches;
        this.repo = repo;
        this.pipeline = pipeline;
        this.output = output;
        this.filled = filled;
    }

    /** @param target the folder in which the cache lies */
    static LiveSite start(LiveRepo repo, Path output, Path target) {
        Publisher publisher = Publisher.start(repo.analysis().repo(), Set.of(Format.HTML), Map.of());
        return new LiveSite(
                repo,
                new Pipeline(repo.analysis(), publisher),
                output,
                CacheHome.of(repo.analysis().repo().root(), target),
                ConcurrentHashMap.newKeySet());
    }

    LiveSite next(FileStamps now) {
        LiveRepo later = repo.next(now);
        return new LiveSite(later, pipeline.next(later.analysis()), output, caches, filled);
    }

    Analysis analysis() {
        return repo.analysis();
    }

    /** Leaves what is resolved to later runs. */
    void store() {
        repo.store();
    }

    /** Whether the site has a folder of this name, for a context or the report. */
    boolean hasFolder(String name) {
        return analysis().context(name).isPresent() || name.equals(ReportBuild.FOLDER);
    }

    /** The file at a path below the site. */
    Optional<byte[]> file(String path) throws IOException {
        String first = path.substring(0, Math.max(0, path.indexOf('/')));
        String folder = hasFolder(first) ? first : TOP;
        if (!folder.equals(first) && !first.startsWith("_")) {
            return Optional.empty();
        }
        Optional<Context> context = analysis().context(folder);
        if (path.endsWith(".html")) {
            Optional<byte[]> page = context.flatMap(found -> pipeline.page(found, path.substring(folder.length() + 1)));
            if (page.isPresent()) {
                return page;
            }
        } else if (filled.contains(folder) && context.isPresent()) {
            servedEarly.add(path);
            Optional<byte[]> earlier = read(path);
            if (earlier.isPresent()) {
                return earlier;
            }
        }
        written(folder);
        return read(path);
    }

    /** Brings the folders of the contexts that were looked at up to date, and tells whether the browser got a file that has since changed. */
    boolean catchUp() {
        return filled.stream()
                .filter(folder -> analysis().context(folder).isPresent())
                .flatMap(folder -> written(folder).stream().map(file -> folder + "/" + file))
                .toList()
                .stream()
                .anyMatch(servedEarly::contains);
    }

    /** The errors known so far, as the user should see them. */
    List<Message> errors() {
        List<Message> all = new ArrayList<>(analysis().messagesSoFar());
        all.addAll(messages);
        return analysis().repo().settings().apply(all).stream()
                .filter(message -> message.severity() == Severity.ERROR)
                .toList();
    }

    /** Writes a folder once, and gives the files that changed in it. */
    private List<String> written(String name) {
        return folders.computeIfAbsent(name, unused -> new Once<>(() -> write(name)))
                .get();
    }

    private List<String> write(String name) {
        Analysis analysis = analysis();
        Optional<Context> context = analysis.context(name);
        new SourceGuard(
                        analysis.repo(),
                        context.map(analysis::published).stream().toList())
                .check(output.resolve(name));
        try (BuildCache cache = cache(name);
                OutputFolder folder = name.equals(TOP)
                        ? OutputFolder.open(output)
                        : OutputFolder.open(output, name, cache.outputs())) {
            if (context.isPresent()) {
                messages.addAll(pipeline.publish(context.get(), Format.HTML, folder, cache));
            } else if (name.equals(TOP)) {
                pipeline.writeIndex(analysis.published().contexts(), true, folder);
            } else {
                analysis.askQueries();
                pipeline.writeReport(analysis.messagesSoFar(), false, folder, cache);
            }
            filled.add(name);
            return folder.written();
        }
    }

    /** Each folder has one of its own, so that no request waits for another folder. */
    private BuildCache cache(String name) {
        return caches.filter(home -> !name.equals(TOP))
                .flatMap(home -> home.ofOutput(output.resolve(name)))
                .map(folder -> BuildCache.of(folder, repo.disk(), output))
                .orElseGet(BuildCache::none);
    }

    /** Only a plain file inside the output folder, wherever links lead, and none of Inlay's own records. */
    private Optional<byte[]> read(String path) throws IOException {
        try {
            Path file = output.resolve(path).toRealPath();
            return file.startsWith(output) && Files.isRegularFile(file) && !file.endsWith(".inlay-output")
                    ? Optional.of(Files.readAllBytes(file))
                    : Optional.empty();
        } catch (FileSystemException | InvalidPathException absent) {
            return Optional.empty();
        }
    }
}
