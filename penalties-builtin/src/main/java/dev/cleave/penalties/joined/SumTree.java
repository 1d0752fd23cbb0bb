package dev.cleave.penalties.joined;

import dev.cleave.api.Series;

/** The sums of any range in O(log n), from blocks that each have their own origin, so no row outside it blurs them. */
final class SumTree {

    /** Ranges up to twice this long are summed row by row. */
    static final int BLOCK = 16;

    /** Entry i of level l holds the {@code BLOCK << l} rows from {@code i * (BLOCK << l)}, about the first of them. */
    private final double[][] levels;

    SumTree(Series series) {
        int blocks = series.size() / BLOCK;
        this.levels = new double[Integer.SIZE - Integer.numberOfLeadingZeros(blocks)][];
        LineSums sums = new LineSums(series);
        LineSums spare = new LineSums(series);
        for (int level = 0; level < levels.length; level++) {
            int rows = BLOCK << level;
            levels[level] = new double[(blocks >> level) * LineSums.width(series)];
            for (int entry = 0; entry < blocks >> level; entry++) {
                sums.clear(entry * rows);
                add(entry * rows, (entry + 1) * rows, level, sums, spare);
                sums.store(levels[level], entry);
            }
        }
    }

    /** Adds a range to some sums. */
    void add(int from, int to, LineSums sums, LineSums spare) {
        add(from, to, levels.length, sums, spare);
    }

    private void add(int from, int to, int levelsBuilt, LineSums sums, LineSums spare) {
        for (int row = from; row < to; ) {
            int largest = Math.min(Integer.lowestOneBit(row | 1 << 30), Integer.highestOneBit(to - row));
            int level = Math.min(levelsBuilt - 1, Integer.numberOfTrailingZeros(largest / BLOCK));
            if (largest < BLOCK || level < 0) {
                sums.addRow(row++);
            } else {
                spare.load(levels[level], row / (BLOCK << level), row);
                sums.add(spare);
                row += BLOCK << level;
            }
        }
    }
}
