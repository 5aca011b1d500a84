package dev.inlay.rules.records;

import static java.util.Objects.requireNonNull;

import dev.inlay.message.Refusal;
import dev.inlay.source.lfs.LfsStore;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Locale;

/** A doc repo's folder as a place to write to, which nothing leads out of. */
record RepoFolder(Path root) {
    /** The state of a file that is not there. */
    static final String ABSENT = "-";

    /** Where a path really is. A link is followed, so that it stays a link, but never out of the doc repo or into git's files. */
    Path inside(String path) throws IOException {
        Path target = root.resolve(path).normalize();
        Path existing = target;
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = requireNonNull(existing.getParent());
        }
        Path real = existing.toRealPath().resolve(existing.relativize(target));
        if (!real.startsWith(root)
                || path.contains("\n")
                || ("/" + root.relativize(real) + "/")
                        .replace('\\', '/')
                        .toLowerCase(Locale.ROOT)
                        .contains("/.git/")) {
            throw Refusal.of(
                    path + " is outside the doc repo", "Nothing was changed. Inlay writes only inside the doc repo.");
        }
        return real;
    }

    static void requireWritable(Path target) throws IOException {
        Path parent = requireNonNull(target.getParent());
        while (!Files.exists(parent)) {
            parent = requireNonNull(parent.getParent());
        }
        if (!Files.isDirectory(parent)
                || !Files.isWritable(parent)
                || (Files.exists(target) && !Files.isWritable(target))) {
            throw new IOException(target + " is read-only, or a file stands where its folder should be");
        }
    }

    /** The digest of what is there now. */
    static String state(Path file) throws IOException {
        if (!Files.exists(file)) {
            return ABSENT;
        }
        return Files.isDirectory(file) ? "folder" : Digest.of(LfsStore.read(file));
    }

    /** Removes a folder and those above it, as far as they are empty. */
    void removeIfEmpty(Path start) throws IOException {
        try {
            for (Path empty = start;
                    !empty.equals(root) && !Files.isSymbolicLink(empty);
                    empty = requireNonNull(empty.getParent())) {
                Files.deleteIfExists(empty);
            }
        } catch (DirectoryNotEmptyException expected) {
            // It holds the user's files.
        }
    }
}
