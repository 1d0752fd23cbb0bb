package dev.cleave.library.gate;

import dev.cleave.api.Series;
import dev.cleave.engine.Result;
import dev.cleave.engine.choice.Season;
import dev.cleave.engine.choice.Shift;
import dev.cleave.engine.rows.Medians;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One column as the gate sees it: a value for each <i>build</i>, which is a row that has one, with the sign that makes
 * higher worse.
 *
 * @param rows that of each build
 * @param values what the tests compare: a light build is drawn towards its level, until it is no noisier than a usual one
 * @param measured the same before that
 * @param sign -1 if a fall is worse
 * @param cuts the builds at which a level is known to start, rising from 0
 */
record Metric(String column, int[] rows, double[] values, double[] measured, double[] weights, int sign, int[] cuts) {

    /** Correlated noise looks quiet between the false changes that it gives, so a baseline ends only at one this sure. */
    private static final double SURE = 1e-6;

    /** In median distances from the median, which makes four deviations. */
    private static final double SPIKE = 6;

    static Metric asRead(Series series, int column) {
        return scaled(series, column, 1);
    }

    static Metric scaled(Series series, int column, double factor) {
        return uncut(series, column, row -> true, row -> factor * series.value(row, column));
    }

    /** Takes the rows and the surest changes of a result, and takes off any season that is given. */
    static Metric of(Series series, Result result, int column, Optional<Season> season) {
        int[] segments = result.labels();
        Metric uncut = uncut(
                series,
                column,
                row -> segments[row] >= 0,
                row -> season.isPresent()
                        ? season.get().removeFrom(series.value(row, column), row, column)
                        : series.value(row, column));
        Metric cut = uncut.cutAt(result.shifts().stream()
                .filter(shift -> shift.pValue() < SURE)
                .mapToInt(Shift::row)
                .map(uncut::buildAt));
        return series.hasWeights() ? cut.evened(cut::levelAfterCut, cut) : cut;
    }

    private static Metric uncut(Series series, int column, IntPredicate isUsed, IntToDoubleFunction value) {
        int[] rows = IntStream.range(0, series.size())
                .filter(row -> isUsed.test(row) && series.weight(row) > 0 && !Double.isNaN(series.value(row, column)))
                .toArray();
        double[] values = Arrays.stream(rows).mapToDouble(value).toArray();
        double[] weights = Arrays.stream(rows).mapToDouble(series::weight).toArray();
        return new Metric(series.columnName(column), rows, values, values, weights, 1, new int[] {0});
    }

    /**
     * Draws the builds that are lighter than is usual in a history towards a level. Heavier ones stay, since not all
     * noise shrinks with the weight.
     *
     * @param levels by the index of the cut
     */
    Metric evened(IntToDoubleFunction levels, Metric history) {
        double usual = median(history.weights);
        double[] even = measured.clone();
        for (int cut = 0; cut < cuts.length; cut++) {
            double level = levels.applyAsDouble(cut);
            for (int build = cuts[cut]; build < endAfterCut(cut); build++) {
                if (weights[build] < usual) {
                    even[build] = level + (measured[build] - level) * Math.sqrt(weights[build] / usual);
                }
            }
        }
        return new Metric(column, rows, even, measured, weights, sign, cuts);
    }

    /** The same with the other way as the worse one. */
    Metric reversed() {
        return new Metric(column, rows, negated(values), negated(measured), weights, -sign, cuts);
    }

    Metric cutAt(IntStream builds) {
        int[] all = IntStream.concat(Arrays.stream(cuts), builds)
                .distinct()
                .sorted()
                .toArray();
        return new Metric(column, rows, values, measured, weights, sign, all);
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

    /** The weighted mean of some builds without their spikes. */
    double level(int from, int to) {
        double median = median(from, to);
        double[] distances = Arrays.stream(values, from, to)
                .map(value -> Math.abs(value - median))
                .toArray();
        double far = SPIKE * median(distances);
        return mean(IntStream.range(from, to).filter(build -> distances[build - from] <= far));
    }

    /** What the repeats of one run measured: their median or, if some count for more, their weighted mean. */
    double ofRepeats() {
        return Arrays.stream(weights).distinct().count() > 1 ? mean(IntStream.range(0, size())) : median(measured);
    }

    static double median(double[] values) {
        return Medians.of(values.clone());
    }

    private double mean(IntStream builds) {
        int[] kept = builds.toArray();
        return Arrays.stream(kept)
                        .mapToDouble(build -> weights[build] * measured[build])
                        .sum()
                / Arrays.stream(kept).mapToDouble(build -> weights[build]).sum();
    }

    private double levelAfterCut(int cut) {
        return level(cuts[cut], endAfterCut(cut));
    }

    private int endAfterCut(int cut) {
        return cut + 1 < cuts.length ? cuts[cut + 1] : size();
    }

    private static double[] negated(double[] values) {
        return Arrays.stream(values).map(value -> -value).toArray();
    }
}
