package dev.cleave.algorithms.exact.cells;

import dev.cleave.api.SegmentCost;

/**
 * Bounds the least {@code p(low, t) + p(t, high)} from a fixed number of samples, so it costs the same at any width.
 * For one thread.
 */
final class InnerCut {

    private final SegmentCost cost;
    private final int[] samples;
    private final double[] before;
    private final double[] after;
    private int cut;

    InnerCut(SegmentCost cost, int parts) {
        this.cost = cost;
        this.samples = new int[parts + 1];
        this.before = new double[parts + 1];
        this.after = new double[parts + 1];
    }

    double bound(int low, int high) {
        int span = high - low;
        int stride = (span - 1) / (samples.length - 1) + 1;
        int last = (span - 1) / stride + 1;
        for (int i = 0; i < last; i++) {
            samples[i] = low + i * stride;
        }
        samples[last] = high;
        cost.costsStartingAt(samples, 0, last + 1, low, before);
        cost.costsEndingAt(samples, 0, last + 1, high, after);
        int best = 0;
        double bound = before[0] + after[0];
        for (int i = 1; i <= last; i++) {
            if (before[i] + after[i] < bound) {
                bound = before[i] + after[i];
                best = i;
            }
        }
        // A boundary between two samples may save the rows between them, and no more.
        for (int i = 0; stride > 1 && i < last; i++) {
            double relaxed = before[i] + after[i + 1];
            bound = relaxed < bound ? relaxed : bound;
        }
        cut = samples[best];
        return bound;
    }

    /** The best sample of the last range. */
    int cut() {
        return cut;
    }
}
