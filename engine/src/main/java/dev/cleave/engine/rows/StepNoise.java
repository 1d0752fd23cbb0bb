package dev.cleave.engine.rows;

import java.util.Arrays;

/** Estimates the standard deviation of noise from the sizes of the steps between neighbours, which changes hardly move. */
public final class StepNoise {

    /** The median of |x - y| for two independent standard normal values: sqrt(2) times the upper quartile. */
    private static final double MEDIAN_STEP = 0.9538725524089398;

    /** The mean of the smallest nine tenths of those steps. */
    private static final double TRIMMED_STEP = 0.929;

    /** This many steps put the estimate within about 1%. */
    private static final int SAMPLE = 1 << 13;

    private StepNoise() {}

    /** Returns the deviation of Gaussian noise that has this median step. */
    public static double ofMedian(double step) {
        return step / MEDIAN_STEP;
    }

    /** Estimates by the median of the steps from the rows in a short range to their successors. */
    public static double between(PresentCells cells, int from, int to) {
        double[] steps = new double[to - from];
        Arrays.setAll(steps, i -> step(cells, from + i));
        Arrays.sort(steps);
        return ofMedian(steps[(steps.length - 1) / 2]);
    }

    /** Estimates by a trimmed mean over the whole column, which unlike the median survives many equal neighbours. */
    public static double overall(PresentCells cells) {
        int places = cells.size() - 1;
        double[] steps = new double[Math.min(SAMPLE, places)];
        Arrays.setAll(steps, i -> step(cells, (int) ((long) i * places / steps.length)));
        Arrays.sort(steps);
        int kept = Math.min(steps.length, Math.max(1, steps.length * 9 / 10));
        return Arrays.stream(steps, 0, kept).average().orElse(0) / TRIMMED_STEP;
    }

    /** Returns the smallest step that is not 0; infinite for a constant column. */
    public static double resolution(PresentCells cells) {
        double resolution = Double.POSITIVE_INFINITY;
        for (int row = 0; row < cells.size() - 1; row++) {
            double step = step(cells, row);
            resolution = step > 0 && step < resolution ? step : resolution;
        }
        return resolution;
    }

    private static double step(PresentCells cells, int row) {
        return Math.abs(cells.value(row + 1) - cells.value(row));
    }
}
