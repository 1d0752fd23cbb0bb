package dev.cleave.penalties;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Options;
import dev.cleave.api.Parameter;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.api.Workers;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.combine.ColumnSum;
import dev.cleave.penalties.combine.FillValueSplit;
import dev.cleave.penalties.likelihood.Covariance;
import dev.cleave.penalties.likelihood.JointVariances;
import dev.cleave.penalties.likelihood.Variance;
import dev.cleave.penalties.scatter.Moments;
import dev.cleave.penalties.squares.Squares;
import dev.cleave.penalties.sums.PrefixSums;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Twice the negative Gaussian log-likelihood under the segment's own mean and variance, less that of a perfect fit. A
 * floor under the variance keeps a constant stretch from being infinitely likely.
 */
public final class Gaussian extends BuiltIn {

    // These keep the inverse of a floor, and a variance counted in floors, within the range of a double.
    private static final double LEAST_FLOOR = 1e-300;
    private static final double WIDEST_RATIO = 1e300;

    /** The median of so many steps is within a few percent of that of all. */
    private static final int SAMPLES = 4096;

    /** The floor's share of the square of a typical step: noise a hundred times quieter counts as none. */
    private static final double QUIETEST = 1e-4;

    private static final Parameter<Double> MIN_VARIANCE = Parameter.number(
                    "min-variance", "the floor under a segment's variance; by default from each column's steps")
            .above(0);
    private static final Parameter<String> COVARIANCE = Parameter.text(
                    "covariance", "full also finds changes in the correlation between columns", "diagonal", "full")
            .withDefault("diagonal");

    public Gaussian() {
        super("gaussian", "Gaussian log-likelihood: changes in level or in variance", MIN_VARIANCE, COVARIANCE);
    }

    @Override
    public SegmentCost bind(Series series, Options options, Workers workers) {
        int count = series.columnCount();
        Checks checks = check(series, workers).squarable();
        List<Column> columns = checks.columns();
        double[] floors =
                Column.map(columns, j -> options.find(MIN_VARIANCE).orElseGet(() -> defaultFloor(columns.get(j))))
                        .stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray();
        for (int j = 0; j < count; j++) {
            Column column = columns.get(j);
            double least = Math.max(LEAST_FLOOR, column.reach() * column.reach() / WIDEST_RATIO);
            if (floors[j] < least) {
                throw new InvalidDataException("the variance of " + checks.name(j) + " in floors of " + floors[j]
                        + " overflows: set min-variance to " + 2 * least + " or more");
            }
        }
        if (count > 1 && options.get(COVARIANCE).equals("full")) {
            checks.fitsInMemory(Moments.bytesPerRow(count), Moments.channels(count));
            List<String> names =
                    IntStream.range(0, count).mapToObj(series::columnName).toList();
            return FillValueSplit.bind(columns, all -> new Covariance(all, names, floors));
        }
        if (count >= JointVariances.FEWEST_COLUMNS && !series.hasWeights() && !FillValueSplit.isNeeded(columns)) {
            checks.fitsInMemory(
                    (double) PrefixSums.BYTES * JointVariances.CHANNELS * count,
                    (double) JointVariances.CHANNELS * count);
            return new JointVariances(columns, floors);
        }
        checks.fitsInMemory(Squares.bytesPerRow(1, series.hasWeights()) * count, 3);
        return ColumnSum.of(
                columns, j -> FillValueSplit.bind(List.of(columns.get(j)), one -> new Variance(one.get(0), floors[j])));
    }

    /** The variance of rounding to the smallest step between neighbours, or a share of a typical step's if more. */
    static double defaultFloor(Column column) {
        double smallest = Double.POSITIVE_INFINITY;
        long steps = 0;
        for (int row = 1; row < column.size(); row++) {
            double step = step(column, row);
            if (step > 0) {
                steps++;
                smallest = step < smallest ? step : smallest;
            }
        }
        if (steps == 0) {
            return 1;
        }
        double[] sample = new double[(int) Math.min(steps, SAMPLES)];
        int taken = 0;
        for (int row = 1, seen = 0; taken < sample.length; row++) {
            if (step(column, row) > 0 && (long) seen++ * sample.length >= taken * steps) {
                sample[taken++] = step(column, row);
            }
        }
        Arrays.sort(sample);
        double typical = sample[(sample.length - 1) / 2];
        return Math.max(LEAST_FLOOR, Math.max(smallest * smallest / 12, QUIETEST * typical * typical));
    }

    private static double step(Column column, int row) {
        return Math.abs(column.value(row) - column.value(row - 1));
    }
}
