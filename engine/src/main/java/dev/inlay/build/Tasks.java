package dev.inlay.build;

import dev.inlay.concurrent.Workers;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs a build's big pieces side by side: as many as there are cores, and as the memory holds. */
final class Tasks {
    /** The formatter keeps a whole book in memory. */
    private static final long BYTES_EACH = 1200L << 20;

    private Tasks() {}

    /** Runs all to their end, so that no folder is left locked, and then throws the first failure. */
    static void run(Map<String, Runnable> tasks, Progress progress) {
        Runtime runtime = Runtime.getRuntime();
        // Parallel streams then run in this pool. Threads that share the common pool from outside spin on Java 17.
        ForkJoinPool pool = Workers.newPool();
        int lanes = (int) Math.max(1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / BYTES_EACH));
        Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
        AtomicInteger done = new AtomicInteger();
        try {
            CompletableFuture<?> all = CompletableFuture.allOf(tasks.entrySet().stream()
                    .map(task -> CompletableFuture.runAsync(
                            () -> {
                                progress.begun(task.getKey(), done.get() + 1, tasks.size() + 1);
                                task.getValue().run();
                                done.incrementAndGet();
                            },
                            waiting::add))
                    .toArray(CompletableFuture[]::new));
            for (int lane = 0; lane < lanes; lane++) {
                pool.execute(() -> {
                    for (Runnable next = waiting.poll(); next != null; next = waiting.poll()) {
                        next.run();
                    }
                });
            }
            Workers.join(all);
        } finally {
            pool.shutdown();
        }
    }
}
