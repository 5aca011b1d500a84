package dev.inlay.concurrent;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class OnceTest {
    @Test
    void aWorkerThatWaitsForAValueDoesNotKeepItsMakerFromThePool() {
        ForkJoinPool pool = new ForkJoinPool(1);
        AtomicReference<Once<String>> value = new AtomicReference<>();
        CompletableFuture<String> waiter = new CompletableFuture<>();
        value.set(new Once<>(() -> {
            CompletableFuture<Void> waiting = new CompletableFuture<>();
            pool.execute(() -> {
                waiting.complete(null);
                waiter.complete(value.get().get());
            });
            waiting.join();
            return CompletableFuture.supplyAsync(() -> "made", pool).join();
        }));

        new Thread(value.get()::get).start();

        assertThat(waiter).succeedsWithin(Duration.ofSeconds(30)).isEqualTo("made");
        pool.shutdown();
    }
}
