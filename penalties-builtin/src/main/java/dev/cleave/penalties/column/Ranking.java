package dev.cleave.penalties.column;

import java.util.Arrays;

/**
 * A column's distinct values in rising order, and for each row the index of its value among them.
 *
 * @param values the distinct values
 * @param codes by row
 */
public record Ranking(double[] values, int[] codes) {

    public static Ranking of(Column column) {
        long[] keys = new long[column.size()];
        column.threads().overRows(keys.length, (from, to) -> {
            for (int row = from; row < to; row++) {
                // Adding 0 turns -0 into 0.
                keys[row] = RadixSort.keyOf(column.value(row) + 0.0);
            }
        });
        int[] rows = RadixSort.sort(keys, column.threads());
        int[] codes = new int[keys.length];
        int code = 0;
        for (int at = 1; at < keys.length; at++) {
            code += keys[at] == keys[code] ? 0 : 1;
            keys[code] = keys[at];
            codes[rows[at]] = code;
        }
        double[] values = new double[code + 1];
        Arrays.setAll(values, at -> RadixSort.valueOf(keys[at]));
        return new Ranking(values, codes);
    }
}
