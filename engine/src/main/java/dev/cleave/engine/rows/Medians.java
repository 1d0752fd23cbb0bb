package dev.cleave.engine.rows;

import java.util.Arrays;

/** The middle of some values. */
public final class Medians {

    private Medians() {}

    /** Sorts the values, and gives NaN if there are none. */
    public static double of(double[] values) {
        Arrays.sort(values);
        int count = values.length;
        return count == 0 ? Double.NaN : values[(count - 1) / 2] / 2 + values[count / 2] / 2;
    }
}
