package dev.cleave.algorithms.support;

import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import java.util.BitSet;

/**
 * Lowers a total cost by moving each boundary to its best place between its neighbours, until no move helps. It takes
 * any cost and keeps the minimum length. Every move strictly lowers the total, so it ends.
 *
 * <p>Reference: Himberg et al., "Time series segmentation for context recognition in mobile devices" (local iterative
 * replacement).
 */
public final class Polish {

    private final int[] boundaries;
    private final long maxCalls;
    private final Progress progress;
    private final SplitSearch search;
    private final BitSet unsettled = new BitSet();
    private double done;

    private Polish(Problem problem, int[] boundaries, long maxCalls, Progress progress) {
        this.boundaries = boundaries;
        this.maxCalls = maxCalls;
        this.progress = progress;
        this.search = new SplitSearch(problem, this::report);
    }

    /**
     * Polishes a segmentation.
     *
     * @param problem gives the cost and the minimum length
     * @param boundaries valid boundaries, which keep the moves made so far if the cost breaks off the work
     * @param maxCalls no move starts after this many cost calls; one move takes at most two for each row it spans
     * @param progress told of the work
     */
    public static void inPlace(Problem problem, int[] boundaries, long maxCalls, Progress progress) {
        new Polish(problem, boundaries, maxCalls, progress).run();
    }

    private void run() {
        int last = boundaries.length - 1;
        unsettled.set(1, last);
        int i = 0;
        while (!unsettled.isEmpty() && search.calls() < maxCalls) {
            int next = unsettled.nextSetBit(i);
            i = next >= 0 ? next : unsettled.nextSetBit(0);
            unsettled.clear(i);
            int best = search.best(boundaries[i - 1], boundaries[i + 1], boundaries[i]);
            if (best != boundaries[i]) {
                boundaries[i] = best;
                unsettled.set(i - 1, i > 1);
                unsettled.set(i + 1, i + 1 < last);
            }
        }
    }

    private void report() {
        done = Math.max(done, 1 - (unsettled.cardinality() + 1.0) / boundaries.length);
        progress.report(done);
    }
}
