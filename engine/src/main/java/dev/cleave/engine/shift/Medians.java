package dev.cleave.engine.shift;

import java.util.Arrays;

/** The middle of some values. */
final class Medians {

    private Medians() {}

    /** Sorts the values, and gives NaN if there are none. */
    static double of(double[] values) {
        Arrays.sort(values);
        int count = values.length;
        return count == 0 ? Double.NaN : values[(count - 1) / 2] / 2 + values[count / 2] / 2;
    }
}
