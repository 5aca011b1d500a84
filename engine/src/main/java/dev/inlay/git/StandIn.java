package dev.inlay.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.source.SourceRule;
import dev.inlay.source.lfs.LfsPointer;
import dev.inlay.source.lfs.LfsStore;
import java.io.IOException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;

/** What git holds in place of a file's content: a Git LFS pointer, or nothing at all in a partial clone. */
public final class StandIn {
    private static final String NOT_FETCHED = "\0not in this clone: ";

    private StandIn() {}

    /** Whether some bytes are not the file itself, and so must never be written in its place. */
    public static boolean is(byte[] bytes) {
        return LfsPointer.of(bytes).isPresent()
                || (bytes.length == NOT_FETCHED.length() + Constants.OBJECT_ID_STRING_LENGTH
                        && new String(bytes, ISO_8859_1).startsWith(NOT_FETCHED));
    }

    /** The error for a file whose bytes are a stand-in. */
    public static Message fault(String file, byte[] standIn) {
        return LfsPointer.of(standIn).isPresent()
                ? LfsPointer.fault(file)
                : Message.of(
                        SourceRule.NOT_FETCHED,
                        Location.of(file),
                        "this partial clone lacks the file's content",
                        "Run 'git fetch --refetch --no-filter', or clone without --filter.");
    }

    static byte[] notFetched(ObjectId id) {
        return (NOT_FETCHED + id.name()).getBytes(UTF_8);
    }

    /** The content that a pointer stands for, where the clone's LFS store has it; else the bytes as they are. */
    static byte[] fromLfsStore(Repository repository, byte[] bytes) throws IOException {
        return LfsStore.content(repository.getCommonDirectory().toPath(), bytes);
    }

    static boolean isPointerTo(byte[] pointer, byte[] content) {
        return LfsPointer.of(pointer).filter(found -> found.isTo(content)).isPresent();
    }
}
