package dev.cleave.engine.rows;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Series;

/**
 * Orders rows by value, and equal ones by row. A radix sort, since the JDK's sorts can neither carry the rows along
 * without boxing them nor be stopped.
 */
public final class RowSort {

    private static final int DIGIT_BITS = 11;
    private static final int DIGITS = 1 << DIGIT_BITS;

    private final RowChunks chunks;
    private long[] keys;
    private int[] rows;
    private long[] nextKeys;
    private int[] nextRows;

    private RowSort(Series series, int[] given, RowChunks chunks) {
        this.chunks = chunks;
        this.rows = given;
        this.keys = new long[given.length];
        this.nextKeys = new long[given.length];
        this.nextRows = new int[given.length];
        chunks.forEach(given.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                // Adding 0 turns -0 into 0. The flips make the unsigned order of the bits that of the numbers.
                long bits = Double.doubleToRawLongBits(series.value(given[i], 0) + 0.0);
                keys[i] = bits ^ (bits >> 63 | Long.MIN_VALUE);
            }
        });
    }

    /** Sorts rows that are given in rising order, and may overwrite them. */
    public static int[] byValue(Series series, int[] rows, RowChunks chunks) {
        if (series.columnCount() > 1 || !series.symbols(0).isEmpty()) {
            throw new InvalidDataException("sort needs a single numeric column, found "
                    + (series.columnCount() > 1 ? series.columnCount() + " columns" : "text") + "; choose one");
        }
        RowSort sort = new RowSort(series, rows, chunks);
        for (int shift = 0; shift < Long.SIZE; shift += DIGIT_BITS) {
            sort.byDigit(shift);
        }
        return sort.rows;
    }

    private void byDigit(int shift) {
        long[] oldKeys = keys;
        int[] oldRows = rows;
        int[] places = new int[DIGITS + 1];
        chunks.forEach(oldKeys.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                places[digit(oldKeys[i], shift) + 1]++;
            }
        });
        if (places[digit(oldKeys[0], shift) + 1] == oldKeys.length) {
            return;
        }
        for (int digit = 1; digit < DIGITS; digit++) {
            places[digit] += places[digit - 1];
        }
        keys = nextKeys;
        rows = nextRows;
        chunks.forEach(oldKeys.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                int place = places[digit(oldKeys[i], shift)]++;
                keys[place] = oldKeys[i];
                rows[place] = oldRows[i];
            }
        });
        nextKeys = oldKeys;
        nextRows = oldRows;
    }

    private static int digit(long key, int shift) {
        return (int) (key >>> shift) & (DIGITS - 1);
    }
}
