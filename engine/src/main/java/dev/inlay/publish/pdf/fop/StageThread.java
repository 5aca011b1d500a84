package dev.inlay.publish.pdf.fop;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** One thread for a stage of making a PDF, with the deep stack that FOP needs for nested content. */
public final class StageThread implements Executor, AutoCloseable {
    private static final long STACK = 64L << 20;

    private final ExecutorService thread;

    public StageThread(String name) {
        thread = Executors.newSingleThreadExecutor(work -> new Thread(null, work, name, STACK));
    }

    /** Waits for work, and fails as it did. */
    static void await(CompletableFuture<?> work) {
        try {
            work.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public void execute(Runnable work) {
        thread.execute(work);
    }

    @Override
    public void close() {
        thread.shutdown();
    }
}
