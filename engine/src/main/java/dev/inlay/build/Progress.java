package dev.inlay.build;

/** Hears how far a build is. Called from several threads. */
@FunctionalInterface
public interface Progress {
    /** A task has begun, when {@code done} of {@code total} have ended. */
    void begun(String task, int done, int total);
}
