package dev.inlay.output;

import dev.inlay.message.Refusal;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * A folder that Inlay builds into: the top of a site, one context, or the report. Each has its own manifest, so folders
 * that were built apart can be merged. While it is open, other builds wait for it. Safe for many threads.
 *
 * <pre>{@code
 * try (OutputFolder folder = OutputFolder.open(site, "linux")) {
 *     Output html = folder.part("html");
 *     html.write("index.html", bytes);
 *     html.finish();
 * }
 * }</pre>
 *
 * <p>Every method throws a {@link Refusal} where the disk stands in the way.
 */
public final class OutputFolder implements AutoCloseable {
    private final Path path;
    private final String name;
    private final Disk disk;
    private final Manifest manifest;
    private final Map<String, Output> parts = new ConcurrentHashMap<>();

    private OutputFolder(Path path, String name, KnownFiles known) throws IOException {
        this.name = name;
        this.path = path;
        this.disk = new Disk(path, known);
        this.manifest = Manifest.open(path);
    }

    /** The folder that the user named. */
    public static OutputFolder open(Path root) {
        return open(root, KnownFiles.none());
    }

    /** The same, with what is known of its files. */
    public static OutputFolder open(Path root, KnownFiles known) {
        try {
            return new OutputFolder(made(root), "", known);
        } catch (IOException e) {
            throw refusal(root, e);
        }
    }

    /** A folder below the one that the user named. */
    public static OutputFolder open(Path root, String name) {
        return open(root, name, KnownFiles.none());
    }

    /** The same, with what is known of the files below the root. */
    public static OutputFolder open(Path root, String name, KnownFiles known) {
        try {
            Disk site = new Disk(made(root));
            Path folder = site.resolve(name);
            site.makeFolder(folder);
            return new OutputFolder(folder, name, known.below(name));
        } catch (IOException e) {
            throw refusal(root + "/" + name, e);
        }
    }

    /** Whether each of some files below a folder still has its fingerprint. It locks nothing. */
    public static boolean holds(Path root, Map<String, KnownFiles.Known> files, KnownFiles known) {
        Disk disk = new Disk(root.toAbsolutePath().normalize(), known);
        return files.entrySet().parallelStream().allMatch(file -> {
            try {
                return disk.holds(file.getKey(), file.getValue().fingerprint());
            } catch (IOException unreadable) {
                return false;
            }
        });
    }

    /** Removes what Inlay wrote in each folder of a site but the named ones: the output of contexts that are gone. */
    public static void removeOthers(Path root, Set<String> names) {
        try (Stream<Path> children = Files.list(root)) {
            for (Path child : children.toList()) {
                if (!names.contains(String.valueOf(child.getFileName()))
                        && !Files.isSymbolicLink(child)
                        && !respell(child, names)
                        && Files.isRegularFile(child.resolve(Manifest.NAME), LinkOption.NOFOLLOW_LINKS)) {
                    try (OutputFolder folder = open(child)) {
                        folder.manifest.files().keySet().stream()
                                .map(Manifest.Key::part)
                                .distinct()
                                .toList()
                                .forEach(part -> folder.part(part).finish());
                    }
                    new Disk(root).delete(child.getFileName() + "/" + Manifest.NAME);
                }
            }
        } catch (IOException e) {
            throw refusal(root, e);
        }
    }

    /**
     * On a disk that ignores case, a context that was renamed only in case has just been built into its old folder. That
     * takes the new spelling, which a web server will ask for.
     *
     * @return whether the folder is one of the named ones
     */
    private static boolean respell(Path folder, Set<String> names) throws IOException {
        for (String name : names) {
            Path named = folder.resolveSibling(name);
            if (Files.exists(named, LinkOption.NOFOLLOW_LINKS)
                    && !Files.isSymbolicLink(named)
                    && Files.isSameFile(folder, named)) {
                // Moving a file onto itself does nothing, so it goes by another name.
                Path between = folder.resolveSibling(".inlay-renaming-" + name);
                Files.move(Files.move(folder, between), named);
                return true;
            }
        }
        return false;
    }

    /** Its name within a site; empty for the folder that the user named. */
    public String name() {
        return name;
    }

    public Path path() {
        return path;
    }

    /** The files of one kind, such as {@code html}. Building one part leaves the others alone. */
    public Output part(String kind) {
        return parts.computeIfAbsent(kind, part -> new Output(part, path, disk, manifest));
    }

    /** The files that this run wrote anew, in all parts, sorted. */
    public List<String> written() {
        return parts.values().stream()
                .flatMap(part -> part.written().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** How many files this run built or found up to date, in all parts. */
    public int size() {
        return parts.values().stream().mapToInt(Output::size).sum();
    }

    @Override
    public void close() {
        try (manifest) {
            disk.note(Manifest.NAME, manifest.save());
        } catch (IOException e) {
            throw refusal(path, e);
        }
    }

    private static Path made(Path root) throws IOException {
        return (Files.isDirectory(root) ? root : Files.createDirectories(root)).toRealPath();
    }

    static Refusal refusal(Object file, IOException e) {
        String why = String.valueOf(e.getMessage());
        if (e instanceof AccessDeniedException) {
            why = "permission denied";
        } else if (e instanceof FileAlreadyExistsException) {
            why = "a file is in the way";
        }
        return Refusal.of(
                "cannot write " + file + ": " + why,
                "Check the output folder, its permissions and the free space, then build again.");
    }
}
