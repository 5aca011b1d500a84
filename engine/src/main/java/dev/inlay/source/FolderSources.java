package dev.inlay.source;

import dev.inlay.source.lfs.LfsStore;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files in a folder, as they are when first asked for. Git's own folder is no source, since it may hold a CI
 * token, and neither is the target of a symbolic link that leads out of the folder. A Git LFS pointer reads as its
 * file, where the clone has fetched that.
 */
public final class FolderSources implements Sources {
    /** Marks a folder that Inlay built. */
    private static final String OUTPUT_MANIFEST = ".inlay-output";

    /** What a path is, without following a link. */
    private enum FileType {
        FILE,
        FOLDER,
        OTHER
    }

    private final Path root;
    private final Map<String, FileType> entries = new ConcurrentHashMap<>();
    private final Map<String, Set<String>> listings = new ConcurrentHashMap<>();
    private final Map<String, Boolean> present = new ConcurrentHashMap<>();
    private @Nullable Set<String> files;

    public FolderSources(Path root) {
        this.root = real(root).orElse(root.toAbsolutePath().normalize());
    }

    /** Leaves out Maven's and npm's own folders, which {@link #exists} still finds for generated sources. */
    @Override
    public synchronized Set<String> files() {
        if (files == null) {
            Set<String> found = new TreeSet<>();
            collect("", found);
            files = Collections.unmodifiableSet(found);
        }
        return files;
    }

    private void collect(String folder, Set<String> found) {
        Set<String> names = listing(folder);
        if (!folder.isEmpty() && names.contains(OUTPUT_MANIFEST)) {
            return;
        }
        for (String name : names) {
            if (entry(folder + name) != FileType.FOLDER) {
                if (entry(folder + name) == FileType.FILE || exists(folder + name)) {
                    found.add(folder + name);
                }
            } else if (!name.equals("node_modules") && !(name.equals("target") && names.contains("pom.xml"))) {
                collect(folder + name + "/", found);
            }
        }
    }

    @Override
    public boolean exists(String path) {
        Boolean known = present.get(path);
        if (known == null) {
            known = isListed(path)
                    && (isPlain(path)
                            || real(root.resolve(path)).filter(this::isSource).isPresent());
            present.put(path, known);
        }
        return known;
    }

    @Override
    public byte[] read(String path) throws IOException {
        if (!exists(path)) {
            throw new NoSuchFileException(path);
        }
        Path file = root.resolve(path);
        if (Files.size(file) > Limits.FILE_BYTES) {
            throw new IOException("it is past the limit of " + (Limits.FILE_BYTES >> 20) + " MB");
        }
        return LfsStore.read(file);
    }

    /** Whether it is a file with no link on the way, which is far quicker to tell than its real path. */
    private boolean isPlain(String path) {
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            if (entry(path.substring(0, slash)) != FileType.FOLDER) {
                return false;
            }
        }
        return entry(path) == FileType.FILE;
    }

    private FileType entry(String path) {
        return entries.computeIfAbsent(path, key -> {
            try {
                BasicFileAttributes found =
                        Files.readAttributes(root.resolve(path), BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
                if (found.isRegularFile()) {
                    return FileType.FILE;
                }
                return found.isDirectory() && !found.isOther() ? FileType.FOLDER : FileType.OTHER;
            } catch (IOException gone) {
                return FileType.OTHER;
            }
        });
    }

    /** Going by listings makes case count on every file system, so that a build on a Mac agrees with CI. */
    private boolean isListed(String path) {
        int start = 0;
        while (true) {
            int slash = path.indexOf('/', start);
            if (!listing(path.substring(0, start)).contains(path.substring(start, slash < 0 ? path.length() : slash))) {
                return false;
            }
            if (slash < 0) {
                return true;
            }
            start = slash + 1;
        }
    }

    private Set<String> listing(String folder) {
        return listings.computeIfAbsent(folder, name -> {
            String[] names = new File(root.toFile(), name).list();
            return Stream.of(names == null ? new String[0] : names)
                    .filter(entry -> !entry.equalsIgnoreCase(".git") && canName(entry))
                    .collect(Collectors.toSet());
        });
    }

    /** Under an ASCII locale, Java lists names that it then cannot open. */
    private boolean canName(String entry) {
        try {
            return !root.getFileSystem().getPath(entry).isAbsolute();
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private boolean isSource(Path real) {
        if (!real.startsWith(root) || !Files.isRegularFile(real)) {
            return false;
        }
        for (Path step : root.relativize(real)) {
            if (step.toString().equalsIgnoreCase(".git")) {
                return false;
            }
        }
        return true;
    }

    private static Optional<Path> real(Path path) {
        try {
            return Optional.of(path.toRealPath());
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
