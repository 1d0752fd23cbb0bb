package dev.cleave.engine.bind;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Law;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.engine.rows.PresentCells;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;

/**
 * The cost of a series in which rows lack some cells: the sum over the columns, each bound to the cells that it has. Every
 * law carries over, since a range of rows is a range of each column's cells.
 */
final class PartialColumns implements SegmentCost {

    private final SegmentCost[] costs;

    /** For each column and row, the number of cells before that row. */
    private final int[][] ranks;

    /** Binds each column on its own. */
    PartialColumns(Series series, Function<Series, SegmentCost> bind) {
        this.costs = new SegmentCost[series.columnCount()];
        this.ranks = new int[costs.length][series.size() + 1];
        for (int column = 0; column < costs.length; column++) {
            PresentCells cells = new PresentCells(series, column);
            try {
                costs[column] = bind.apply(cells.alone());
            } catch (InvalidDataException refused) {
                throw refused.row().isPresent()
                        ? new InvalidDataException(cells.row(refused.row().getAsInt()), refused.reason())
                        : refused;
            }
            for (int row = 0; row < series.size(); row++) {
                ranks[column][row + 1] = ranks[column][row] + (Double.isNaN(series.value(row, column)) ? 0 : 1);
            }
        }
    }

    @Override
    public double cost(int from, int to) {
        double sum = 0;
        for (int column = 0; column < costs.length; column++) {
            sum += costs[column].cost(ranks[column][from], ranks[column][to]);
        }
        return sum;
    }

    @Override
    public double accurateCost(int from, int to) {
        double sum = 0;
        for (int column = 0; column < costs.length; column++) {
            sum += costs[column].accurateCost(ranks[column][from], ranks[column][to]);
        }
        return sum;
    }

    /** The weakest of the columns' laws. */
    @Override
    public Optional<Law> law() {
        Optional<Law> weakest = costs[0].law();
        for (SegmentCost cost : costs) {
            weakest = weakest.flatMap(known -> cost.law().map(own -> own.implies(known) ? known : own));
        }
        return weakest;
    }

    @Override
    public double callWeight(int rows) {
        return Arrays.stream(costs).mapToDouble(cost -> cost.callWeight(rows)).sum();
    }

    @Override
    public OptionalInt degreesOfFreedom() {
        return OptionalInt.of(Arrays.stream(costs)
                .mapToInt(cost -> cost.degreesOfFreedom().orElse(1))
                .sum());
    }

    @Override
    public Map<String, Object> describe(int from, int to, int column) {
        int[] rank = ranks[column];
        return rank[from] == rank[to] ? Map.of() : costs[column].describe(rank[from], rank[to], 0);
    }

    /** A row that lacks the cell gets the fit of the next that has it, or of the segment's last. */
    @Override
    public Optional<IntToDoubleFunction> fit(int from, int to, int column) {
        int[] rank = ranks[column];
        return rank[from] == rank[to]
                ? Optional.empty()
                : costs[column]
                        .fit(rank[from], rank[to], 0)
                        .map(curve -> row -> curve.applyAsDouble(Math.min(rank[row], rank[to] - 1)));
    }
}
