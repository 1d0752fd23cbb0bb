package dev.cleave.algorithms.concave;

import dev.cleave.api.Progress;
import dev.cleave.api.SegmentCost;

/**
 * The layers of the dynamic program, each found by SMAWK as the row minima of a matrix: a row is where the last segment
 * ends, a column is where it starts. Under the quadrangle inequality, a later column that wins in one row also wins in
 * all later rows. Both count from their earliest places, so a column may serve its own row and later ones.
 *
 * <p>An entry above the cap loses to every later column. It can be in no optimum, and comparing such entries would let
 * the rounding of a huge cost, such as that of an outlier, decide the rows before it.
 */
final class RowMinima {

    /** Three layers of values, the winners, and survivors that add up to twice the rows. */
    static final int BYTES_PER_ROW = 3 * Double.BYTES + 3 * Integer.BYTES;

    /** 2^15 calls take under a millisecond with a quick cost. */
    private static final int REPORT_MASK = (1 << 15) - 1;

    /** Only scales the reported progress. */
    private static final double USUAL_CALLS_PER_ROW = 6;

    private final SegmentCost p;
    private final int width;
    private final int minLength;
    private final double cap;
    private final int[] winners;

    /** While columns are reduced, the entry of each survivor in the first row that it can win. */
    private final double[] entries;

    /** The surviving columns at each depth of the recursion. */
    private final int[][] survivors = new int[Integer.SIZE][];

    private double[] before;
    private double[] minima;
    private int segments;
    private Progress progress = Progress.NONE;
    private long calls;

    RowMinima(SegmentCost p, int width, int minLength, double cap) {
        this.p = p;
        this.width = width;
        this.minLength = minLength;
        this.cap = cap;
        winners = new int[width];
        entries = new double[width];
        before = new double[width];
        minima = new double[width];
        for (int depth = 0; depth < Integer.SIZE; depth++) {
            survivors[depth] = new int[width >> depth];
        }
        for (int column = 0; column < width; column++) {
            survivors[0][column] = column;
        }
    }

    /** Returns the winning column of each row, in an array that the next call overwrites. */
    int[] addSegment(Progress stage) {
        progress = stage;
        calls = 0;
        double[] spare = before;
        before = minima;
        minima = spare;
        // The first segment has only one start. Later ones have no more columns than rows, so none needs reducing.
        search(0, segments == 0 ? 1 : width);
        segments++;
        return winners;
    }

    /** Solves every 2^depth-th row: every other one of them by recursion, and the rest between their neighbours. */
    private void search(int depth, int columnCount) {
        int rowCount = width >> depth;
        if (rowCount > 1) {
            search(depth + 1, reduce(depth + 1, columnCount));
        }
        int[] columns = survivors[depth];
        int at = 0;
        for (int i = 0; i < rowCount; i += 2) {
            int row = row(depth, i);
            int last = i + 1 < rowCount ? winners[row(depth, i + 1)] : columns[columnCount - 1];
            int winner = columns[at];
            double least = entry(row, winner);
            while (columns[at] < last) {
                int column = columns[++at];
                double value = entry(row, column);
                if (column <= row && (least > cap || value < least)) {
                    least = value;
                    winner = column;
                }
            }
            winners[row] = winner;
            minima[row] = least;
        }
    }

    /** Of the columns one level up, keeps at most one for each row at this depth, and returns how many. */
    private int reduce(int depth, int columnCount) {
        int[] columns = survivors[depth - 1];
        int[] kept = survivors[depth];
        int count = 0;
        for (int i = 0; i < columnCount; i++) {
            int column = columns[i];
            double value = Double.NaN;
            while (count > 0 && column <= row(depth, count - 1)) {
                double rival = entry(row(depth, count - 1), column);
                if (entries[count - 1] <= cap && entries[count - 1] <= rival) {
                    break;
                }
                value = rival;
                count--;
            }
            if (count < kept.length) {
                entries[count] = Double.isNaN(value) ? entry(row(depth, count), column) : value;
                kept[count++] = column;
            }
        }
        return count;
    }

    private static int row(int depth, int index) {
        return ((index + 1) << depth) - 1;
    }

    private double entry(int row, int column) {
        if ((calls++ & REPORT_MASK) == 0) {
            progress.report(Math.min(1, calls / USUAL_CALLS_PER_ROW / width));
        }
        if (column > row || before[column] > cap) {
            return Double.POSITIVE_INFINITY;
        }
        int offset = segments * minLength;
        return before[column] + p.cost(offset + column, offset + minLength + row);
    }
}
