package dev.inlay.cli;

import dev.inlay.build.Progress;
import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;

/** Shows progress: a bar on a terminal; in a log, a line now and then. A quick build shows nothing. */
final class ProgressDisplay implements Progress, AutoCloseable {
    private static final int BAR = 24;
    private static final int WIDTH = 78;
    private static final long REDRAW_MILLIS = 250;
    private static final long FIRST_LINE_SECONDS = 5;

    private final PrintWriter err;
    private final boolean terminal;
    private final boolean verbose;
    private final long start = System.nanoTime();
    private final Timer timer = new Timer("progress", true);
    private long nextLine = FIRST_LINE_SECONDS;
    private String task = "Reading";
    private int percent;
    private boolean drawn;
    private boolean closed;

    ProgressDisplay(PrintWriter err, boolean terminal, boolean verbose) {
        this.err = err;
        this.terminal = terminal;
        this.verbose = verbose;
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        show(TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start));
                    }
                },
                2 * REDRAW_MILLIS,
                REDRAW_MILLIS);
    }

    @Override
    public synchronized void begun(String name, int done, int total) {
        task = name;
        percent = 100 * done / total;
        if (verbose) {
            err.println(name);
        }
    }

    /** The gaps between a log's lines grow, so that even a long build has few. */
    synchronized void show(long seconds) {
        if (closed || verbose) {
            return;
        }
        if (terminal) {
            int full = BAR * percent / 100;
            String line = "[" + "#".repeat(full) + "-".repeat(BAR - full) + "] " + seconds + " s  " + task
                    + " ".repeat(WIDTH);
            err.print("\r" + line.substring(0, WIDTH));
            err.flush();
            drawn = true;
        } else if (seconds >= nextLine) {
            err.println(task + " (" + percent + "%, " + seconds + " s)");
            nextLine = 2 * seconds;
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        timer.cancel();
        if (drawn) {
            err.print("\r" + " ".repeat(WIDTH) + "\r");
            err.flush();
        }
    }
}
