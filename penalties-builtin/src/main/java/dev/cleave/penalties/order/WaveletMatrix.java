package dev.cleave.penalties.order;

import dev.cleave.penalties.column.Ranking;
import dev.cleave.penalties.column.RowSet;

/**
 * Finds order statistics of any range of codes, in one step for each bit of a code (Claude and Navarro, "The wavelet
 * matrix"). Each level looks at one bit, the highest first, and moves the rows that have a 0 there to the front, in
 * order. A range of one level thus becomes two ranges of the next: its smaller codes and its larger.
 */
final class WaveletMatrix {

    /** Takes the items of the rows that have a 0 at a level: the first {@code count}, in the next level's order. */
    interface Front {
        void accept(int level, long[] items, int count);
    }

    private final RowSet[] zeros;
    private final int[] zeroCounts;

    WaveletMatrix(Ranking ranking) {
        int levels = Integer.SIZE - Integer.numberOfLeadingZeros(ranking.values().length - 1);
        this.zeros = new RowSet[levels];
        this.zeroCounts = new int[levels];
        int[] codes = ranking.codes().clone();
        int[] spare = new int[codes.length];
        for (int level = 0; level < levels; level++) {
            int shift = levels - 1 - level;
            zeros[level] = RowSet.withZeroAt(codes, shift);
            zeroCounts[level] = zeros[level].before(codes.length);
            descend(codes, shift, spare);
        }
    }

    int levels() {
        return zeros.length;
    }

    /** The rows of a level that go among the smaller codes. */
    RowSet zeros(int level) {
        return zeros[level];
    }

    /** Where a position of a level goes among the smaller codes. */
    int smaller(int level, int position) {
        return zeros[level].before(position);
    }

    /** Where it goes among the larger, given where it goes among the smaller. */
    int larger(int level, int position, int smaller) {
        return zeroCounts[level] + position - smaller;
    }

    /** The code that has {@code rank} others of the range before it. */
    int select(int from, int to, int rank) {
        int code = 0;
        for (int level = 0; level < zeros.length; level++) {
            int a = smaller(level, from);
            int b = smaller(level, to);
            boolean up = rank >= b - a;
            rank -= up ? b - a : 0;
            from = up ? larger(level, from, a) : a;
            to = up ? larger(level, to, b) : b;
            code = 2 * code + (up ? 1 : 0);
        }
        return code;
    }

    /** Carries an item for each row down the levels, which reorders the array. */
    void forEachFront(long[] items, Front front) {
        long[] spare = new long[items.length];
        for (int level = 0; level < zeros.length; level++) {
            descend(level, items, spare);
            front.accept(level, items, zeroCounts[level]);
        }
    }

    private static void descend(int[] codes, int shift, int[] spare) {
        int smaller = 0;
        for (int row = 0; row < codes.length; row++) {
            int code = codes[row];
            codes[smaller] = code;
            spare[row - smaller] = code;
            smaller += ~code >>> shift & 1;
        }
        System.arraycopy(spare, 0, codes, smaller, codes.length - smaller);
    }

    private void descend(int level, long[] items, long[] spare) {
        RowSet front = zeros[level];
        int smaller = 0;
        int larger = 0;
        // Writing to both sides spares a branch that no processor could predict.
        for (int row = 0; row < items.length; row++) {
            long item = items[row];
            int bit = front.bit(row);
            items[smaller] = item;
            spare[larger] = item;
            smaller += bit;
            larger += 1 - bit;
        }
        System.arraycopy(spare, 0, items, smaller, larger);
    }
}
