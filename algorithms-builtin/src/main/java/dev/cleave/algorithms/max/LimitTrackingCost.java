package dev.cleave.algorithms.max;

import dev.cleave.api.SegmentCost;

/** The cost as one attempt sees it: notes the nearest miss of the limit and keeps a heartbeat. Not thread-safe. */
final class LimitTrackingCost implements SegmentCost {

    /** 2^15 calls take under a millisecond with a quick cost. */
    private static final int HEARTBEAT_MASK = (1 << 15) - 1;

    private final SegmentCost watched;
    private final double limit;
    private final Runnable heartbeat;
    private double leastAboveLimit = Double.POSITIVE_INFINITY;
    private int calls;

    LimitTrackingCost(SegmentCost watched, double limit, Runnable heartbeat) {
        this.watched = watched;
        this.limit = limit;
        this.heartbeat = heartbeat;
    }

    @Override
    public double cost(int from, int to) {
        if ((calls++ & HEARTBEAT_MASK) == 0) {
            heartbeat.run();
        }
        double value = watched.cost(from, to);
        if (value > limit && value < leastAboveLimit) {
            leastAboveLimit = value;
        }
        return value;
    }

    double leastAboveLimit() {
        return leastAboveLimit;
    }
}
