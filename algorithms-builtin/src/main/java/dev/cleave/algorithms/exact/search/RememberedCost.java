package dev.cleave.algorithms.exact.search;

import dev.cleave.api.Law;
import dev.cleave.api.SegmentCost;
import java.util.Optional;

/**
 * Remembers the values of a dear cost. The layers of a program over cells ask for the same segments again and again,
 * and so do sweeps at several prices. Each segment has one slot, which the latest takes. For one thread.
 */
final class RememberedCost implements SegmentCost {

    /** The work of a look-up, which often misses the processor's cache. */
    static final double LOOK_UP = 3;

    /** 8 MiB, which hold all the pairs of a thousand cells. */
    private static final int MOST_BITS = 19;

    /** A walk makes some tens of calls a position, so one over more than this overwrites its own first values. */
    static final int MOST_POSITIONS = (1 << MOST_BITS) / 32;

    /** 2^64 over the golden ratio, as in Fibonacci hashing. */
    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    private final MeteredCost cost;
    private final int bits;

    /** Pairs of a segment and its value. Zeros stand for the empty segment at 0, whose cost is 0. */
    private long[] slots = new long[0];

    private int[] missed = new int[0];
    private int[] missedAt = new int[0];
    private double[] found = new double[0];

    RememberedCost(MeteredCost cost, int length) {
        this.cost = cost;
        // Eight to sixteen slots a row, so that many short series do not each clear a large table.
        this.bits = Math.min(MOST_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(length) + 3);
    }

    @Override
    public double cost(int from, int to) {
        prepare(1);
        long key = key(from, to);
        int slot = slot(key);
        if (slots[slot] != key) {
            remember(key, cost.cost(from, to));
        }
        return Double.longBitsToDouble(slots[slot + 1]);
    }

    @Override
    public void costsEndingAt(int[] starts, int first, int limit, int to, double[] costs) {
        int count = recall(starts, first, limit, to, costs);
        if (count > 0) {
            cost.costsEndingAt(missed, 0, count, to, found);
            learn(count, to, costs);
        }
    }

    @Override
    public void costsStartingAt(int[] ends, int first, int limit, int from, double[] costs) {
        int count = recall(ends, first, limit, from, costs);
        if (count > 0) {
            cost.costsStartingAt(missed, 0, count, from, found);
            learn(count, from, costs);
        }
    }

    @Override
    public Optional<Law> law() {
        return cost.law();
    }

    private int recall(int[] others, int first, int limit, int shared, double[] costs) {
        prepare(limit - first);
        int count = 0;
        for (int i = first; i < limit; i++) {
            long key = key(others[i], shared);
            int slot = slot(key);
            costs[i] = Double.longBitsToDouble(slots[slot + 1]);
            missed[count] = others[i];
            missedAt[count] = i;
            count += slots[slot] == key ? 0 : 1;
        }
        return count;
    }

    private void learn(int count, int shared, double[] costs) {
        for (int i = 0; i < count; i++) {
            costs[missedAt[i]] = found[i];
            remember(key(missed[i], shared), found[i]);
        }
    }

    private void prepare(int count) {
        cost.charge(LOOK_UP * count);
        if (slots.length == 0) {
            slots = new long[2 << bits];
        }
        if (count > missed.length) {
            missed = new int[2 * count];
            missedAt = new int[2 * count];
            found = new double[2 * count];
        }
    }

    private void remember(long key, double value) {
        int slot = slot(key);
        slots[slot] = key;
        slots[slot + 1] = Double.doubleToRawLongBits(value);
    }

    private int slot(long key) {
        return 2 * (int) (((key ^ (key >>> 21)) * SCATTER) >>> (Long.SIZE - bits));
    }

    private static long key(int one, int other) {
        return ((long) Math.min(one, other) << Integer.SIZE) | Math.max(one, other);
    }
}
