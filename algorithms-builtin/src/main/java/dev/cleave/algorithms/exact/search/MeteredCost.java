package dev.cleave.algorithms.exact.search;

import dev.cleave.api.Law;
import dev.cleave.api.SegmentCost;
import java.util.Optional;

/** A cost that charges its calls to a budget, and so reports progress and breaks off a phase. For one thread. */
final class MeteredCost implements SegmentCost {

    /** Work is passed on in batches of this size, which take well under a millisecond. */
    private static final int BATCH = 1 << 15;

    /** Under a time limit the clock is read this often, since a cost may be far dearer than it says. */
    private static final int CLOCK_BATCH = 1 << 7;

    private final SegmentCost cost;
    private final CallWeights weights;
    private final Budget budget;
    private final int stride;
    private double pending;
    private double nextCheck;
    private double passedOn;

    MeteredCost(SegmentCost cost, CallWeights weights, Budget budget) {
        this.cost = cost;
        this.weights = weights;
        this.budget = budget;
        this.stride = budget.isTimed() ? CLOCK_BATCH : BATCH;
        this.nextCheck = stride;
    }

    @Override
    public double cost(int from, int to) {
        charge(weights.of(to - from));
        return cost.cost(from, to);
    }

    @Override
    public void costsEndingAt(int[] starts, int first, int limit, int to, double[] costs) {
        charge(weights.of(starts, first, limit, to));
        cost.costsEndingAt(starts, first, limit, to, costs);
    }

    @Override
    public void costsStartingAt(int[] ends, int first, int limit, int from, double[] costs) {
        charge(weights.of(ends, first, limit, from));
        cost.costsStartingAt(ends, first, limit, from, costs);
    }

    @Override
    public Optional<Law> law() {
        return cost.law();
    }

    /** All the work that this thread has done. */
    double work() {
        return passedOn + pending;
    }

    void charge(double work) {
        pending += work;
        if (pending >= nextCheck) {
            check();
        }
    }

    void flush() {
        long work = (long) pending;
        passedOn += pending;
        nextCheck -= pending;
        pending = 0;
        budget.spend(work);
    }

    private void check() {
        nextCheck = pending + stride;
        budget.checkClock();
        if (pending >= BATCH) {
            flush();
        }
    }
}
