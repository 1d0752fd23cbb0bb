package dev.cleave.algorithms.auto;

import dev.cleave.api.Law;
import dev.cleave.api.SegmentCost;
import java.util.Arrays;
import java.util.Optional;

/** A cost on which each row stands for a stretch of another's, so that boundaries lie only between the stretches. */
final class MergedRows implements SegmentCost {

    private final SegmentCost cost;
    private final int[] positions;

    @SuppressWarnings("ThreadLocalUsage") // It goes with the cost, and holds nothing but a short array.
    private final ThreadLocal<int[]> scratch = ThreadLocal.withInitial(() -> new int[0]);

    /** The positions rise strictly from 0 to the length. */
    MergedRows(SegmentCost cost, int[] positions) {
        this.cost = cost;
        this.positions = positions;
    }

    int length() {
        return positions.length - 1;
    }

    /** The same boundaries in the original rows. */
    int[] expand(int[] boundaries) {
        return Arrays.stream(boundaries).map(index -> positions[index]).toArray();
    }

    @Override
    public double cost(int from, int to) {
        return cost.cost(positions[from], positions[to]);
    }

    @Override
    public void costsEndingAt(int[] starts, int first, int limit, int to, double[] costs) {
        cost.costsEndingAt(expand(starts, first, limit), first, limit, positions[to], costs);
    }

    @Override
    public void costsStartingAt(int[] ends, int first, int limit, int from, double[] costs) {
        cost.costsStartingAt(expand(ends, first, limit), first, limit, positions[from], costs);
    }

    @Override
    public Optional<Law> law() {
        return cost.law();
    }

    @Override
    public double callWeight(int rows) {
        return cost.callWeight((int) ((long) rows * positions[length()] / length()));
    }

    private int[] expand(int[] indices, int first, int limit) {
        int[] expanded = scratch.get();
        if (expanded.length < limit) {
            expanded = new int[indices.length];
            scratch.set(expanded);
        }
        for (int i = first; i < limit; i++) {
            expanded[i] = positions[indices[i]];
        }
        return expanded;
    }
}
