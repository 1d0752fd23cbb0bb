package dev.cleave.penalties.order;

import dev.cleave.penalties.column.RowSet;

/** {@link LevelSums#upperLessLower} for many ranges at once, level by level. One thread's working space. */
final class Descents {

    /** A processor has about this many reads from memory under way. */
    static final int MOST = 32;

    // For each range: where it is in the level, the rows left below its median, and the median's code so far.
    private final int[] froms = new int[MOST];
    private final int[] tos = new int[MOST];
    private final int[] ranks = new int[MOST];
    private final int[] codes = new int[MOST];

    /** The sum of all the range's rows, less twice that of the rows that are known to lie below the median. */
    private final long[] results = new long[MOST];

    /** Descends with the ranges between some positions and a shared one. An empty range gets no useful result. */
    void run(LevelSums sums, int[] others, int first, int count, int shared) {
        for (int i = 0; i < count; i++) {
            froms[i] = Math.min(others[first + i], shared);
            tos[i] = Math.max(others[first + i], shared);
            ranks[i] = (tos[i] - froms[i]) >>> 1;
            codes[i] = 0;
            results[i] = sums.totals[tos[i]] - sums.totals[froms[i]];
        }
        for (int level = 0; level < sums.smaller.length; level++) {
            step(sums.matrix.zeros(level), sums.matrix.larger(level, 0, 0), sums.smaller[level], count);
        }
        for (int i = 0; i < count; i++) {
            int odd = (others[first + i] - shared) & 1;
            results[i] -= tos[i] == froms[i] ? 0 : (2L * ranks[i] + odd) * sums.byCode[codes[i]];
        }
    }

    long upperLessLower(int range) {
        return results[range];
    }

    private void step(RowSet zeros, int firstLarger, long[] smaller, int count) {
        for (int i = 0; i < count; i++) {
            int from = froms[i];
            int to = tos[i];
            int a = zeros.before(from);
            int b = zeros.before(to);
            int up = (b - a - 1 - ranks[i]) >> 31;
            results[i] -= 2 * ((smaller[b] - smaller[a]) & up);
            ranks[i] -= (b - a) & up;
            froms[i] = a + ((firstLarger + from - 2 * a) & up);
            tos[i] = b + ((firstLarger + to - 2 * b) & up);
            codes[i] = 2 * codes[i] - up;
        }
    }
}
