package dev.inlay.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/**
 * What the file system says of a plain file, which changes with every write. It holds the inode's change time, which no
 * program can set back, as it can the time of modification. A system without that time gives no stamps.
 *
 * @param changed in nanoseconds since 1970
 */
public record FileStamp(long size, long changed, long inode) {
    private static final long NANOS = Duration.ofSeconds(1).toNanos();

    /** Longer than a tick of any file system's clock that counts fractions of a second. */
    private static final long FINE_TICK = Duration.ofMillis(100).toNanos();

    private static final long COARSE_TICK = Duration.ofSeconds(3).toNanos();

    /** Empty also for a missing file, a folder and a symbolic link. */
    public static Optional<FileStamp> of(Path file) {
        try {
            Map<String, Object> found =
                    Files.readAttributes(file, "unix:size,ctime,ino,isRegularFile", LinkOption.NOFOLLOW_LINKS);
            return Boolean.TRUE.equals(found.get("isRegularFile"))
                            && found.get("size") instanceof Long size
                            && found.get("ctime") instanceof FileTime changed
                            && found.get("ino") instanceof Long inode
                    ? Optional.of(new FileStamp(size, nanos(changed.toInstant()), inode))
                    : Optional.empty();
        } catch (IOException | UnsupportedOperationException none) {
            return Optional.empty();
        }
    }

    /** Whether any later write would change it. A second write within one tick of the clock may not (git's "racy" case). */
    public boolean isSettled(Instant now) {
        return nanos(now) - changed > (changed % NANOS == 0 ? COARSE_TICK : FINE_TICK);
    }

    private static long nanos(Instant time) {
        return time.getEpochSecond() * NANOS + time.getNano();
    }
}
