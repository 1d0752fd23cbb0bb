package dev.cleave.penalties.squares;

import dev.cleave.api.Law;
import dev.cleave.penalties.arithmetic.Divergence;
import dev.cleave.penalties.arithmetic.DoubleDouble;
import dev.cleave.penalties.arithmetic.Rounding;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.column.RowByRow;
import dev.cleave.penalties.combine.Descriptions;
import dev.cleave.penalties.combine.LeastLoss;
import dev.cleave.penalties.sums.MergedDeviance;
import dev.cleave.penalties.sums.PrefixSums;
import dev.cleave.penalties.sums.SquareSums;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * Squared deviations from the mean, summed over columns. Subclasses try the textbook formula on the high parts of
 * prefix sums, then the same on both parts, and come back here for a result that is still too small to trust.
 */
public abstract sealed class Squares implements LeastLoss permits ColumnSquares, JointSquares {

    /** In place of a result that cannot be trusted. */
    static final double DOUBTFUL = -1;

    private final List<Column> columns;
    private final MergedDeviance[] merged;
    private final Law law;

    Squares(List<Column> columns) {
        this.columns = columns;
        this.merged = new MergedDeviance[columns.size()];
        for (int column = 0; column < merged.length; column++) {
            merged[column] = new MergedDeviance(columns.get(column), Divergence.SQUARED);
        }
        this.law = merged.length == 1 && columns.get(0).isSorted() ? Law.CONCAVE : Law.SUPERADDITIVE;
    }

    public static Squares of(List<Column> columns) {
        Column first = columns.get(0);
        return columns.size() == 1 && !first.isWeighted() ? new ColumnSquares(first) : new JointSquares(columns);
    }

    public static double bytesPerRow(int columns, boolean weighted) {
        return columns == 1 && !weighted ? SquareSums.BYTES : PrefixSums.BYTES * (columns + (weighted ? 2.0 : 1.0));
    }

    /** The cost from both parts of the sums if it is at least {@code trust} times its error, or else doubtful. */
    abstract double refined(int from, int to, double trust);

    /** The total weight of a range. */
    public abstract double weight(int from, int to);

    final double mergedWeight(int from, int to) {
        return merged[0].weight(from, to);
    }

    final double carefully(int from, int to) {
        double total = 0;
        for (MergedDeviance column : merged) {
            total += column.of(from, to);
        }
        return total;
    }

    /** The weighted mean of a non-empty range. */
    public double mean(int from, int to, int column) {
        return RowByRow.mean(columns.get(column), from, to).value();
    }

    @Override
    public final Optional<Law> law() {
        return Optional.of(law);
    }

    @Override
    public final double accurateCost(int from, int to) {
        double cost = refined(from, to, Rounding.FULL_TRUST);
        if (cost != DOUBTFUL) {
            return cost;
        }
        DoubleDouble total = new DoubleDouble();
        for (Column column : columns) {
            total.add(RowByRow.squares(column, from, to));
        }
        return total.value();
    }

    @Override
    public final Map<String, Object> describe(int from, int to, int column) {
        return Map.of("mean", mean(from, to, column));
    }

    @Override
    public final Optional<IntToDoubleFunction> fit(int from, int to, int column) {
        return Descriptions.level(mean(from, to, column));
    }
}
