package dev.cleave.penalties.leastsquares;

import dev.cleave.penalties.arithmetic.Rounding;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.column.RowByRow;
import dev.cleave.penalties.scatter.ExactMoments;
import dev.cleave.penalties.scatter.Moments;
import dev.cleave.penalties.scatter.Precision;
import dev.cleave.penalties.scatter.Scatter;
import dev.cleave.penalties.sums.PrefixSums;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The squared residuals of the last of some columns, and its slopes, each from the first tier that can be trusted. */
final class Residuals {

    /** Leaves a slope's last two digits unproven, or most long series would build the next tier's table. */
    private static final double SLOPE_TRUST = Rounding.FULL_TRUST / 64;

    /**
     * With more regressors, slopes are held only to the accuracy of a cost. Error bounds grow with each pivot, and
     * exact arithmetic with the fifth power of their number.
     */
    private static final int FEW_REGRESSORS = 32;

    private final Column first;
    private final Column values;
    private final int target;
    private final Moments moments;
    private final Kernel kernel;
    private final InputRounding rounding;
    private final Elimination elimination;
    private final PerfectRuns runs;

    /** No range starts before {@code firstRow}. */
    Residuals(List<Column> columns, int firstRow) {
        this.target = columns.size() - 1;
        this.first = columns.get(0);
        this.values = columns.get(target);
        this.moments = new Moments(columns);
        this.kernel = Kernel.of(moments, columns);
        this.rounding = new InputRounding(columns);
        this.elimination = new Elimination(columns, rounding);
        this.runs = new PerfectRuns(columns, firstRow, moments, kernel, elimination);
    }

    double of(int from, int to) {
        double cost = kernel.quick(from, to);
        return cost >= 0 ? cost : carefully(from, to, Precision.EXACT);
    }

    /** The same without the tiers in doubles, whose last few digits are noise. */
    double accurately(int from, int to) {
        double cost = of(from, to);
        double better = cost == 0 ? 0 : solve(from, to, Precision.DOUBLE_DOUBLE);
        return better > 0 ? better : cost;
    }

    double weight(int from, int to) {
        double weight = moments.highWeight(from, to) + moments.lowWeight(from, to);
        boolean clear = moments.isWeightClear(weight, Rounding.TRUST * PrefixSums.productError(to - from, 0));
        return clear ? weight : RowByRow.weight(values, from, to).value();
    }

    /** The precision that a range takes. */
    Precision precisionFor(int from, int to) {
        return Precision.least(most -> kernel.quick(from, to) >= 0 || !Double.isNaN(carefully(from, to, most)));
    }

    /** The squared residuals, or NaN if they take more than the given precision. */
    private double carefully(int from, int to, Precision most) {
        // A line runs through any two points. Asking the runs would have them found, in a pass over all the rows.
        if (values.isConstant(from, to) || (to - from == 2 && target > 0 && !first.isConstant(from, to))) {
            return 0;
        }
        double cost = kernel == Kernel.NONE ? solve(from, to, Precision.DOUBLE) : Double.NaN;
        if (cost >= 0) {
            return cost;
        }
        if (runs.cover(from, to)) {
            return 0;
        }
        cost = kernel.precise(from, to);
        if (cost >= 0 && (!isShort(from, to) || cost > rounding.ofTarget(from, to))) {
            return cost;
        }
        cost = Double.NaN;
        for (int tier = 1; tier <= Precision.RISING.indexOf(most) && Double.isNaN(cost); tier++) {
            cost = solve(from, to, Precision.RISING.get(tier));
        }
        return cost;
    }

    private double solve(int from, int to, Precision precision) {
        Scatter scatter = moments.scatter(from, to, precision);
        int fitted = elimination.run(scatter, from, to, Rounding.CLEAR);
        if (fitted == Elimination.UNCLEAR) {
            return Double.NaN;
        }
        if (fitted == to - from) {
            return 0;
        }
        double cost = scatter.squares(target);
        double error = scatter.error(target);
        if (isShort(from, to) && cost + error <= rounding.ofTarget(from, to)) {
            return 0;
        }
        return cost >= Rounding.TRUST * error ? cost : Double.NaN;
    }

    /** Whether a perfect fit may be too short for the runs to have found it. */
    private boolean isShort(int from, int to) {
        return to - from < runs.shortestFound();
    }

    /** The slopes of a non-empty range, to about their last digits. */
    double[] slopes(int from, int to) {
        if (values.isConstant(from, to)) {
            return new double[target];
        }
        // Finding the runs reuses this thread's scatters, so it comes first.
        boolean perfect = !ExactMoments.readsRows(from, to) && kernel.quick(from, to) < 0 && runs.cover(from, to);
        boolean few = target <= FEW_REGRESSORS;
        for (Precision precision : List.of(Precision.DOUBLE_DOUBLE, Precision.TRIPLE_DOUBLE)) {
            if (precision == Precision.TRIPLE_DOUBLE && few && ExactMoments.readsRows(from, to)) {
                break;
            }
            Scatter scatter = moments.scatter(from, to, precision);
            int fitted = elimination.run(scatter, from, to, few ? SLOPE_TRUST : Rounding.TRUST);
            double scale = few
                    ? scatter.squares(target) + (perfect ? Rounding.UNIT * scatter.spread(target) : 0)
                    : scatter.spread(target);
            if (fitted != Elimination.UNCLEAR && Rounding.TRUST * scatter.error(target) < scale) {
                return elimination.slopes(scatter);
            }
        }
        return elimination.slopes(eliminated(from, to, Precision.EXACT).orElseThrow());
    }

    /** The regressors that add something to the earlier ones in a non-empty range. */
    int[] independent(int from, int to) {
        Optional<Scatter> found = Optional.empty();
        for (int tier = 0; found.isEmpty(); tier++) {
            found = eliminated(from, to, Precision.RISING.get(tier));
        }
        Scatter scatter = found.get();
        return IntStream.range(0, target).filter(scatter::isEliminated).toArray();
    }

    private Optional<Scatter> eliminated(int from, int to, Precision precision) {
        Scatter scatter = moments.scatter(from, to, precision);
        boolean clear = elimination.run(scatter, from, to, Rounding.CLEAR) != Elimination.UNCLEAR;
        return clear ? Optional.of(scatter) : Optional.empty();
    }
}
