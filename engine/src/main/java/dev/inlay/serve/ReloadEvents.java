package dev.inlay.serve;

import com.google.gson.Gson;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** What open pages wait for: a new version, on which they reload, or news to show in place. */
final class ReloadEvents {
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(25);

    /** Differs from run to run, so that pages reload when the server comes back. */
    private long version = System.currentTimeMillis();

    private int revision;
    private List<String> errors = List.of();
    private String pending = "";

    synchronized String version() {
        return Long.toString(version);
    }

    synchronized void reload() {
        version++;
        notifyAll();
    }

    synchronized void errors(List<String> now) {
        errors = now;
        revision++;
        notifyAll();
    }

    synchronized void pending(String now) {
        pending = now;
        revision++;
        notifyAll();
    }

    /** The state as JSON, once it differs from what the caller knows, or after a while. */
    synchronized String await(String knownVersion, @Nullable String knownRevision) throws InterruptedException {
        long end = System.nanoTime() + PATIENCE_NANOS;
        while (version().equals(knownVersion)
                && (knownRevision == null || knownRevision.equals(Integer.toString(revision)))
                && end - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
        }
        return new Gson()
                .toJson(Map.of("version", version(), "revision", revision, "errors", errors, "pending", pending));
    }
}
