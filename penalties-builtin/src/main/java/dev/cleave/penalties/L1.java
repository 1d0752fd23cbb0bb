package dev.cleave.penalties;

import dev.cleave.api.Law;
import dev.cleave.api.Options;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.api.Workers;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.column.RowByRow;
import dev.cleave.penalties.combine.Descriptions;
import dev.cleave.penalties.combine.FillValueSplit;
import dev.cleave.penalties.combine.LeastLoss;
import dev.cleave.penalties.order.Medians;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** The sum of absolute deviations from the segment's median. */
public final class L1 extends BuiltIn {

    public L1() {
        super("l1", "absolute deviations from the median: changes in level, despite outliers");
    }

    @Override
    public boolean addsOverColumns(Options options) {
        return true;
    }

    @Override
    public SegmentCost bind(Series series, Options options, Workers workers) {
        Checks checks = check(series, workers)
                .summable()
                .fitsInMemory(Medians.bytesPerRow(series.size(), series.hasWeights()) * series.columnCount(), 2);
        return FillValueSplit.bindEach(checks.columns(), Cost::new);
    }

    private record Cost(Column column, Medians medians, Optional<Law> law) implements LeastLoss {

        Cost(Column column) {
            this(column, Medians.of(column), Optional.of(column.isSorted() ? Law.CONCAVE : Law.SUPERADDITIVE));
        }

        @Override
        public double cost(int from, int to) {
            return medians.distances(from, to);
        }

        @Override
        public void costsEndingAt(int[] starts, int first, int limit, int to, double[] costs) {
            medians.distances(starts, first, limit, to, costs);
        }

        @Override
        public void costsStartingAt(int[] ends, int first, int limit, int from, double[] costs) {
            medians.distances(ends, first, limit, from, costs);
        }

        @Override
        public double accurateCost(int from, int to) {
            return from == to ? 0 : RowByRow.distances(column, from, to, medians.median(from, to));
        }

        @Override
        public double callWeight(int rows) {
            return medians.callWeight(rows);
        }

        @Override
        public Map<String, Object> describe(int from, int to, int index) {
            return Map.of("median", medians.median(from, to));
        }

        @Override
        public Optional<IntToDoubleFunction> fit(int from, int to, int index) {
            return Descriptions.level(medians.median(from, to));
        }
    }
}
