package dev.cleave.penalties;

import dev.cleave.api.Options;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.api.Workers;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.combine.ColumnSum;
import dev.cleave.penalties.combine.FillValueSplit;
import dev.cleave.penalties.leastsquares.Line;
import dev.cleave.penalties.likelihood.LineVariance;
import java.util.List;

/** {@link Gaussian} about the segment's own least-squares line over time, in place of its mean. */
public final class GaussianLinear extends BuiltIn {

    public GaussianLinear() {
        super(
                "gaussian-linear",
                "Gaussian log-likelihood about a line: changes in trend or in variance",
                VarianceFloors.MIN_VARIANCE);
    }

    @Override
    public boolean addsOverColumns(Options options) {
        return true;
    }

    @Override
    public SegmentCost bind(Series series, Options options, Workers workers) {
        Checks checks = check(series, workers).squarable();
        Column times = checks.timesForLines();
        List<Column> columns = checks.columns();
        double[] floors = VarianceFloors.of(checks, options, column -> VarianceFloors.aboutLine(times, column));
        return ColumnSum.of(
                columns,
                j -> FillValueSplit.bind(
                        List.of(times, columns.get(j)), pair -> new LineVariance(new Line(pair), floors[j])));
    }
}
