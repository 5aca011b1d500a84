package dev.inlay.uses;

import dev.inlay.config.DocRepo;
import dev.inlay.config.Settings;
import dev.inlay.message.Refusal;
import dev.inlay.source.Address;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.Library;
import dev.inlay.source.Limits;
import dev.inlay.source.MountedSources;
import dev.inlay.source.Sources;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Doc repos that depend on one another. A library is a zip of a doc repo whose {@code inlay.xml} has an {@code export};
 * a consumer's uses come back to it as a JSON file.
 */
public final class Libraries {
    private static final int MOST_FILES = 100_000;
    private static final long MOST_BYTES = 2L * Limits.FILE_BYTES;

    private Libraries() {}

    /** Whether a doc repo offers itself as a library. */
    public static boolean isLibrary(DocRepo repo) {
        return !repo.settings().sections("export").isEmpty();
    }

    /** The files that a library's archive holds: its {@code inlay.xml}, and all that the exported map leads to under any filter. */
    public static NavigableSet<String> exportedFiles(DocRepo repo) {
        Sources sources = repo.documents().sources();
        NavigableSet<String> files = new TreeSet<>(List.of(Settings.FILE));
        Deque<String> open = new ArrayDeque<>();
        repo.settings().sections("export").forEach(export -> open.add(Address.normalise(export.attribute("map", ""))));
        while (!open.isEmpty()) {
            String file = open.remove();
            if (sources.exists(file) && !file.startsWith(Library.FOLDER) && files.add(file)) {
                repo.documents()
                        .get(file)
                        .root()
                        .ifPresent(root -> root.walk(element -> Stream.of("href", "conref", "data", "imageref")
                                .filter(element::has)
                                .forEach(name -> open.add(Address.of(file, element.attribute(name, ""))
                                        .file()))));
            }
        }
        repo.documents().grammarFiles().stream().filter(sources::exists).forEach(files::add);
        return files;
    }

    /** The sources with libraries' archives and consumers' uses mounted. An archive that is no library is passed over. */
    public static Sources mount(Sources base, List<Path> artifacts) {
        Map<String, byte[]> mounted = new HashMap<>();
        Map<String, Library> libraries = new TreeMap<>();
        for (Path artifact : artifacts) {
            try {
                if (artifact.toString().endsWith(".json")) {
                    mounted.put(
                            Consumers.FOLDER + mounted.size() + "-" + artifact.getFileName(),
                            Files.readAllBytes(artifact));
                } else {
                    mountLibrary(artifact, mounted, libraries);
                }
            } catch (IOException | IllegalArgumentException e) {
                throw Refusal.of("'" + artifact + "' cannot be read: " + e.getMessage(), "Build or download it again.");
            }
        }
        return mounted.isEmpty() ? base : new MountedSources(base, List.copyOf(libraries.values()), mounted);
    }

    private static void mountLibrary(Path archive, Map<String, byte[]> mounted, Map<String, Library> libraries)
            throws IOException {
        Map<String, byte[]> files = unzip(archive);
        Optional<Element> export = Optional.ofNullable(files.get(Settings.FILE))
                .flatMap(bytes -> new Documents(new MountedSources(Sources.NONE, List.of(), files), List.of())
                        .get(Settings.FILE)
                        .root())
                .flatMap(root -> root.elements().stream()
                        .filter(element -> element.name().equals("export"))
                        .findFirst());
        if (export.isEmpty()) {
            return;
        }
        String scope = export.get().attribute("scope", "");
        String folder = Library.FOLDER + scope + "/";
        if (!scope.matches("[\\p{L}\\p{N}_-]+")) {
            throw Refusal.of(
                    "the library '" + archive + "' has the scope '" + scope + "'",
                    "A scope is made of letters, digits, _ and -.");
        }
        if (libraries.put(
                        scope,
                        new Library(
                                scope, folder + Address.normalise(export.get().attribute("map", ""))))
                != null) {
            throw Refusal.of(
                    "two libraries have the key scope '" + scope + "'",
                    "Depend on only one of them; the second is '" + archive + "'.");
        }
        files.forEach((path, bytes) -> mounted.put(folder + path, bytes));
    }

    private static Map<String, byte[]> unzip(Path archive) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        long left = MOST_BYTES;
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            if (zip.getEntry(Settings.FILE) == null) {
                return files;
            }
            for (ZipEntry entry :
                    zip.stream().filter(found -> !found.isDirectory()).toList()) {
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
                    left -= bytes.length;
                    if (left < 0 || bytes.length > Limits.FILE_BYTES || files.size() >= MOST_FILES) {
                        throw new IOException(
                                "it is past the limit of " + (MOST_BYTES >> 20) + " MB in " + MOST_FILES + " files");
                    }
                    String path = Address.normalise(entry.getName());
                    if (!new Address(path, "").leavesRepo()) {
                        files.put(path, bytes);
                    }
                }
            }
        }
        return files;
    }
}
