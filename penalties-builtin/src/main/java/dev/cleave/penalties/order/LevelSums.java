package dev.cleave.penalties.order;

import java.util.Arrays;

/** Prefix sums of whole numbers beside each level of a wavelet matrix. They may wrap around. */
final class LevelSums {

    final WaveletMatrix matrix;
    final long[] byCode;
    final long[] totals;

    /** For each level, the sums of its rows that go among the smaller codes. */
    final long[][] smaller;

    LevelSums(WaveletMatrix matrix, int[] codes, long[] byCode) {
        this.matrix = matrix;
        this.byCode = byCode;
        long[] items = new long[codes.length];
        Arrays.setAll(items, row -> byCode[codes[row]]);
        this.totals = sums(items, items.length);
        this.smaller = new long[matrix.levels()][];
        matrix.forEachFront(items, (level, front, count) -> smaller[level] = sums(front, count));
    }

    /** The sum of the upper half of a non-empty range, less that of its lower half. */
    long upperLessLower(int from, int to) {
        long all = totals[to] - totals[from];
        int odd = (to - from) & 1;
        int rank = (to - from) >>> 1;
        int code = 0;
        long lower = 0;
        long left = all;
        for (int level = 0; level < smaller.length; level++) {
            if (to - from == 1) {
                // The one row left is the median.
                return all - 2 * lower - odd * left;
            }
            int a = matrix.smaller(level, from);
            int b = matrix.smaller(level, to);
            // All ones if the median is among the larger codes; a branch here would often be mispredicted.
            int up = (b - a - 1 - rank) >> 31;
            long sum = smaller[level][b] - smaller[level][a];
            lower += sum & up;
            left = sum + ((left - 2 * sum) & up);
            rank -= (b - a) & up;
            from = a + ((matrix.larger(level, from, a) - a) & up);
            to = b + ((matrix.larger(level, to, b) - b) & up);
            code = 2 * code - up;
        }
        // What is left of the lower half equals the median, and so does the middle row of an odd range.
        return all - 2 * lower - (2L * rank + odd) * byCode[code];
    }

    private static long[] sums(long[] items, int count) {
        long[] sums = new long[count + 1];
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum += items[i];
            sums[i + 1] = sum;
        }
        return sums;
    }
}
