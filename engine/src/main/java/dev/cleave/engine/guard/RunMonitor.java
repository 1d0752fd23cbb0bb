package dev.cleave.engine.guard;

import dev.cleave.api.Progress;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Passes one run's progress to its listener, and stops all of the run's threads once the calling thread is interrupted
 * or the listener throws. The listener is called by one thread at a time, with fractions that never fall.
 */
public final class RunMonitor implements Progress, AutoCloseable {

    private final Thread thread = Thread.currentThread();
    private final long started = System.nanoTime();
    private final double seconds;
    private volatile @Nullable Throwable stop;
    private volatile boolean closed;
    private Progress listener;
    private double done;

    /** Monitors the current thread. */
    public RunMonitor(Progress listener) {
        this(listener, null);
    }

    /** Monitors the current thread, with a time limit that counts from now. */
    public RunMonitor(Progress listener, @Nullable Duration timeLimit) {
        this.listener = listener;
        this.seconds =
                timeLimit == null ? Double.POSITIVE_INFINITY : timeLimit.getSeconds() + timeLimit.getNano() / 1e9;
    }

    @Override
    public double secondsLeft() {
        return seconds - (System.nanoTime() - started) / 1e9;
    }

    @Override
    public synchronized void bounds(double cost, double lowerBound) {
        try {
            listener.bounds(cost, lowerBound);
        } catch (Throwable thrown) {
            stop = thrown;
            throw thrown;
        }
    }

    @Override
    public synchronized void report(double fraction) {
        check();
        if (fraction > done) {
            done = Math.min(fraction, 1);
        }
        try {
            listener.report(done);
        } catch (Throwable thrown) {
            stop = thrown;
            throw thrown;
        }
    }

    /** Throws if the run should stop. Cheap enough for every cost call, so it also stops a silent segmenter. */
    public void check() {
        if (stop != null || thread.isInterrupted()) {
            halt();
        }
    }

    /** Ends the run. A result may go on using its cost, whatever becomes of the calling thread. */
    @Override
    public synchronized void close() {
        closed = true;
        listener = Progress.NONE;
    }

    private void halt() {
        Throwable reason = stop;
        if (reason == null) {
            if (closed) {
                return;
            }
            reason = new CancellationException("interrupted");
            stop = reason;
        }
        RunMonitor.<RuntimeException>rethrow(reason);
    }

    /** A listener gets back the very thing it threw, which may be an error or, from Kotlin or Scala, checked. */
    @SuppressWarnings("unchecked")
    private static <T extends Throwable> void rethrow(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
