package dev.cleave.engine.shift;

import dev.cleave.api.Series;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Gathers the points on which each change is tested.
 *
 * @param values by row; NaN where there is none
 */
record Windows(Series series, int[] boundaries, IntToDoubleFunction values, boolean lines) {

    /** Longer segments are averaged in blocks, until the shorter side has fewer than twice this many. */
    private static final int BLOCKS = 200;

    /** The longer side gives at most this many points, those nearest to the change. */
    private static final int MOST_POINTS = 2000;

    /** A window is topped up to this many points with residuals of the segments around it. */
    private static final int ENOUGH_POINTS = 48;

    /** The test of the change that starts a segment. */
    SplitTest around(int segment) {
        int at = boundaries[segment];
        int block = Math.max(1, Math.min(at - boundaries[segment - 1], boundaries[segment + 1] - at) / BLOCKS);
        int before = Math.min(MOST_POINTS, (at - boundaries[segment - 1]) / block);
        int after = Math.min(MOST_POINTS, (boundaries[segment + 1] - at) / block);
        double[] times = new double[before + after];
        double[] means = new double[before + after];
        int count = 0;
        int split = 0;
        for (int point = -before; point < after; point++) {
            int from = at + point * block;
            means[count] = mean(from, from + block);
            times[count] = series.time(from) / 2 + series.time(from + block - 1) / 2;
            count += Double.isNaN(means[count]) ? 0 : 1;
            split = point < 0 ? count : split;
        }
        return new SplitTest(
                Arrays.copyOf(times, count),
                Arrays.copyOf(means, count),
                split,
                nearby(segment, ENOUGH_POINTS - count),
                lines);
    }

    private double mean(int from, int to) {
        double sum = 0;
        int count = 0;
        for (int row = from; row < to; row++) {
            double value = values.applyAsDouble(row);
            if (!Double.isNaN(value)) {
                sum += value / (to - from);
                count++;
            }
        }
        return sum * ((double) (to - from) / count);
    }

    private double[] nearby(int segment, int wanted) {
        DoubleStream.Builder residuals = DoubleStream.builder();
        int left = wanted;
        for (int step = 1; left > 0 && step <= ENOUGH_POINTS; step++) {
            if (segment - step > 0) {
                int to = boundaries[segment - step];
                left -= addResiduals(Math.max(boundaries[segment - step - 1], to - left), to, residuals);
            }
            if (segment + step + 1 < boundaries.length) {
                int from = boundaries[segment + step];
                left -= addResiduals(from, Math.min(boundaries[segment + step + 1], from + left), residuals);
            }
        }
        return residuals.build().toArray();
    }

    /** Returns how many it added. They are enlarged for what the fit has taken from them. */
    private int addResiduals(int from, int to, DoubleStream.Builder residuals) {
        int[] rows = IntStream.range(from, to)
                .filter(row -> !Double.isNaN(values.applyAsDouble(row)))
                .toArray();
        int degrees = rows.length - (lines ? 2 : 1);
        if (degrees < 1) {
            return 0;
        }
        Line fit =
                Line.fit(i -> series.time(rows[i]), i -> values.applyAsDouble(rows[i]), i -> 1, 0, rows.length, lines);
        for (int row : rows) {
            residuals.add(
                    (values.applyAsDouble(row) - fit.at(series.time(row))) * Math.sqrt((double) rows.length / degrees));
        }
        return rows.length;
    }
}
