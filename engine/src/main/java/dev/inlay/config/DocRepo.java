package dev.inlay.config;

import dev.inlay.git.CommitSources;
import dev.inlay.message.Message;
import dev.inlay.message.NearMiss;
import dev.inlay.source.Documents;
import dev.inlay.source.FolderSources;
import dev.inlay.source.Sources;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A doc repo as it stood when it was opened: its folder, its settings and its parsed files. Safe for many threads. */
public final class DocRepo {
    private final Path root;
    private final Settings settings;
    private final Documents documents;
    private final Consumer<Context> watcher;
    private final Map<String, Documents> pinned = new ConcurrentHashMap<>();

    private DocRepo(Path root, Settings settings, Documents documents, Consumer<Context> watcher) {
        this.watcher = watcher;
        this.root = root;
        this.settings = settings;
        this.documents = documents;
    }

    /** The doc repo whose top is this folder. {@link RepoRoot} finds that from elsewhere. */
    public static DocRepo open(Path folder) {
        Path root = folder.toAbsolutePath().normalize();
        return open(root, new FolderSources(root));
    }

    /** The same, with these files in place of the folder's. */
    public static DocRepo open(Path root, Sources sources) {
        Documents plain = new Documents(sources, List.of());
        Settings settings = Settings.read(plain);
        if (settings.catalogs().isEmpty()) {
            return new DocRepo(root, settings, plain, context -> {});
        }
        Documents documents = new Documents(sources, settings.catalogs());
        return new DocRepo(root, Settings.read(documents), documents, context -> {});
    }

    /** The same repo with other files, sharing the parses of those that are unchanged. */
    public DocRepo over(Sources sources, Predicate<String> unchanged) {
        Documents other = documents.over(sources, unchanged);
        Settings read = Settings.read(other);
        return read.catalogs().equals(settings.catalogs())
                ? new DocRepo(root, read, other, watcher)
                : open(root, other.sources()).watchedBy(watcher);
    }

    /** The same, with another view of its documents. */
    public DocRepo with(Documents same) {
        return new DocRepo(root, settings, same, watcher);
    }

    /** The same repo, with a listener that hears of each context that has been resolved, in any state of the files. */
    public DocRepo watchedBy(Consumer<Context> listener) {
        return new DocRepo(root, settings, documents, listener);
    }

    /** Tells the listener, so that it can show progress. */
    public void resolved(Context context) {
        watcher.accept(context);
    }

    /** Absolute and normalised. */
    public Path root() {
        return root;
    }

    public Settings settings() {
        return settings;
    }

    /** The working tree's files. */
    public Documents documents() {
        return documents;
    }

    /** The files that a context is built from: its commit's, if it has a {@code rev}. */
    public Documents documents(Context context) {
        String rev = context.rev();
        return rev == null
                ? documents
                : pinned.computeIfAbsent(
                        rev,
                        commit -> new Documents(
                                documents.sources().around(CommitSources.open(root, commit)), settings.catalogs()));
    }

    /** A file's path as sources and messages have it; it starts with {@code ../} if the file is outside. */
    public String pathOf(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        return (Objects.equals(root.getRoot(), absolute.getRoot()) ? root.relativize(absolute) : absolute)
                .toString()
                .replace(File.separatorChar, '/');
    }

    /** A message for each of a context's own files that is not there. */
    public List<Message> missingFiles(Context context) {
        Sources sources = documents(context).sources();
        return Stream.concat(Stream.of(context.map()), context.filters().stream())
                .filter(file -> !sources.exists(file))
                .map(file -> Message.of(
                                ConfigRule.CONTEXT_FILE_MISSING,
                                context.location(),
                                "there is no file '" + file + "'"
                                        + (context.rev() == null ? "" : " at " + context.rev()),
                                NearMiss.offer(file, sources.files()) + ConfigRule.CONTEXT_FILE_MISSING.remedy())
                        .in(List.of(context.name())))
                .toList();
    }
}
