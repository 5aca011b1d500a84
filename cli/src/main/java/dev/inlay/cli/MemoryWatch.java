package dev.inlay.cli;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;

/**
 * Tells when the heap is so nearly too small that the JVM does little but collect garbage. The JVM itself may go on like that for
 * minutes before it gives up.
 */
final class MemoryWatch {
    /** Most runs are over before the first look, and so never load Java's management classes. */
    private static final long LOOK_MILLIS = 5_000;

    private static final double MOST_COLLECTING = 0.9;
    private static final int LOOKS_IN_A_ROW = 3;

    private long lastTime;
    private long lastCollecting;
    private int stalled;

    /** Watches this process until it ends. */
    static void start(Runnable giveUp) {
        Thread thread = new Thread(
                () -> {
                    MemoryWatch watch = new MemoryWatch();
                    long start = System.nanoTime();
                    try {
                        do {
                            Thread.sleep(LOOK_MILLIS);
                        } while (!watch.isStalled(
                                TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start), collecting()));
                        giveUp.run();
                    } catch (InterruptedException e) {
                        Thread.currentThread().interrupt();
                    } catch (OutOfMemoryError | LinkageError unwatched) {
                        // The run itself will meet the lack of memory, or needs no watch.
                    }
                },
                "inlay-memory");
        thread.setDaemon(true);
        thread.start();
    }

    /**
     * Takes one more look.
     *
     * @param time the milliseconds since the start
     * @param collecting how many of them went to collecting garbage
     */
    boolean isStalled(long time, long collecting) {
        stalled = collecting - lastCollecting > MOST_COLLECTING * (time - lastTime) ? stalled + 1 : 0;
        lastTime = time;
        lastCollecting = collecting;
        return stalled >= LOOKS_IN_A_ROW;
    }

    /** Only pauses count. A concurrent collector also reports the cycles during which the program runs. */
    private static long collecting() {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                .filter(collector -> !collector.getName().contains("Cycles"))
                .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                .sum();
    }
}
