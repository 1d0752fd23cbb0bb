package dev.cleave.engine.rows;

import dev.cleave.api.Series;
import java.time.LocalDate;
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

    private static final double DAY = 86_400;

    /** The mean month, in seconds. */
    public static final double MONTH = 365.2425 / 12 * DAY;

    /** The days at the end of a month that count from its end, as a closing of the books does. */
    private static final int LAST_DAYS = 3;

    private final Series series;
    private final double @Nullable [] positions;
    private final double span;
    private final double step;

    private Clock(Series series, double @Nullable [] positions, double span, double step) {
        this.series = series;
        this.positions = positions;
        this.span = span;
        this.step = step;
    }

    /** Reads a series' times. Without times, or with times that mostly repeat or fall, each row is a slot. */
    public static Clock of(Series series) {
        int rows = series.size();
        double usual = series.hasTimes() && rows > 1 ? usualStep(series) : 0;
        if (usual <= 0 || !Double.isFinite(usual)) {
            return new Clock(series, null, rows, Double.NaN);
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
            return new Clock(series, null, rows, length / (rows - 1));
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
        return new Clock(series, positions, most - least + 1, step);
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

    /** Returns a slot with a row's phase in a season. That of a month goes by the day of the month, however long it is. */
    public double position(int row, double period) {
        if (!(Math.abs(period * step - MONTH) < 1e-6 * MONTH && step <= DAY && Math.abs(series.time(row)) < 1e15)) {
            return position(row);
        }
        double days = series.time(row) / DAY;
        LocalDate date = LocalDate.ofEpochDay((long) Math.floor(days));
        int left = date.lengthOfMonth() - date.getDayOfMonth();
        return ((left < LAST_DAYS ? 30 - left : date.getDayOfMonth() - 1) + days - Math.floor(days)) / 31 * period;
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
