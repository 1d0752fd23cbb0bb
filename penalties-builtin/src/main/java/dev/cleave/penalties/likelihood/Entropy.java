package dev.cleave.penalties.likelihood;

import dev.cleave.penalties.arithmetic.Logarithm;
import dev.cleave.penalties.combine.LeastLoss;
import dev.cleave.penalties.threads.PerThread;
import java.util.function.IntBinaryOperator;

/**
 * The length m of a range times the entropy of its symbols: {@code m ln m} less the <i>parts</i>, which are the sum of
 * {@code c ln c} over the symbols' counts. A subclass looks up the counts of a long range, and this class reads the
 * rows of a short one. Its sums are in fixed point, so their order does not matter, and one pass serves all the ranges
 * that share an end.
 */
public abstract class Entropy implements LeastLoss {

    /** No longer range is read. */
    protected static final int LONGEST = 128;

    /** A long then holds the sums for thirteen symbols a row, and a term loses less than its logarithm has. */
    private static final double UNIT = 0x1p-50;

    private final int shortRows;
    private final int perRow;
    private final IntBinaryOperator symbolAt;

    /** What one more of a symbol adds, by its count so far. */
    private final long[] rises = new long[LONGEST];

    /** All 0 between calls. */
    private final PerThread<int[]> counts;

    private final PerThread<double[]> byLength = new PerThread<>(() -> new double[LONGEST + 1]);

    /**
     * Prepares to read the ranges of up to {@code shortRows}, or none if that is -1. Each row has some symbols, which a
     * function gives by their place in the row and the row.
     */
    protected Entropy(int shortRows, int symbols, int perRow, IntBinaryOperator symbolAt) {
        this.shortRows = shortRows;
        this.perRow = perRow;
        this.symbolAt = symbolAt;
        this.counts = new PerThread<>(() -> new int[symbols]);
        long before = 0;
        for (int count = 2; count <= LONGEST; count++) {
            long term = Math.round(count * Logarithm.quick(count) / UNIT);
            rises[count - 1] = term - before;
            before = term;
        }
    }

    /** The cost of a range whose parts are known. */
    protected abstract double withParts(int from, int to, double parts);

    /** The cost of a range that is not short. */
    protected abstract double lookUp(int from, int to);

    protected final boolean isShort(int rows) {
        return rows <= shortRows;
    }

    @Override
    public final double cost(int from, int to) {
        return isShort(to - from) ? withParts(from, to, read(from, 1, to - from)[to - from]) : lookUp(from, to);
    }

    @Override
    public final void costsEndingAt(int[] starts, int first, int limit, int to, double[] costs) {
        costs(starts, first, limit, to, costs);
    }

    @Override
    public final void costsStartingAt(int[] ends, int first, int limit, int from, double[] costs) {
        costs(ends, first, limit, from, costs);
    }

    private void costs(int[] others, int first, int limit, int shared, double[] costs) {
        int reach = 0;
        for (int i = first; i < limit; i++) {
            int rows = Math.abs(others[i] - shared);
            reach = isShort(rows) && rows > Math.abs(reach) ? others[i] - shared : reach;
        }
        double[] parts = reach < 0 ? read(shared - 1, -1, -reach) : read(shared, 1, reach);
        for (int i = first; i < limit; i++) {
            int from = Math.min(others[i], shared);
            int to = Math.max(others[i], shared);
            costs[i] = isShort(to - from) ? withParts(from, to, parts[to - from]) : lookUp(from, to);
        }
    }

    /**
     * The parts by length, for the ranges that start or end at a row. The array holds until this thread's next call.
     */
    private double[] read(int firstRow, int step, int rows) {
        int[] seen = counts.get();
        double[] sums = byLength.get();
        long sum = 0;
        for (int length = 1, row = firstRow; length <= rows; length++, row += step) {
            for (int place = 0; place < perRow; place++) {
                sum += rises[seen[symbolAt.applyAsInt(place, row)]++];
            }
            sums[length] = (double) sum * UNIT;
        }
        for (int place = 0; place < perRow; place++) {
            for (int i = 0, row = firstRow; i < rows; i++, row += step) {
                seen[symbolAt.applyAsInt(place, row)] = 0;
            }
        }
        return sums;
    }
}
