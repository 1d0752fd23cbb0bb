package dev.cleave.penalties;

import dev.cleave.api.Options;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.combine.ColumnSum;
import dev.cleave.penalties.combine.FillValueSplit;
import dev.cleave.penalties.leastsquares.LeastSquares;
import dev.cleave.penalties.leastsquares.Line;
import dev.cleave.penalties.scatter.Moments;
import java.util.List;

/** The squared residuals from the segment's least-squares line over time, or over the row number without one. */
public final class Linear extends BuiltIn {

    public Linear() {
        super("linear", "squared residuals from a straight line over time: changes in trend");
    }

    @Override
    public SegmentCost bind(Series series, Options options) {
        Checks checks = check(series)
                .squarable()
                .fitsInMemory(LeastSquares.bytesPerRow(2) * series.columnCount(), Moments.channels(2));
        List<Column> columns = checks.columns();
        Column times = columns.get(0).with(series::time);
        checks.squarable("the time column", times);
        return ColumnSum.of(
                columns.size(),
                j -> FillValueSplit.bind(List.of(times, columns.get(j)), pair -> new Line(pair.get(0), pair.get(1))));
    }
}
