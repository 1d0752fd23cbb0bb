package dev.cleave.penalties.threads;

import java.util.concurrent.ForkJoinTask;

/** Shares work between two threads. It is always cut in the same place, so results do not depend on the processors. */
public final class TwoThreads {

    /** Work on a range of rows. */
    public interface Rows {
        void run(int from, int to);
    }

    /** Fewer steps than this are done before a second thread has started. */
    private static final long WORTH_A_THREAD = 1 << 17;

    /** Short calls get a loop compiled early, and keep its rows in the cache. */
    private static final int BATCH = 1024;

    private TwoThreads() {}

    public static void run(long steps, Runnable first, Runnable second) {
        if (steps < WORTH_A_THREAD) {
            first.run();
            second.run();
            return;
        }
        ForkJoinTask<?> other = ForkJoinTask.adapt(second).fork();
        first.run();
        other.join();
    }

    /** Runs the work over all rows, in batches that must not depend on each other. */
    public static void overRows(int rows, int stepsPerRow, Rows work) {
        overRows(rows, stepsPerRow, work, work);
    }

    /** The same with one worker for each half, which may keep totals. */
    public static void overRows(int rows, int stepsPerRow, Rows first, Rows second) {
        run((long) rows * stepsPerRow, () -> inBatches(0, rows / 2, first), () -> inBatches(rows / 2, rows, second));
    }

    private static void inBatches(int from, int to, Rows work) {
        while (from < to) {
            int end = from + Math.min(BATCH, to - from);
            work.run(from, end);
            from = end;
        }
    }
}
