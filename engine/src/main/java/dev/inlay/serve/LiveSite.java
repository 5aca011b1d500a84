package dev.inlay.serve;

import dev.inlay.build.Once;
import dev.inlay.build.ReportBuild;
import dev.inlay.build.SourceGuard;
import dev.inlay.message.Message;
import dev.inlay.message.Severity;
import dev.inlay.output.OutputFolder;
import dev.inlay.publish.Format;
import dev.inlay.publish.Publisher;
import dev.inlay.report.ReuseReport;
import dev.inlay.resolve.Publication;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * The site of one draft, built as the browser asks for it. A topic's page is made alone, and its styles and pictures
 * come from the last draft's folder, so that an edit shows long before its context is written.
 */
final class LiveSite {
    private static final String TOP = "";

    private final LiveRepo draft;
    private final Publisher publisher;
    private final Path output;
    private final Set<String> filled;
    private final Map<String, Once<List<String>>> folders = new ConcurrentHashMap<>();
    private final Set<String> servedEarly = ConcurrentHashMap.newKeySet();
    private final Collection<Message> messages = new ConcurrentLinkedQueue<>();

    /** With the names of the folders that this server has written, to which it adds. */
    LiveSite(LiveRepo draft, Publisher publisher, Path output, Set<String> filled) {
        this.draft = draft;
        this.publisher = publisher;
        this.output = output;
        this.filled = filled;
    }

    LiveSite next(FileStamps now) {
        LiveRepo later = draft.next(now);
        return new LiveSite(later, publisher.again(later.repo()), output, filled);
    }

    LiveRepo draft() {
        return draft;
    }

    /** The file at a path below the site. */
    Optional<byte[]> file(String path) throws IOException {
        String first = path.substring(0, Math.max(0, path.indexOf('/')));
        String folder = draft.has(first) || first.equals(ReportBuild.FOLDER) ? first : TOP;
        if (!folder.equals(first) && !first.startsWith("_")) {
            return Optional.empty();
        }
        if (path.endsWith(".html")) {
            Optional<byte[]> page = draft.publication(folder)
                    .flatMap(publication -> reviewing().page(publication, path.substring(folder.length() + 1)));
            if (page.isPresent()) {
                return page;
            }
        } else if (filled.contains(folder) && draft.has(folder)) {
            servedEarly.add(path);
            Optional<byte[]> earlier = read(path);
            if (earlier.isPresent()) {
                return earlier;
            }
        }
        write(folder);
        return read(path);
    }

    /** Brings the folders of the contexts that were looked at up to date, and tells whether the browser got a file that has since changed. */
    boolean catchUp() {
        return filled.stream()
                .filter(draft::has)
                .flatMap(folder -> write(folder).stream().map(file -> folder + "/" + file))
                .toList()
                .stream()
                .anyMatch(servedEarly::contains);
    }

    /** The errors known so far, as the user should see them. */
    List<Message> errors() {
        List<Message> all = draft.messages();
        all.addAll(messages);
        return draft.repo().settings().apply(all).stream()
                .filter(message -> message.severity() == Severity.ERROR)
                .toList();
    }

    private List<String> write(String name) {
        return folders.computeIfAbsent(
                        name,
                        unused -> new Once<>(() -> {
                            Optional<Publication> publication = draft.publication(name);
                            new SourceGuard(draft.repo(), publication.stream().toList()).check(output.resolve(name));
                            try (OutputFolder folder =
                                    name.equals(TOP) ? OutputFolder.open(output) : OutputFolder.open(output, name)) {
                                if (publication.isPresent()) {
                                    messages.addAll(reviewing().publish(publication.get(), Format.HTML, folder));
                                } else if (name.equals(TOP)) {
                                    publisher.writeIndex(draft.all().publications(), folder, true);
                                } else {
                                    ReuseReport.start()
                                            .write(
                                                    draft.reuse(),
                                                    ReportBuild.findings(
                                                            draft.repo(),
                                                            draft.messages(),
                                                            () -> draft.check().messages()),
                                                    false,
                                                    folder);
                                }
                                filled.add(name);
                                return folder.written();
                            }
                        }))
                .get();
    }

    private Publisher reviewing() {
        if (publisher.needsBackpointers()) {
            publisher.review(draft.reuse().backpointers());
        }
        return publisher;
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
