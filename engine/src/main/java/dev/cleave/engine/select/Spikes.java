package dev.cleave.engine.select;

import dev.cleave.api.Progress;
import dev.cleave.api.Series;
import dev.cleave.engine.rows.StepNoise;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;

/**
 * Replaces spikes by the median of the rows around them (a Hampel filter). Under least squares one spike can outweigh
 * every real change. A spike is a run too short to be a segment, and further from its surroundings than Gaussian noise
 * gets in a series of this length.
 */
public final class Spikes {

    /** The steps on each side that tell how noisy a row's surroundings are. */
    private static final int SURROUNDINGS = 12;

    /** A series without its spikes, and the rows that held them. */
    public record Cleaned(Series series, BitSet rows) {}

    private final Series series;
    private final int column;
    private final int longest;
    private final double deviations;

    private Spikes(Series series, int column, int longest) {
        this.series = series;
        this.column = column;
        this.longest = longest;
        this.deviations = Math.sqrt(2 * Math.log(series.size())) + 1;
    }

    /** Cleans a numeric series of spikes up to the given length. Without any, the series itself comes back. */
    public static Cleaned remove(Series series, int longest, Progress progress) {
        BitSet rows = new BitSet();
        double[][] columns = new double[series.columnCount()][0];
        for (int column = 0; longest > 0 && series.size() > 2 * longest && column < columns.length; column++) {
            columns[column] = new Spikes(series, column, longest).replace(rows, progress);
        }
        if (rows.isEmpty()) {
            return new Cleaned(series, rows);
        }
        Series.Builder cleaned = Series.builder();
        for (int index = 0; index < columns.length; index++) {
            int column = index;
            double[] values = columns[column];
            cleaned.column(
                    series.columnName(column),
                    values.length > 0 ? values : copy(series, row -> series.value(row, column)));
        }
        if (series.hasTimes()) {
            cleaned.times(copy(series, series::time));
        }
        if (series.hasWeights()) {
            cleaned.weights(copy(series, series::weight));
        }
        return new Cleaned(cleaned.build(), rows);
    }

    private static double[] copy(Series series, IntToDoubleFunction value) {
        double[] values = new double[series.size()];
        Arrays.setAll(values, value);
        return values;
    }

    /** The column's values with its spikes replaced, or none if it has no spikes. */
    private double[] replace(BitSet rows, Progress progress) {
        double limit = deviations * noise();
        double[] values = {};
        for (int row = 0; row < series.size(); row++) {
            if (row % 65_536 == 0) {
                progress.report(0);
            }
            int from = Math.max(0, Math.min(row - longest, series.size() - 2 * longest - 1));
            int to = from + 2 * longest + 1;
            if (!standsOut(row, from, to, limit) || isMonotone(from, to)) {
                continue;
            }
            double median = median(from, to);
            if (Math.abs(value(row) - median) > deviations * localNoise(row)) {
                if (values.length == 0) {
                    values = copy(series, this::value);
                }
                values[row] = median;
                rows.set(row);
            }
        }
        return values;
    }

    /** Whether a row is further than a limit from the median of a window, found without sorting. */
    private boolean standsOut(int row, int from, int to, double limit) {
        int below = 0;
        int above = 0;
        for (int other = from; other < to; other++) {
            double difference = value(other) - value(row);
            below += difference < -limit ? 1 : 0;
            above += difference > limit ? 1 : 0;
        }
        return Math.max(below, above) > longest;
    }

    /** At either end the window is one-sided, so steady growth is far from its median. */
    private boolean isMonotone(int from, int to) {
        boolean rising = true;
        boolean falling = true;
        for (int row = from + 1; row < to; row++) {
            rising &= value(row) > value(row - 1);
            falling &= value(row) < value(row - 1);
        }
        return rising || falling;
    }

    /** In data that is mostly constant, such as rare events, the smallest moves are the signal and not spikes. */
    private double noise() {
        return Math.max(StepNoise.overall(series, column), StepNoise.resolution(series, column) / 2);
    }

    private double localNoise(int row) {
        return StepNoise.between(
                series, column, Math.max(0, row - SURROUNDINGS), Math.min(series.size() - 1, row + SURROUNDINGS));
    }

    private double median(int from, int to) {
        double[] values = new double[to - from];
        Arrays.setAll(values, i -> value(from + i));
        Arrays.sort(values);
        return values[(values.length - 1) / 2];
    }

    private double value(int row) {
        return series.value(row, column);
    }
}
