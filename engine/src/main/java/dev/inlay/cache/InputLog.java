package dev.inlay.cache;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects, for each thread, the names of the inputs that its present piece of work looks at. Safe for many threads. */
public final class InputLog {
    /** The input of work that has an effect besides its result, such as a message, and so must be done each time. */
    static final String UNREPEATABLE = "";

    /** A result, and the inputs that it was made from. */
    public record Logged<T>(T value, Set<String> inputs) {}

    @SuppressWarnings("ThreadLocalUsage") // Work for several logs may nest on one thread.
    private final ThreadLocal<@Nullable Set<String>> open = new ThreadLocal<>();

    /** Does some work, which must stay on this thread. */
    public <T> Logged<T> run(Supplier<T> work) {
        Set<String> outer = open.get();
        Set<String> own = new LinkedHashSet<>();
        open.set(own);
        try {
            T value = work.get();
            return new Logged<>(value, own.isEmpty() ? Set.of() : own);
        } finally {
            open.set(outer);
        }
    }

    /** Takes a result that other work may have made, and with it its inputs. */
    public <T> T use(Logged<T> result) {
        result.inputs.forEach(this::note);
        return result.value;
    }

    /** Whether any work on this thread is being logged. */
    public boolean isOpen() {
        return open.get() != null;
    }

    public void note(String input) {
        Set<String> own = open.get();
        if (own != null) {
            own.add(input);
        }
    }

    /** Keeps the present work from being remembered. */
    public void noteEffect() {
        note(UNREPEATABLE);
    }
}
