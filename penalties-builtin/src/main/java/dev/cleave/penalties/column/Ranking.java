package dev.cleave.penalties.column;

import dev.cleave.penalties.threads.TwoThreads;
import java.util.Arrays;

/**
 * A column's distinct values in rising order, and for each row the index of its value among them.
 *
 * @param values the distinct values
 * @param codes by row
 */
public record Ranking(double[] values, int[] codes) {

    public static Ranking of(Column column) {
        double[] sorted = new double[column.size()];
        // Adding 0 turns -0 into 0.
        Arrays.setAll(sorted, row -> column.value(row) + 0.0);
        Arrays.parallelSort(sorted);
        int distinct = 1;
        for (double value : sorted) {
            if (value != sorted[distinct - 1]) {
                sorted[distinct++] = value;
            }
        }
        double[] values = Arrays.copyOf(sorted, distinct);
        int[] codes = new int[column.size()];
        TwoThreads.overRows(codes.length, 1, (from, to) -> {
            for (int row = from; row < to; row++) {
                codes[row] = Arrays.binarySearch(values, column.value(row) + 0.0);
            }
        });
        return new Ranking(values, codes);
    }
}
