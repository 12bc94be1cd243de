package org.sojourn.parallel;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Work that runs beside its caller. Each task has its own thread, because some wait for others. */
public final class Task<T> {
    private final CompletableFuture<T> running;

    private Task(CompletableFuture<T> running) {
        this.running = running;
    }

    public static <T> Task<T> start(Supplier<T> work) {
        return new Task<>(CompletableFuture.supplyAsync(work, task -> {
            Thread thread = new Thread(task, "sojourn");
            // Work that a failure has orphaned must not keep the program alive.
            thread.setDaemon(true);
            thread.start();
        }));
    }

    /** Waits for the result, and throws whatever the work threw. */
    public T result() {
        try {
            return running.join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
        }
    }
}
