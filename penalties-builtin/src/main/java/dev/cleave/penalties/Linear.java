package dev.cleave.penalties;

import dev.cleave.api.Options;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.api.Workers;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.combine.ColumnSum;
import dev.cleave.penalties.combine.FillValueSplit;
import dev.cleave.penalties.joined.JoinableLines;
import dev.cleave.penalties.leastsquares.Line;
import java.util.List;

/** The squared residuals from the segment's least-squares line over time, or over the row number without one. */
public final class Linear extends BuiltIn {

    public Linear() {
        super("linear", "squared residuals from a straight line over time: changes in trend");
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
        SegmentCost lines = ColumnSum.of(columns, j -> FillValueSplit.bind(List.of(times, columns.get(j)), Line::new));
        return new JoinableLines(lines, series);
    }
}
