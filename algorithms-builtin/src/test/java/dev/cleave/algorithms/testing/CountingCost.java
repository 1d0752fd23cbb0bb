package dev.cleave.algorithms.testing;

import dev.cleave.api.Law;
import dev.cleave.api.SegmentCost;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;

/** Counts the segments scored, singly or in bulk, from any thread. */
public final class CountingCost implements SegmentCost {

    private final SegmentCost counted;
    private final LongAdder calls = new LongAdder();

    private final LongAdder rows = new LongAdder();

    public CountingCost(SegmentCost counted) {
        this.counted = counted;
    }

    @Override
    public double cost(int from, int to) {
        calls.increment();
        rows.add(to - from);
        return counted.cost(from, to);
    }

    @Override
    public Optional<Law> law() {
        return counted.law();
    }

    @Override
    public double callWeight(int length) {
        return counted.callWeight(length);
    }

    @Override
    public boolean keepsRunsWhole() {
        return counted.keepsRunsWhole();
    }

    /** The total length of the segments scored. */
    public long rows() {
        return rows.sum();
    }

    public long calls() {
        return calls.sum();
    }
}
