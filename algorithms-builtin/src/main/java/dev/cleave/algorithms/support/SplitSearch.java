package dev.cleave.algorithms.support;

import dev.cleave.api.Law;
import dev.cleave.api.Problem;
import dev.cleave.api.SegmentCost;

/**
 * Finds the cut of a stretch in two with the least total cost, honouring the minimum length. It tries a coarse grid and
 * then the gaps. For a monotone cost no cut in the gap from x to y is below {@code p(from, x) + p(y, to)}, which rules
 * out most gaps where there is a real change. No cut is tried twice. Not thread-safe.
 */
public final class SplitSearch {

    /** A grid over a narrower range would rule out too little to pay for its own calls. */
    private static final int SCAN_WIDTH = 192;

    /** The gaps of a grid: enough that one of them holds a small share of a real change's gain. */
    private static final int GAPS = 24;

    /** Keeps a grid's own calls to a sixteenth of a scan's. */
    private static final int MIN_STEP = 16;

    /** Enough levels to narrow any int range down to {@link #SCAN_WIDTH}. */
    private static final int LEVELS = 7;

    private final SegmentCost cost;
    private final int minLength;
    private final boolean monotone;
    private final Runnable heartbeat;
    private final int[][] cuts = new int[LEVELS][SCAN_WIDTH + 1];
    private final double[][] lefts = new double[LEVELS][SCAN_WIDTH + 1];
    private final double[][] rights = new double[LEVELS][SCAN_WIDTH + 1];
    private long calls;
    private int from;
    private int to;
    private int bestCut;
    private double bestTotal;

    /** The heartbeat runs every so many cost calls, for the caller to report its progress. */
    public SplitSearch(Problem problem, Runnable heartbeat) {
        this.cost = problem.cost();
        this.minLength = problem.minLength();
        this.monotone = problem.obeys(Law.MONOTONE);
        this.heartbeat = heartbeat;
    }

    /** The best cut of at least twice the minimum length. A tie goes to the middle, which keeps the halves balanced. */
    public Cut cut(int from, int to) {
        int position = best(from, to, (from + to) >>> 1);
        return new Cut(from, position, to, cost.cost(from, to) - bestTotal);
    }

    /** The position of the best cut, where {@code incumbent}, a valid one, wins ties. */
    int best(int from, int to, int incumbent) {
        this.from = from;
        this.to = to;
        bestCut = incumbent;
        bestTotal = cost.cost(from, incumbent) + cost.cost(incumbent, to);
        count(2);
        search(from + minLength - 1, to - minLength + 1, 0, 0, 0);
        return bestCut;
    }

    /** The cost calls made so far. */
    long calls() {
        return calls;
    }

    /** Tries the cuts strictly between low and high, whose sides cost at least the two floors. */
    private void search(int low, int high, double leftFloor, double rightFloor, int level) {
        int step = high - low <= SCAN_WIDTH ? 1 : Math.max(MIN_STEP, (high - low) / GAPS);
        int count = (high - low - 1) / step;
        int[] cut = cuts[level];
        double[] left = lefts[level];
        double[] right = rights[level];
        for (int i = 0; i < count; i++) {
            cut[i] = low + (i + 1) * step;
        }
        cost.costsStartingAt(cut, 0, count, from, left);
        cost.costsEndingAt(cut, 0, count, to, right);
        count(2 * count);
        for (int i = 0; i < count; i++) {
            if (left[i] + right[i] < bestTotal) {
                bestTotal = left[i] + right[i];
                bestCut = cut[i];
            }
        }
        if (step == 1) {
            return;
        }
        for (int gap = 0; gap <= count; gap++) {
            double leftOfGap = gap == 0 ? leftFloor : left[gap - 1];
            double rightOfGap = gap == count ? rightFloor : right[gap];
            if (!monotone || leftOfGap + rightOfGap < bestTotal) {
                search(low + gap * step, gap == count ? high : cut[gap], leftOfGap, rightOfGap, level + 1);
            }
        }
    }

    private void count(int made) {
        if ((calls + made) >> 15 != calls >> 15) {
            heartbeat.run();
        }
        calls += made;
    }
}
