package dev.cleave.penalties;

import dev.cleave.api.Options;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.api.Workers;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.column.RowByRow;
import dev.cleave.penalties.combine.Descriptions;
import dev.cleave.penalties.order.Extremes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** The largest deviation from the middle of the segment's range, in any column. A split can raise its sum. */
public final class LInfinity extends BuiltIn {

    public LInfinity() {
        super("linf", "half the range, the largest error of one level: compression within a tolerance");
    }

    @Override
    public boolean acceptsWeights() {
        return false;
    }

    @Override
    public SegmentCost bind(Series series, Options options, Workers workers) {
        Checks checks = check(series, workers)
                .summable()
                .fitsInMemory(Extremes.bytesPerRow(series.size()) * series.columnCount(), 2);
        List<Column> columns = checks.columns();
        return new Cost(Column.map(columns, j -> new Extremes(columns.get(j))).toArray(new Extremes[0]));
    }

    private record Cost(Extremes[] columns) implements SegmentCost {

        @Override
        public double cost(int from, int to) {
            double widest = 0;
            for (int j = 0; from < to && j < columns.length; j++) {
                widest = Math.max(widest, columns[j].max(from, to) - columns[j].min(from, to));
            }
            return widest / 2;
        }

        @Override
        public double callWeight(int rows) {
            return 1.3 * columns.length;
        }

        @Override
        public boolean keepsRunsWhole() {
            return true;
        }

        @Override
        public Map<String, Object> describe(int from, int to, int column) {
            Map<String, Object> description =
                    Descriptions.of("midrange", midrange(from, to, column), "min", columns[column].min(from, to));
            description.put("max", columns[column].max(from, to));
            return description;
        }

        @Override
        public Optional<IntToDoubleFunction> fit(int from, int to, int column) {
            return Descriptions.level(midrange(from, to, column));
        }

        private double midrange(int from, int to, int column) {
            return RowByRow.between(columns[column].min(from, to), columns[column].max(from, to));
        }
    }
}
