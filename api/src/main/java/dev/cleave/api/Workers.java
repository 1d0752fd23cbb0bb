package dev.cleave.api;

import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The threads that one piece of work may use: the calling one, and an executor's up to a limit. Thread-safe. */
public final class Workers {

    private final Semaphore spare;
    private final Executor executor;

    private Workers(int threads, Executor executor) {
        this.spare = new Semaphore(threads - 1);
        this.executor = executor;
    }

    /**
     * Sets a limit.
     *
     * @param threads how many may work at once, the calling one included; 1 leaves the executor unused
     * @param executor where the others come from
     * @return the workers
     * @throws IllegalArgumentException if the limit is below 1
     */
    public static Workers of(int threads, Executor executor) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, found " + threads);
        }
        return new Workers(threads, executor);
    }

    /**
     * Runs two independent tasks, at once if a thread is free, and returns when both have ended. The caller runs the
     * second too unless the executor has started it, so a full pool delays nothing. Calls may be nested. If a task
     * throws, so does this, and the second may not have run.
     *
     * @param first runs on the calling thread
     * @param second runs on either
     */
    public void runBoth(Runnable first, Runnable second) {
        if (!spare.tryAcquire()) {
            first.run();
            second.run();
            return;
        }
        Offer offer = new Offer(second);
        boolean leftToCaller;
        try {
            offer.to(executor);
            first.run();
        } finally {
            leftToCaller = offer.withdrawOrAwait();
            spare.release();
        }
        if (leftToCaller) {
            second.run();
        } else {
            offer.throwFailure();
        }
    }

    /** A task that belongs to whoever takes it first. Once taken, it is no longer held by the executor's queue. */
    private static final class Offer implements Runnable {
        private final AtomicReference<@Nullable Runnable> task;
        private final Semaphore ended = new Semaphore(0);
        private @Nullable Throwable failure;

        Offer(Runnable task) {
            this.task = new AtomicReference<>(task);
        }

        void to(Executor executor) {
            try {
                executor.execute(this);
            } catch (RejectedExecutionException full) {
                // The task stays on offer, for the caller.
            }
        }

        @Override
        public void run() {
            Runnable taken = task.getAndSet(null);
            try {
                if (taken != null) {
                    taken.run();
                }
            } catch (RuntimeException | Error thrown) {
                failure = thrown;
            } finally {
                ended.release();
            }
        }

        boolean withdrawOrAwait() {
            boolean withdrawn = task.getAndSet(null) != null;
            if (!withdrawn) {
                ended.acquireUninterruptibly();
            }
            return withdrawn;
        }

        void throwFailure() {
            if (failure instanceof Error error) {
                throw error;
            }
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
        }
    }
}
