package dev.inlay.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.source.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;

/** What git holds in place of a file's content: a Git LFS pointer, or nothing at all in a partial clone. */
public final class StandIn {
    private static final int LONGEST_POINTER = 1024;
    private static final Pattern LFS_POINTER =
            Pattern.compile("(?s)version https://git-lfs\\S+\r?\n.{0,400}?oid sha256:([0-9a-f]{64})\r?\n.{0,400}");
    private static final String NOT_FETCHED = "\0not in this clone: ";

    private StandIn() {}

    /** Whether some bytes are not the file itself, and so must never be written in its place. */
    public static boolean is(byte[] bytes) {
        return lfsHash(bytes).isPresent()
                || (bytes.length < LONGEST_POINTER && new String(bytes, ISO_8859_1).startsWith(NOT_FETCHED));
    }

    static byte[] notFetched(ObjectId id) {
        return (NOT_FETCHED + id.name()).getBytes(UTF_8);
    }

    /** The content that a pointer stands for, where the clone's LFS store has it; else the bytes as they are. */
    static byte[] fromLfsStore(Repository repository, byte[] bytes) throws IOException {
        Optional<String> hash = lfsHash(bytes);
        if (hash.isEmpty()) {
            return bytes;
        }
        String store = Objects.requireNonNullElse(repository.getConfig().getString("lfs", null, "storage"), "lfs");
        String name = hash.get();
        Path object = repository
                .getCommonDirectory()
                .toPath()
                .resolve(store)
                .resolve(Path.of("objects", name.substring(0, 2), name.substring(2, 4), name));
        if (!Files.isRegularFile(object) || Files.size(object) > Limits.FILE_BYTES) {
            return bytes;
        }
        byte[] content = Files.readAllBytes(object);
        return isPointerTo(bytes, content) ? content : bytes;
    }

    static boolean isPointerTo(byte[] pointer, byte[] content) {
        return lfsHash(pointer).filter(hash -> hash.equals(sha256(content))).isPresent();
    }

    private static Optional<String> lfsHash(byte[] bytes) {
        if (bytes.length > LONGEST_POINTER) {
            return Optional.empty();
        }
        Matcher pointer = LFS_POINTER.matcher(new String(bytes, ISO_8859_1));
        return pointer.matches() ? Optional.of(pointer.group(1)) : Optional.empty();
    }

    private static String sha256(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
