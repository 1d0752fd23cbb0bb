package dev.cleave.penalties;

import dev.cleave.api.Options;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.api.Workers;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.combine.ColumnSum;
import dev.cleave.penalties.combine.Descriptions;
import dev.cleave.penalties.combine.FillValueSplit;
import dev.cleave.penalties.leastsquares.LeastSquares;
import dev.cleave.penalties.scatter.Moments;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** The squared residuals from the segment's least-squares line over time, or over the row number without one. */
public final class Linear extends BuiltIn {

    public Linear() {
        super("linear", "squared residuals from a straight line over time: changes in trend");
    }

    @Override
    public SegmentCost bind(Series series, Options options, Workers workers) {
        Checks checks = check(series, workers)
                .squarable()
                .fitsInMemory(Moments.bytesPerRow(2) * series.columnCount(), Moments.channels(2));
        List<Column> columns = checks.columns();
        Column times = columns.get(0).with(series::time);
        checks.squarable("the time column", times);
        return ColumnSum.of(columns, j -> FillValueSplit.bind(List.of(times, columns.get(j)), Cost::new));
    }

    private static final class Cost extends LeastSquares {

        Cost(List<Column> timesAndValues) {
            super(timesAndValues, 0);
        }

        @Override
        public Map<String, Object> describe(int from, int to, int column) {
            Model line = model(from, to);
            Map<String, Object> description = Descriptions.of("slope", line.slopes()[0], "first", line.at(from));
            description.put("last", line.at(to - 1));
            description.put("mean", line.mean());
            return description;
        }

        @Override
        public Optional<IntToDoubleFunction> fit(int from, int to, int column) {
            return Optional.of(model(from, to)::at);
        }
    }
}
