package dev.cleave.penalties.order;

import dev.cleave.penalties.column.Column;

/**
 * The largest and least value of any range of one column, in O(1): running extremes from both ends of each block of
 * rows, and a sparse table over the blocks. A range inside one block is read.
 */
public final class Extremes {

    private static final int BLOCK_BITS = 5;

    private final Column column;

    // Each entry is a pair: the largest value, then the largest negated value.
    private final double[] fromBlockStart;
    private final double[] toBlockEnd;

    /** By level and first block, the extremes of 2^level blocks. */
    private final double[][] table;

    public Extremes(Column column) {
        int rows = column.size();
        int blocks = ((rows - 1) >> BLOCK_BITS) + 1;
        this.column = column;
        this.fromBlockStart = new double[2 * rows];
        this.toBlockEnd = new double[2 * rows];
        column.threads().run(rows, () -> sweep(fromBlockStart, 0, 1), () -> sweep(toBlockEnd, rows - 1, -1));
        this.table = new double[level(blocks) + 1][];
        table[0] = new double[2 * blocks];
        for (int at = 0; at < table[0].length; at++) {
            table[0][at] = toBlockEnd[2 * ((at / 2) << BLOCK_BITS) + at % 2];
        }
        for (int level = 1; level < table.length; level++) {
            table[level] = new double[2 * (blocks - (1 << level) + 1)];
            for (int at = 0; at < table[level].length; at++) {
                table[level][at] = Math.max(table[level - 1][at], table[level - 1][at + (1 << level)]);
            }
        }
    }

    public static double bytesPerRow(int rows) {
        return 2 * Double.BYTES * (2 + level(rows) / (double) (1 << BLOCK_BITS));
    }

    /** The largest value of a non-empty range. */
    public double max(int from, int to) {
        return largest(from, to - 1, 0);
    }

    /** The least value of a non-empty range. */
    public double min(int from, int to) {
        return -largest(from, to - 1, 1);
    }

    private double largest(int first, int last, int side) {
        int firstBlock = first >> BLOCK_BITS;
        int lastBlock = last >> BLOCK_BITS;
        if (firstBlock == lastBlock) {
            double sign = 1 - 2 * side;
            double largest = sign * column.value(first);
            for (int row = first + 1; row <= last; row++) {
                largest = Math.max(largest, sign * column.value(row));
            }
            return largest;
        }
        double ends = Math.max(toBlockEnd[2 * first + side], fromBlockStart[2 * last + side]);
        if (lastBlock - firstBlock == 1) {
            return ends;
        }
        int level = level(lastBlock - firstBlock - 1);
        double[] spans = table[level];
        return Math.max(
                ends, Math.max(spans[2 * (firstBlock + 1) + side], spans[2 * (lastBlock - (1 << level)) + side]));
    }

    private void sweep(double[] extremes, int start, int step) {
        for (int row = start; row >= 0 && row < column.size(); row += step) {
            int previous = row - step;
            boolean fresh = row == start || row >> BLOCK_BITS != previous >> BLOCK_BITS;
            double value = column.value(row);
            extremes[2 * row] = fresh ? value : Math.max(value, extremes[2 * previous]);
            extremes[2 * row + 1] = fresh ? -value : Math.max(-value, extremes[2 * previous + 1]);
        }
    }

    private static int level(int count) {
        return 31 - Integer.numberOfLeadingZeros(count);
    }
}
