package dev.cleave.penalties.squares;

import dev.cleave.penalties.arithmetic.DoubleDouble;
import dev.cleave.penalties.arithmetic.Rounding;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.column.RowByRow;
import dev.cleave.penalties.combine.Descriptions;
import dev.cleave.penalties.combine.LeastLoss;
import dev.cleave.penalties.scatter.ExactMoments;
import dev.cleave.penalties.scatter.Scatter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;

/**
 * The squared deviations of combinations of the columns. The combinations are rounded to doubles; a range so quiet
 * that this could matter is computed from the columns themselves.
 */
public final class WhitenedSquares implements LeastLoss {

    /** Up to this many rows, reading them is quicker than exact arithmetic. */
    private static final int SHORT = 256;

    private final List<Column> columns;
    private final List<double[]> combinations;
    private final Squares squares;
    private final ExactMoments exact;
    private final double trustedPerWeight;

    public WhitenedSquares(List<Column> columns, List<double[]> combinations) {
        this.columns = columns;
        this.combinations = combinations;
        List<Column> combined = combinations.stream()
                .map(factors -> columns.get(0).with(row -> combine(factors, row)))
                .toList();
        this.squares = Squares.of(combined);
        this.exact = new ExactMoments(columns);
        // Moving each value by e changes the cost by at most 2 e sqrt(weight * cost), which must fit in the
        // fifth of the allowance that the squares leave: a quarter of what they take. That gives 2 * 4, and a
        // twentieth more covers the square of e.
        double trusted = 0;
        for (Column column : combined) {
            double root = 8.4 * Rounding.TRUST * Rounding.UNIT * (Math.abs(column.centre()) + column.reach());
            trusted += root * root;
        }
        this.trustedPerWeight = trusted;
    }

    @Override
    public double cost(int from, int to) {
        return checked(squares.cost(from, to), from, to);
    }

    @Override
    public double accurateCost(int from, int to) {
        return checked(squares.accurateCost(from, to), from, to);
    }

    private double checked(double cost, int from, int to) {
        if (cost > trustedPerWeight * squares.weight(from, to)) {
            return cost;
        }
        if (Column.areConstant(columns, from, to)) {
            return 0;
        }
        double local = to - from <= SHORT ? fromFirstRow(from, to) : Double.NaN;
        return local >= 0 ? local : exactly(exact.of(from, to));
    }

    /**
     * Combines each row's distance from the first, so that rounding goes by the range's own reach. NaN if even that
     * matters.
     */
    private double fromFirstRow(int from, int to) {
        double cost = 0;
        double reaches = 0;
        for (double[] factors : combinations) {
            double weight = columns.get(0).weight(from);
            double mean = 0;
            for (int row = from + 1; row < to; row++) {
                double value = 0;
                double reach = Math.abs(mean);
                for (int j = 0; j < factors.length; j++) {
                    double term = factors[j]
                            * (columns.get(j).value(row) - columns.get(j).value(from));
                    value += term;
                    reach += Math.abs(term);
                }
                double own = columns.get(0).weight(row);
                double share = own / (weight + own);
                cost += weight * share * (value - mean) * (value - mean);
                mean += share * (value - mean);
                weight += own;
                reaches += own * reach * reach;
            }
        }
        // A value is rounded once for each column and twice more, and the running mean twice for each row.
        double root = 2.1 * Rounding.TRUST * Rounding.UNIT * (columns.size() + 2 + 2.0 * (to - from));
        return cost > root * root * reaches ? cost : Double.NaN;
    }

    @Override
    public void costsEndingAt(int[] starts, int first, int limit, int to, double[] costs) {
        squares.costsEndingAt(starts, first, limit, to, costs);
        for (int i = first; i < limit; i++) {
            costs[i] = checked(costs[i], starts[i], to);
        }
    }

    @Override
    public void costsStartingAt(int[] ends, int first, int limit, int from, double[] costs) {
        squares.costsStartingAt(ends, first, limit, from, costs);
        for (int i = first; i < limit; i++) {
            costs[i] = checked(costs[i], from, ends[i]);
        }
    }

    /** The scatter is a sum of one outer product for each pivot, so the cost is a sum of squares. */
    private double exactly(Scatter scatter) {
        double cost = 0;
        for (int j = 0; j < columns.size(); j++) {
            double root = Math.sqrt(scatter.squares(j));
            if (root > 0) {
                scatter.eliminate(j);
                for (double[] factors : combinations) {
                    double along = 0;
                    for (int k = j; k < factors.length; k++) {
                        along += factors[k] * (root * scatter.multiplier(j, k));
                    }
                    cost += along * along;
                }
            }
        }
        return cost;
    }

    private double combine(double[] factors, int row) {
        DoubleDouble sum = new DoubleDouble();
        DoubleDouble term = new DoubleDouble();
        for (int j = 0; j < factors.length; j++) {
            Column column = columns.get(j);
            if (factors[j] != 0) {
                sum.add(term.setSum(column.value(row), -column.centre()).multiply(factors[j]));
            }
        }
        return sum.value();
    }

    @Override
    public double callWeight(int rows) {
        return squares.callWeight(rows);
    }

    @Override
    public OptionalInt degreesOfFreedom() {
        return OptionalInt.of(combinations.size());
    }

    @Override
    public Map<String, Object> describe(int from, int to, int column) {
        return Map.of("mean", RowByRow.mean(columns.get(column), from, to).value());
    }

    @Override
    public Optional<IntToDoubleFunction> fit(int from, int to, int column) {
        return Descriptions.meanLevel(columns.get(column), from, to);
    }
}
