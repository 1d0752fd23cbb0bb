package dev.cleave.penalties.combine;

import dev.cleave.api.Law;
import dev.cleave.api.SegmentCost;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.column.RowSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;

/**
 * Keeps a cost quick on data with fill values. One value of 1e20 swamps the prefix sums, which sends every ordinary
 * range down a slow path. So the cost is bound twice, once without such values, and each range uses the one that suits.
 */
public final class FillValueSplit implements SegmentCost {

    private final SegmentCost whole;
    private final SegmentCost ordinary;
    private final RowSet fillRows;

    private FillValueSplit(SegmentCost whole, SegmentCost ordinary, RowSet fillRows) {
        this.whole = whole;
        this.ordinary = ordinary;
        this.fillRows = fillRows;
    }

    /** Binds a cost that depends on nothing but the rows of its range. */
    public static SegmentCost bind(List<Column> columns, Function<List<Column>, SegmentCost> binder) {
        if (!isNeeded(columns)) {
            return binder.apply(columns);
        }
        List<Column> filled = columns.stream().filter(Column::hasFillValues).toList();
        RowSet rows =
                RowSet.of(columns.get(0).size(), row -> filled.stream().anyMatch(column -> column.isFillValue(row)));
        return new FillValueSplit(
                binder.apply(columns),
                binder.apply(
                        columns.stream().map(FillValueSplit::withoutFillValues).toList()),
                rows);
    }

    /** Binds such a cost to each column, and adds them up. */
    public static SegmentCost bindEach(List<Column> columns, Function<Column, SegmentCost> binder) {
        return ColumnSum.of(columns, j -> bind(List.of(columns.get(j)), one -> binder.apply(one.get(0))));
    }

    public static boolean isNeeded(List<Column> columns) {
        for (Column column : columns) {
            if (column.hasFillValues()) {
                return true;
            }
        }
        return false;
    }

    private static Column withoutFillValues(Column column) {
        return column.hasFillValues()
                ? column.with(row -> column.isFillValue(row) ? column.centre() : column.value(row))
                : column;
    }

    private SegmentCost costFor(int from, int to) {
        return fillRows.hasAny(from, to) ? whole : ordinary;
    }

    @Override
    public double cost(int from, int to) {
        return costFor(from, to).cost(from, to);
    }

    @Override
    public double accurateCost(int from, int to) {
        return costFor(from, to).accurateCost(from, to);
    }

    @Override
    public double callWeight(int rows) {
        return ordinary.callWeight(rows) + 0.5;
    }

    @Override
    public boolean keepsRunsWhole() {
        return whole.keepsRunsWhole();
    }

    @Override
    public Optional<IntToDoubleFunction> squaresOf() {
        return whole.squaresOf();
    }

    @Override
    public Optional<Law> law() {
        return whole.law();
    }

    @Override
    public OptionalInt degreesOfFreedom() {
        return whole.degreesOfFreedom();
    }

    @Override
    public Map<String, Object> describe(int from, int to, int column) {
        return costFor(from, to).describe(from, to, column);
    }

    @Override
    public Optional<IntToDoubleFunction> fit(int from, int to, int column) {
        return costFor(from, to).fit(from, to, column);
    }
}
