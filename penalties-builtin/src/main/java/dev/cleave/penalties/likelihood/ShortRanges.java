package dev.cleave.penalties.likelihood;

import dev.cleave.penalties.arithmetic.Logarithm;
import dev.cleave.penalties.threads.PerThread;
import java.util.function.IntBinaryOperator;

/**
 * The sum of {@code c ln c} over the counts of the symbols in a short range, found by reading its rows. The sums are in
 * fixed point, so their order does not matter, and one pass serves all the ranges that share an end.
 */
public final class ShortRanges {

    public static final int LONGEST = 128;

    /** A long then holds the sums for thirteen symbols a row, and a term loses less than its logarithm has. */
    private static final double UNIT = 0x1p-50;

    private final int perRow;
    private final IntBinaryOperator symbolAt;

    /** What one more of a symbol adds, by its count so far. */
    private final long[] rises = new long[LONGEST];

    /** All 0 between calls. */
    private final PerThread<int[]> counts;

    private final PerThread<double[]> byLength = new PerThread<>(() -> new double[LONGEST + 1]);

    /** Each row has some symbols, which a function gives by their place in the row and the row. */
    public ShortRanges(int symbols, int perRow, IntBinaryOperator symbolAt) {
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

    public double parts(int from, int to) {
        return read(from, 1, to - from)[to - from];
    }

    /**
     * The sums by length, for the ranges of up to some rows between one position and others, which lie on one side of
     * it. The array holds until this thread's next call.
     */
    public double[] parts(int[] others, int first, int limit, int shared, int mostRows) {
        int reach = 0;
        for (int i = first; i < limit; i++) {
            int rows = Math.abs(others[i] - shared);
            reach = rows <= mostRows && rows > Math.abs(reach) ? others[i] - shared : reach;
        }
        return reach < 0 ? read(shared - 1, -1, -reach) : read(shared, 1, reach);
    }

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
