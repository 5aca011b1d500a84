package dev.inlay.source.lfs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.source.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.lib.Config;

/** The Git LFS objects that a clone has fetched. Only bytes that have a pointer's own hash ever come out of it. */
public final class LfsStore {
    private LfsStore() {}

    /** A working file's content: for a pointer, the object that it stands for, where the clone has that. */
    public static byte[] read(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        if (LfsPointer.of(bytes).isEmpty()) {
            return bytes;
        }
        for (Path folder = file.toRealPath().getParent(); folder != null; folder = folder.getParent()) {
            if (Files.exists(folder.resolve(".git"))) {
                GitFolders git;
                try {
                    git = GitFolders.of(folder);
                } catch (IOException notGits) {
                    return bytes;
                }
                return content(git.common(), bytes);
            }
        }
        return bytes;
    }

    /**
     * The content that a pointer stands for, where the store has it whole; else the bytes as they are.
     *
     * @param gitDirectory the one that all work trees of the clone share
     */
    public static byte[] content(Path gitDirectory, byte[] bytes) throws IOException {
        Optional<LfsPointer> pointer = LfsPointer.of(bytes);
        if (pointer.isEmpty()) {
            return bytes;
        }
        String name = pointer.get().hash();
        Path object;
        try {
            object = gitDirectory
                    .resolve(storage(gitDirectory))
                    .resolve(String.join("/", "objects", name.substring(0, 2), name.substring(2, 4), name));
        } catch (InvalidPathException noStore) {
            return bytes;
        }
        if (!Files.isRegularFile(object) || Files.size(object) > Limits.FILE_BYTES) {
            return bytes;
        }
        byte[] content = Files.readAllBytes(object);
        return pointer.get().isTo(content) ? content : bytes;
    }

    private static String storage(Path gitDirectory) throws IOException {
        Config config = new Config();
        try {
            config.fromText(text(gitDirectory.resolve("config")));
        } catch (ConfigInvalidException e) {
            throw new IOException("git's config file cannot be read: " + e.getMessage(), e);
        }
        return Objects.requireNonNullElse(config.getString("lfs", null, "storage"), "lfs");
    }

    private static String text(Path file) throws IOException {
        return Files.isRegularFile(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
    }
}
