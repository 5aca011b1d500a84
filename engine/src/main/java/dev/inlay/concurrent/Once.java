package dev.inlay.concurrent;

import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is made when it is first needed, while others who need it wait. */
public final class Once<T> {
    private final Supplier<T> maker;
    private final ReentrantLock making = new ReentrantLock();
    private volatile @Nullable T value;

    public Once(Supplier<T> maker) {
        this.maker = maker;
    }

    /** One that is made already. */
    public static <T> Once<T> of(T value) {
        Once<T> made = new Once<>(() -> value);
        made.value = value;
        return made;
    }

    public T get() {
        T known = value;
        if (known != null) {
            return known;
        }
        acquire();
        try {
            T made = value;
            if (made == null) {
                made = maker.get();
                value = made;
            }
            return made;
        } finally {
            making.unlock();
        }
    }

    /** The maker may need the pool that a waiting thread belongs to, so the pool is told, and starts another thread meanwhile. */
    private void acquire() {
        Waiter waiter = new Waiter();
        try {
            ForkJoinPool.managedBlock(waiter);
        } catch (InterruptedException | RejectedExecutionException noSpareThread) {
            waiter.block();
        }
    }

    private final class Waiter implements ForkJoinPool.ManagedBlocker {
        private boolean locked;

        @Override
        public boolean isReleasable() {
            locked = locked || making.tryLock();
            return locked;
        }

        @Override
        @SuppressWarnings("LockNotBeforeTry") // The caller unlocks.
        public boolean block() {
            if (!locked) {
                making.lock();
                locked = true;
            }
            return true;
        }
    }

    /** The value, without waiting for it. */
    public Optional<T> ifMade() {
        return Optional.ofNullable(value);
    }
}
