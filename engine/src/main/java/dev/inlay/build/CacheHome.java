package dev.inlay.build;

import dev.inlay.cache.CacheFolder;
import dev.inlay.cache.CodeVersion;
import dev.inlay.cache.RepoCache;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;

/**
 * Where a doc repo's caches lie.
 *
 * @param top the folder of them all
 * @param code the version of Inlay, which alone may read them
 */
public record CacheHome(Path root, Path top, String code) {
    static final String FOLDER = "inlay-cache";

    /**
     * Empty where nothing can be cached: a link leads the folder out of the doc repo, or Inlay cannot tell its own version.
     *
     * @param target the doc repo's build folder
     */
    public static Optional<CacheHome> of(Path root, Path target) {
        return CodeVersion.own().flatMap(code -> of(root, target, code));
    }

    static Optional<CacheHome> of(Path root, Path target, String code) {
        Path top = target.resolve(FOLDER);
        return SourceGuard.staysInside(root, top) ? Optional.of(new CacheHome(root, top, code)) : Optional.empty();
    }

    /** That of an output folder; empty if it cannot be written. It waits while another build has it. */
    public Optional<CacheFolder> ofOutput(Path output) {
        return CacheFolder.open(top, output, code);
    }

    /** The doc repo's own, wherever it was made. */
    RepoCache ofAnyCheckout() {
        return RepoCache.open(top, code);
    }

    /** The doc repo's own, if it was made in this very folder. No commit can bring such a one along. */
    RepoCache ofThisCheckout() {
        try {
            BasicFileAttributes folder = Files.readAttributes(root, BasicFileAttributes.class);
            Object identity = folder.fileKey() != null ? folder.fileKey() : folder.creationTime();
            return RepoCache.open(top, code + root.toRealPath() + identity);
        } catch (IOException unreadable) {
            return RepoCache.NONE;
        }
    }
}
