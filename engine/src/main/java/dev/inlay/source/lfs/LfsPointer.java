package dev.inlay.source.lfs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.source.SourceRule;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The few lines that git holds in place of a file in Git LFS.
 *
 * @param hash the SHA-256 of the file's content, in hexadecimal
 */
public record LfsPointer(String hash) {
    private static final int LONGEST = 1024;
    private static final Pattern TEXT = Pattern.compile(
            "(?s)version https?://(?:git-lfs|hawser|git-media)\\S+\r?\n.{0,400}?oid sha256:([0-9a-f]{64})\r?\n.{0,400}");

    /** Empty for any other bytes. */
    public static Optional<LfsPointer> of(byte[] bytes) {
        if (bytes.length == 0 || bytes.length > LONGEST || bytes[0] != 'v') {
            return Optional.empty();
        }
        Matcher pointer = TEXT.matcher(new String(bytes, ISO_8859_1));
        return pointer.matches() ? Optional.of(new LfsPointer(pointer.group(1))) : Optional.empty();
    }

    /** The error for a file of which there is only its pointer. */
    public static Message fault(String file) {
        return Message.of(
                SourceRule.NOT_FETCHED, Location.of(file), "this is only a Git LFS pointer, not the file itself");
    }

    public boolean isTo(byte[] content) {
        try {
            return hash.equals(HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(content)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
