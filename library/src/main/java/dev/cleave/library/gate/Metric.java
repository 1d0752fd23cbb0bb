package dev.cleave.library.gate;

import dev.cleave.api.Series;
import dev.cleave.engine.Result;
import dev.cleave.engine.choice.Season;
import dev.cleave.engine.choice.Shift;
import dev.cleave.engine.rows.Medians;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One column as the gate sees it: a value for each <i>build</i>, which is a row that has one, without the seasons and
 * with the sign that makes higher worse.
 *
 * @param rows that of each build
 * @param sign -1 if a fall is worse
 * @param cuts the builds at which a level is known to start, rising from 0
 */
record Metric(String column, int[] rows, double[] values, int sign, int[] cuts) {

    /** Correlated noise looks quiet between the false changes that it gives, so a baseline ends only at one this sure. */
    private static final double SURE = 1e-6;

    /** In median distances from the median, which makes four deviations. */
    private static final double SPIKE = 6;

    static Metric of(Series series, Result result, int column) {
        int[] segments = result.labels();
        int[] rows = IntStream.range(0, series.size())
                .filter(row -> segments[row] >= 0 && !Double.isNaN(series.value(row, column)))
                .toArray();
        Optional<Season> season = result.season();
        double[] values = Arrays.stream(rows)
                .mapToDouble(row -> season.isPresent()
                        ? season.get().removeFrom(series.value(row, column), row, column)
                        : series.value(row, column))
                .toArray();
        Metric uncut = new Metric(series.columnName(column), rows, values, 1, new int[] {0});
        return uncut.cutAt(result.shifts().stream()
                .filter(shift -> shift.pValue() < SURE)
                .mapToInt(Shift::row)
                .map(uncut::buildAt));
    }

    /** The same with the other way as the worse one. */
    Metric reversed() {
        return new Metric(
                column, rows, Arrays.stream(values).map(value -> -value).toArray(), -sign, cuts);
    }

    Metric cutAt(IntStream builds) {
        int[] all = IntStream.concat(Arrays.stream(cuts), builds)
                .distinct()
                .sorted()
                .toArray();
        return new Metric(column, rows, values, sign, all);
    }

    int size() {
        return values.length;
    }

    /** The first build that is not before a row. */
    int buildAt(int row) {
        int found = Arrays.binarySearch(rows, row);
        return found < 0 ? -found - 1 : found;
    }

    /** The last cut that is not after a build. */
    int cutUpTo(int build) {
        int found = Arrays.binarySearch(cuts, build);
        return cuts[found < 0 ? Math.max(0, -found - 2) : found];
    }

    double[] values(int from, int to) {
        return Arrays.copyOfRange(values, from, to);
    }

    double median(int from, int to) {
        return Medians.of(values(from, to));
    }

    /** The mean of some builds without their spikes. */
    double level(int from, int to) {
        double median = median(from, to);
        double[] distances = Arrays.stream(values, from, to)
                .map(value -> Math.abs(value - median))
                .toArray();
        double far = SPIKE * median(distances);
        return Arrays.stream(values, from, to)
                .filter(value -> Math.abs(value - median) <= far)
                .average()
                .orElse(median);
    }

    static double median(double[] values) {
        return Medians.of(values.clone());
    }
}
