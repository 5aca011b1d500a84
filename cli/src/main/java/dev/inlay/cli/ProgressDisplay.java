package dev.inlay.cli;

import dev.inlay.build.Progress;
import dev.inlay.message.ProgressClock;
import java.io.PrintWriter;
import java.io.Writer;

/** Shows progress: a bar on a terminal; in a log, a line now and then. A quick command shows nothing. */
public final class ProgressDisplay implements Progress, AutoCloseable {
    private static final int BAR = 24;
    private static final int WIDTH = 78;

    enum Style {
        BAR,
        LINES,
        /** A line as each task begins. */
        EVERY_TASK,
        NONE
    }

    private final PrintWriter err;
    private final Style style;
    private final ProgressClock clock;
    private volatile boolean drawn;

    ProgressDisplay(PrintWriter err, Style style) {
        this.err = err;
        this.style = style;
        this.clock = new ProgressClock(
                switch (style) {
                    case BAR -> this::draw;
                    case LINES -> ProgressClock.lines(err::println);
                    case EVERY_TASK, NONE -> (task, percent, millis) -> {};
                });
    }

    @Override
    public void begun(String task, int done, int total) {
        clock.begun(task, done, total);
        if (style == Style.EVERY_TASK) {
            err.println(task);
        }
    }

    void show(long seconds) {
        clock.show(1000 * seconds);
    }

    private void draw(String task, int percent, long millis) {
        int full = BAR * percent / 100;
        String line = "[" + "#".repeat(full) + "-".repeat(BAR - full) + "] " + millis / 1000 + " s  " + task
                + " ".repeat(WIDTH);
        err.print("\r" + line.substring(0, WIDTH));
        err.flush();
        drawn = true;
    }

    /** The same writer, which first runs something whenever it writes: the end of the progress, so that the two never mix. */
    static PrintWriter after(Runnable end, PrintWriter writer) {
        return new PrintWriter(
                new Writer() {
                    @Override
                    public void write(char[] text, int offset, int length) {
                        end.run();
                        writer.write(text, offset, length);
                    }

                    @Override
                    public void flush() {
                        writer.flush();
                    }

                    @Override
                    public void close() {
                        flush();
                    }
                },
                true);
    }

    @Override
    public void close() {
        clock.close();
        if (drawn) {
            drawn = false;
            err.print("\r" + " ".repeat(WIDTH) + "\r");
            err.flush();
        }
    }
}
