package dev.inlay.build;

import dev.inlay.message.Refusal;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;

/** Puts into words whatever ended a run, so that no user meets a stack trace. */
public final class Failure {
    private Failure() {}

    public static Refusal explain(Throwable failure) {
        Throwable cause = failure;
        for (int depth = 0; depth < 20 && !(cause instanceof Refusal) && cause.getCause() != null; depth++) {
            cause = cause.getCause();
        }
        if (cause instanceof Refusal refusal) {
            return refusal;
        }
        if (cause instanceof OutOfMemoryError) {
            return Refusal.of(
                    "out of memory, with " + (Runtime.getRuntime().maxMemory() >> 20) + " MB allowed",
                    "Allow more, such as -Xmx4g in INLAY_OPTS, or in MAVEN_OPTS for Maven.");
        }
        if (cause instanceof StackOverflowError) {
            return Refusal.of(
                    "the content is nested too deeply",
                    "Flatten it, or allow a deeper stack with -Xss16m in INLAY_OPTS, or in MAVEN_OPTS for Maven.");
        }
        if (cause instanceof InvalidPathException path) {
            return Refusal.of(
                    "this system cannot name the file '" + path.getInput() + "'",
                    "If the name has accents, set a UTF-8 locale, such as LC_ALL=C.UTF-8.");
        }
        if (cause instanceof IOException) {
            return Refusal.of(
                    "cannot read or write: " + cause.getMessage() + reason(cause),
                    "Check the path, its permissions and the free space.");
        }
        return Refusal.of(
                "Inlay has a fault of its own: " + cause,
                "Please report it, with the output of the same call under --debug (Maven: -X).");
    }

    /** The message of these exceptions is only the path. */
    private static String reason(Throwable cause) {
        if (cause instanceof AccessDeniedException) {
            return ": permission denied";
        }
        return cause instanceof NoSuchFileException ? ": no such file" : "";
    }
}
