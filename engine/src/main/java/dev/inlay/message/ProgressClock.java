package dev.inlay.message;

import java.util.Map;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Shows the task in hand a few times a second, until it is closed. Safe for many threads. */
public final class ProgressClock implements AutoCloseable {
    private static final long TICK_MILLIS = 250;

    /** Where progress is shown. */
    public interface Display {
        void show(String task, int percent, long millis);
    }

    private final Display display;
    private final long start = System.nanoTime();
    private final Timer timer = new Timer("progress", true);
    private String task = "Reading";
    private int percent;
    private boolean closed;

    public ProgressClock(Display display) {
        this.display = display;
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        show(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
                    }
                },
                2 * TICK_MILLIS,
                TICK_MILLIS);
    }

    /** Whether the user has asked for no progress. */
    public static boolean isOff(Map<String, String> environment) {
        return "off".equalsIgnoreCase(environment.get("INLAY_PROGRESS"));
    }

    /** For a log: nothing for a quick command, and then lines with growing gaps, so that even a long one has few. */
    public static Display lines(Consumer<String> log) {
        return new Lines(log);
    }

    /** A task has begun, when {@code done} of {@code total} have ended. */
    public synchronized void begun(String name, int done, int total) {
        task = name;
        percent = 100 * done / total;
    }

    public synchronized void show(long millis) {
        if (!closed) {
            display.show(task, percent, millis);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        timer.cancel();
    }

    private static final class Lines implements Display {
        /** With the start of the JVM, that is about two seconds. */
        private static final long FIRST_MILLIS = 1500;

        private static final long LONGEST_GAP_MILLIS = 60_000;

        private final Consumer<String> log;
        private long next = FIRST_MILLIS;

        Lines(Consumer<String> log) {
            this.log = log;
        }

        @Override
        public void show(String task, int percent, long millis) {
            if (millis >= next) {
                log.accept(task + " (" + (percent > 0 ? percent + "%, " : "") + Math.round(millis / 1000.0) + " s)");
                next = millis + Math.min(2 * millis, LONGEST_GAP_MILLIS);
            }
        }
    }
}
