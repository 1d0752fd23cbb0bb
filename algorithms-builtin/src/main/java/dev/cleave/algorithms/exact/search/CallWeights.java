package dev.cleave.algorithms.exact.search;

import dev.cleave.api.SegmentCost;

/** A cost's weights, tabulated by the binary order of a segment's length. */
final class CallWeights {

    /** Weights are good to a factor of two, so one that grows no more than that is taken as constant. */
    private static final double FLAT = 2;

    private final double[] byOrder = new double[Integer.SIZE + 1];
    private final boolean flat;

    CallWeights(SegmentCost cost, int length) {
        double whole = cost.callWeight(length);
        flat = whole <= FLAT * cost.callWeight(1);
        for (int order = 0; order < byOrder.length; order++) {
            long middle = Math.max(1, (3L << order) / 4);
            byOrder[order] = flat || middle >= length ? whole : cost.callWeight((int) middle);
        }
    }

    double of(int rows) {
        return byOrder[Integer.SIZE - Integer.numberOfLeadingZeros(rows)];
    }

    /** The weight of the segments between one position and each of some others. */
    double of(int[] others, int first, int limit, int shared) {
        if (flat) {
            return byOrder[0] * (limit - first);
        }
        double total = 0;
        for (int i = first; i < limit; i++) {
            total += of(Math.abs(others[i] - shared));
        }
        return total;
    }
}
