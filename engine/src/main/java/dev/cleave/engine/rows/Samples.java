package dev.cleave.engine.rows;

import java.util.function.IntToDoubleFunction;

/** Takes samples of rows that one more row does not move, so that an estimate stays put as a series grows. */
public final class Samples {
    private Samples() {}

    /** Returns the values of at most so many rows: one from each run of equal length, at no fixed phase of a cycle. */
    public static double[] of(int rows, int most, IntToDoubleFunction value) {
        int bits = rows <= most ? 0 : Integer.SIZE - Integer.numberOfLeadingZeros((rows - 1) / most);
        return SeriesCopy.gather(
                rows >> bits,
                run -> value.applyAsDouble(bits == 0 ? run : (run << bits) + ((run * 0x9E3779B9) >>> -bits)));
    }

    /** Returns the value that a share of such a sample lies below; 0 without any rows. */
    public static double quantile(int rows, int most, double share, IntToDoubleFunction value) {
        double[] sample = of(rows, most, value);

        return sample.length == 0 ? 0 : Medians.ranked(sample, (int) (share * (sample.length - 1)));
    }
}
