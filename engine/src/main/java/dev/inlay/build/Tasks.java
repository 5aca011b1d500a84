package dev.inlay.build;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs a build's big pieces side by side: as many as there are cores, and as the memory holds. */
final class Tasks {
    /** The formatter keeps a whole book in memory. */
    private static final long BYTES_EACH = 1200L << 20;

    private Tasks() {}

    /** Runs all to their end, so that no folder is left locked, and then throws the first failure. */
    static void run(Map<String, Runnable> tasks, Progress progress) {
        Runtime runtime = Runtime.getRuntime();
        ExecutorService pool = Executors.newFixedThreadPool(
                (int) Math.max(1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / BYTES_EACH)));
        AtomicInteger done = new AtomicInteger();
        try {
            CompletableFuture.allOf(tasks.entrySet().stream()
                            .map(task -> CompletableFuture.runAsync(
                                    () -> {
                                        progress.begun(task.getKey(), done.get() + 1, tasks.size() + 1);
                                        task.getValue().run();
                                        done.incrementAndGet();
                                    },
                                    pool))
                            .toArray(CompletableFuture[]::new))
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        } finally {
            pool.shutdown();
        }
    }
}
