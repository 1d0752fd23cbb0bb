package dev.cleave.engine.rows;

import dev.cleave.api.Series;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Places rows in time, in <i>slots</i>: the usual step from one row to the next. A gap takes up slots, so a season keeps
 * its phase across it. Steps that are nearly whole, such as months, count as whole.
 */
public final class Clock {

    private static final int SAMPLE = 1024;

    /** February is 10% shorter than the usual month. */
    private static final double NEARLY_WHOLE = 0.15;

    private final double @Nullable [] positions;
    private final double span;
    private final double step;

    private Clock(double @Nullable [] positions, double span, double step) {
        this.positions = positions;
        this.span = span;
        this.step = step;
    }

    /** Reads a series' times. Without times, or with times that mostly repeat or fall, each row is a slot. */
    public static Clock of(Series series) {
        int rows = series.size();
        double usual = series.hasTimes() && rows > 1 ? usualStep(series) : 0;
        if (usual <= 0 || !Double.isFinite(usual)) {
            return new Clock(null, rows, Double.NaN);
        }
        int uneven = 0;
        boolean single = true;
        for (int row = 1; row < rows; row++) {
            double slots = (series.time(row) - series.time(row - 1)) / usual;
            uneven += Math.abs(slots - Math.rint(slots)) > NEARLY_WHOLE * Math.max(1, slots) ? 1 : 0;
            single &= Math.abs(slots - 1) <= NEARLY_WHOLE;
        }
        double length = series.time(rows - 1) - series.time(0);
        if (single) {
            return new Clock(null, rows, length / (rows - 1));
        }
        double[] positions = new double[rows];
        for (int row = 1; row < rows; row++) {
            double slots = (series.time(row) - series.time(row - 1)) / usual;
            positions[row] = positions[row - 1] + (uneven > 0 ? slots : Math.rint(slots));
        }
        double least = Arrays.stream(positions).min().orElseThrow();
        double most = Arrays.stream(positions).max().orElseThrow();
        double step = uneven > 0 || positions[rows - 1] == 0 ? usual : length / positions[rows - 1];
        Arrays.setAll(positions, row -> positions[row] - least);
        return new Clock(positions, most - least + 1, step);
    }

    private static double usualStep(Series series) {
        int places = series.size() - 1;
        double[] steps = SeriesCopy.gather(Math.min(SAMPLE, places), i -> {
            int row = (int) ((long) i * places / Math.min(SAMPLE, places));
            return series.time(row + 1) - series.time(row);
        });
        Arrays.sort(steps);
        return steps[(steps.length - 1) / 2];
    }

    /** Returns a row's slot, from 0. */
    public double position(int row) {
        return positions == null ? row : positions[row];
    }

    /** Returns the number of slots from the first row to the last. */
    public double span() {
        return span;
    }

    /** Returns the time that a slot takes, or NaN if the slots are merely the rows. */
    public double step() {
        return step;
    }
}
