package dev.inlay.live;

import dev.inlay.output.FileStamp;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The state of a doc repo's files at one moment.
 *
 * @param stamps for each file, a value that changes when it does
 */
public record FileStamps(Map<String, List<Object>> stamps, Set<Path> folders) {
    /** Editors write these while the writer types, which is no reason to reload. */
    private static final Pattern SCRATCH = Pattern.compile("\\..*\\.sw[a-px]|\\.?#.*|.*~|\\.DS_Store");

    static FileStamps take(Path root, Path output) {
        Map<String, List<Object>> stamps = new HashMap<>();
        Set<Path> folders = new HashSet<>();
        int prefix = root.resolve("x").toString().length() - 1;
        try {
            Files.walkFileTree(root, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                    if (!folder.equals(root)
                            && (folder.equals(output)
                                    || folder.endsWith(".git")
                                    || folder.endsWith("node_modules")
                                    || folder.resolve(".inlay-output").toFile().exists())) {
                        return FileVisitResult.SKIP_SUBTREE;
                    }
                    folders.add(folder);
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (SCRATCH.matcher(String.valueOf(file.getFileName())).matches()) {
                        return FileVisitResult.CONTINUE;
                    }
                    stamps.put(
                            file.toString().substring(prefix).replace(File.separatorChar, '/'),
                            stamp(file, attributes));
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException goneOrClosed) {
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException gone) {
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new FileStamps(stamps, folders);
    }

    /** With the change time where the system has one, since a program may save a file and keep its size and its date. */
    private static List<Object> stamp(Path file, BasicFileAttributes attributes) {
        if (attributes.isSymbolicLink()) {
            return List.of(file.toFile().lastModified(), file.toFile().length());
        }
        return List.of(attributes.lastModifiedTime(), attributes.size(), FileStamp.of(file));
    }

    /** Whether a file is known to be the same in both. One behind a linked folder is in neither, so it never is. */
    boolean hasSame(FileStamps other, String file) {
        List<Object> stamp = stamps.get(file);
        return stamp != null && stamp.equals(other.stamps.get(file));
    }
}
