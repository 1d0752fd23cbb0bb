package dev.cleave.penalties.leastsquares;

import dev.cleave.api.Law;
import dev.cleave.api.SegmentCost;
import dev.cleave.penalties.arithmetic.DoubleDouble;
import dev.cleave.penalties.arithmetic.Rounding;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.column.RowByRow;
import dev.cleave.penalties.scatter.Moments;
import dev.cleave.penalties.scatter.Scatter;
import dev.cleave.penalties.sums.PrefixSums;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The squared residuals of the last of some columns, from its least-squares fit on the others and a constant. */
public abstract class LeastSquares implements SegmentCost {

    private final List<Column> columns;
    private final int target;
    final Moments moments;

    /** The regressors that earlier ones explain exactly in the whole series, as with an indicator for each label. */
    private final boolean[] redundant;

    protected LeastSquares(List<Column> columns) {
        this.columns = columns;
        this.target = columns.size() - 1;
        this.moments = new Moments(columns);
        this.redundant = new boolean[target];
        int rows = columns.get(0).size();
        if (target > 1 && !eliminateAll(moments.rounded(0, rows), rows)) {
            eliminateAll(moments.exact(0, rows), rows);
        }
    }

    /** With room for a copy of each column, and for the exact sums, which take about 5 bytes a row and channel. */
    public static double bytesPerRow(int columns) {
        return (PrefixSums.BYTES + 5.0) * Moments.channels(columns) + (double) Double.BYTES * columns;
    }

    @Override
    public double cost(int from, int to) {
        return residuals(from, to);
    }

    /** The cost in double-double arithmetic or, if that cannot be trusted, in exact. */
    protected final double residuals(int from, int to) {
        if (columns.get(target).isConstant(from, to)) {
            return 0;
        }
        double cost = solve(moments.rounded(from, to), from, to, Rounding.CLEAR);
        return Double.isNaN(cost) ? solve(moments.exact(from, to), from, to, Rounding.CLEAR) : cost;
    }

    @Override
    public final Optional<Law> law() {
        return Optional.of(Law.SUPERADDITIVE);
    }

    @Override
    public final OptionalInt degreesOfFreedom() {
        return OptionalInt.of(columns.size());
    }

    /** Fits a non-empty range. A column that adds nothing to those before it gets the slope 0. */
    protected final Model model(int from, int to) {
        Scatter scatter = moments.rounded(from, to);
        if (!(solve(scatter, from, to, Rounding.FULL_TRUST) > 0)) {
            scatter = moments.exact(from, to);
            solve(scatter, from, to, Rounding.CLEAR);
        }
        double[] slopes = new double[target];
        for (int j = target - 1; j >= 0; j--) {
            if (scatter.isEliminated(j)) {
                slopes[j] = scatter.multiplier(j, target);
                for (int k = j + 1; k < target; k++) {
                    slopes[j] -= scatter.multiplier(j, k) * slopes[k];
                }
            }
        }
        List<DoubleDouble> means =
                columns.stream().map(column -> RowByRow.mean(column, from, to)).toList();
        return new Model(columns, slopes, means);
    }

    /** Eliminates the regressors and returns what is left of the target, or NaN if rounding may have spoilt that. */
    private double solve(Scatter scatter, int from, int to, double clear) {
        int fitted = 1;
        for (int j = 0; j < target && fitted < to - from; j++) {
            if (redundant[j]) {
                continue;
            }
            if (scatter.squares(j) > clear * scatter.error(j)) {
                scatter.eliminate(j);
                fitted++;
            } else if (scatter.error(j) != 0 && !columns.get(j).isConstant(from, to)) {
                return Double.NaN;
            }
        }
        if (fitted == to - from) {
            return 0;
        }
        double cost = scatter.squares(target);
        return cost >= Rounding.TRUST * scatter.error(target) ? cost : Double.NaN;
    }

    /** Marks the redundant regressors, unless rounding hides them. */
    private boolean eliminateAll(Scatter scatter, int rows) {
        for (int j = 0; j < target; j++) {
            if (scatter.squares(j) > Rounding.CLEAR * scatter.error(j)) {
                scatter.eliminate(j);
            } else if (scatter.error(j) == 0 || columns.get(j).isConstant(0, rows)) {
                redundant[j] = true;
            } else {
                return false;
            }
        }
        return true;
    }

    /** A fit, held as slopes through the means so that a large offset costs it no digits. */
    protected record Model(List<Column> columns, double[] slopes, List<DoubleDouble> means) {

        public double mean() {
            return means.get(slopes.length).value();
        }

        public double at(int row) {
            DoubleDouble fitted = new DoubleDouble().set(means.get(slopes.length));
            DoubleDouble term = new DoubleDouble();
            for (int j = 0; j < slopes.length; j++) {
                fitted.add(term.set(columns.get(j).value(row))
                        .subtract(means.get(j))
                        .multiply(slopes[j]));
            }
            return fitted.value();
        }

        public double intercept() {
            DoubleDouble fitted = new DoubleDouble().set(means.get(slopes.length));
            for (int j = 0; j < slopes.length; j++) {
                fitted.subtractProduct(means.get(j), new DoubleDouble().set(slopes[j]));
            }
            return fitted.value();
        }
    }
}
