package dev.cleave.algorithms.exact.search;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Work that a pool's thread does if it comes to it first, and the caller otherwise. A busy pool delays nothing. */
final class SharedTask<T> {

    private final AtomicReference<@Nullable Supplier<T>> unclaimed;
    private final CompletableFuture<T> result = new CompletableFuture<>();

    SharedTask(Supplier<T> work, Executor pool) {
        unclaimed = new AtomicReference<>(work);
        try {
            pool.execute(this::runInPool);
        } catch (RejectedExecutionException full) {
            // The work stays unclaimed, for the caller.
        }
    }

    /** The result, or what the work threw. */
    T get() {
        Supplier<T> work = unclaimed.getAndSet(null);
        if (work != null) {
            result.cancel(false);
            return work.get();
        }
        try {
            return result.join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
        }
    }

    /** Returns once the work has ended, or can no longer start. */
    void stop() {
        if (unclaimed.getAndSet(null) == null) {
            result.handle((value, failure) -> true).join();
        }
    }

    private void runInPool() {
        Supplier<T> work = unclaimed.getAndSet(null);
        try {
            if (work != null) {
                result.complete(work.get());
            }
        } catch (Throwable thrown) {
            result.completeExceptionally(new CompletionException(thrown));
        }
    }
}
