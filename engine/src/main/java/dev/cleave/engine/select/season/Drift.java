package dev.cleave.engine.select.season;

import java.util.Arrays;

/** The slow part of a column: a moving mean over one period, which holds none of the season, and stops at each change. */
final class Drift {

    private Drift() {}

    /** Returns the drift at each cell. The boundaries count cells. */
    static double[] of(double[] values, int[] boundaries, int window) {
        double[] drift = new double[values.length];
        for (int i = 1; i < boundaries.length; i++) {
            if (boundaries[i] > boundaries[i - 1]) {
                fill(
                        values,
                        boundaries[i - 1],
                        boundaries[i],
                        Math.min(window, boundaries[i] - boundaries[i - 1]),
                        drift);
            }
        }
        return drift;
    }

    private static void fill(double[] values, int from, int to, int window, double[] drift) {
        double origin = values[from];
        double sum = 0;
        for (int cell = from; cell < from + window; cell++) {
            sum += values[cell] - origin;
        }
        int first = from + window / 2;
        int last = to - window + window / 2;
        drift[first] = origin + sum / window;
        for (int cell = first + 1; cell <= last; cell++) {
            sum += values[cell - window / 2 + window - 1] - values[cell - window / 2 - 1];
            drift[cell] = origin + sum / window;
        }
        Arrays.fill(drift, from, first, drift[first]);
        Arrays.fill(drift, last, to, drift[last]);
    }
}
