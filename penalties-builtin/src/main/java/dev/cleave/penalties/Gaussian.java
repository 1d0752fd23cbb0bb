package dev.cleave.penalties;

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
import java.util.List;
import java.util.stream.IntStream;

/**
 * Twice the negative Gaussian log-likelihood under the segment's own mean and variance, less that of a perfect fit. A
 * floor under the variance keeps a constant stretch from being infinitely likely.
 */
public final class Gaussian extends BuiltIn {

    private static final Parameter<String> COVARIANCE = Parameter.text(
                    "covariance", "full also finds changes in the correlation between columns", "diagonal", "full")
            .withDefault("diagonal");

    public Gaussian() {
        super(
                "gaussian",
                "Gaussian log-likelihood: changes in level or in variance",
                VarianceFloors.MIN_VARIANCE,
                COVARIANCE);
    }

    @Override
    public boolean addsOverColumns(Options options) {
        return options.get(COVARIANCE).equals("diagonal");
    }

    @Override
    public SegmentCost bind(Series series, Options options, Workers workers) {
        int count = series.columnCount();
        Checks checks = check(series, workers).squarable();
        List<Column> columns = checks.columns();
        double[] floors = VarianceFloors.of(checks, options, VarianceFloors::aboutLevel);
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
}
