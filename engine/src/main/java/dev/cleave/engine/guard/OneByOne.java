package dev.cleave.engine.guard;

import dev.cleave.api.SegmentCost;

/** The default bulk methods and the look at their values in one loop. {@link BulkCopies} runs copies of this class. */
final class OneByOne implements Bulk {

    private final SegmentCost cost;

    OneByOne(SegmentCost cost) {
        this.cost = cost;
    }

    @Override
    public boolean endingAt(int[] starts, int first, int limit, int to, double[] costs) {
        long flags = 0;
        for (int i = first; i < limit; i++) {
            costs[i] = cost.cost(starts[i], to);
            flags |= Bulk.flags(costs[i]);
        }
        return flags < 0;
    }

    @Override
    public boolean startingAt(int[] ends, int first, int limit, int from, double[] costs) {
        long flags = 0;
        for (int i = first; i < limit; i++) {
            costs[i] = cost.cost(from, ends[i]);
            flags |= Bulk.flags(costs[i]);
        }
        return flags < 0;
    }
}
