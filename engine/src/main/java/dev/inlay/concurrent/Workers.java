package dev.inlay.concurrent;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.function.Supplier;

/**
 * The pool in which parallel streams should run. From any other thread they use the common pool, which has a worker too few, and
 * for which the caller waits in a busy loop on Java 17.
 */
public final class Workers {
    private static final ForkJoinPool POOL = newPool();
    private static final ForkJoinPool APART = newPool();

    private Workers() {}

    /** One with a worker for each core. A subclass of thread keeps the context class loader, which under Maven is the plugin's. */
    public static ForkJoinPool newPool() {
        return new ForkJoinPool(
                Runtime.getRuntime().availableProcessors(), owner -> new ForkJoinWorkerThread(owner) {}, null, false);
    }

    /**
     * Does work that other parallel work waits for. In the same pool, its thread might help with a piece of that, and so wait for
     * itself.
     */
    public static <T> T apart(Supplier<T> work) {
        return join(CompletableFuture.supplyAsync(work, APART));
    }

    /** Does some work in the pool and waits for it. Work that is in a pool already stays there. */
    public static <T> T call(Supplier<T> work) {
        boolean inPool =
                ForkJoinTask.inForkJoinPool() && !ForkJoinPool.commonPool().equals(ForkJoinTask.getPool());
        return inPool ? work.get() : join(CompletableFuture.supplyAsync(work, POOL));
    }

    /** Does some pieces of work side by side. */
    public static void run(List<Runnable> pieces) {
        call(() -> {
            pieces.parallelStream().forEach(Runnable::run);
            return pieces;
        });
    }

    /** Waits for a result, and throws a failure as it was thrown. */
    public static <T> T join(CompletableFuture<T> result) {
        try {
            return result.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }
}
