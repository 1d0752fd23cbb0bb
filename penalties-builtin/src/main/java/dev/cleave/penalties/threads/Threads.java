package dev.cleave.penalties.threads;

import dev.cleave.api.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Cuts the work of a bind in halves for its workers. The cuts do not depend on how many of those there are. */
public final class Threads {

    /** Work on a range of rows. */
    public interface Rows {
        void run(int from, int to);
    }

    /** Fewer steps than this are done before a second thread has started. */
    private static final long WORTH_A_THREAD = 1 << 17;

    /** Short calls get a loop compiled early, and keep its rows in the cache. */
    private static final int BATCH = 1024;

    private final Workers workers;

    public Threads(Workers workers) {
        this.workers = workers;
    }

    /** Runs two independent halves of some work, and returns when both have ended. */
    public void run(long steps, Runnable first, Runnable second) {
        if (steps < WORTH_A_THREAD) {
            first.run();
            second.run();
        } else {
            workers.runBoth(first, second);
        }
    }

    /** Makes a list of independent items, such as one for each column. */
    public <T> List<T> map(int count, long stepsEach, IntFunction<T> item) {
        return List.copyOf(map(0, count, stepsEach, item));
    }

    /** Runs the work over all rows, in batches that must not depend on each other. */
    public void overRows(int rows, Rows work) {
        overRows(rows, work, work);
    }

    /** The same with one worker for each half, which may keep totals. */
    public void overRows(int rows, Rows first, Rows second) {
        run(rows, () -> inBatches(0, rows / 2, first), () -> inBatches(rows / 2, rows, second));
    }

    private <T> List<T> map(int from, int to, long stepsEach, IntFunction<T> item) {
        List<T> items = new ArrayList<>();
        if (to - from == 1) {
            items.add(item.apply(from));
        } else if (to > from) {
            int middle = (from + to) >>> 1;
            List<T> later = new ArrayList<>();
            run(
                    (to - from) * stepsEach,
                    () -> items.addAll(map(from, middle, stepsEach, item)),
                    () -> later.addAll(map(middle, to, stepsEach, item)));
            items.addAll(later);
        }
        return items;
    }

    private static void inBatches(int from, int to, Rows work) {
        while (from < to) {
            int end = from + Math.min(BATCH, to - from);
            work.run(from, end);
            from = end;
        }
    }
}
