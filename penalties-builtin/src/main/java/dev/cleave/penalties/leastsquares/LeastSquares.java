package dev.cleave.penalties.leastsquares;

import dev.cleave.api.Law;
import dev.cleave.api.SegmentCost;
import dev.cleave.penalties.arithmetic.DoubleDouble;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.column.RowByRow;
import dev.cleave.penalties.scatter.Moments;
import dev.cleave.penalties.scatter.Precision;
import dev.cleave.penalties.threads.Lazy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The squared residuals of the last of some columns, from its least-squares fit on the others and a constant. */
public abstract class LeastSquares implements SegmentCost {

    private final List<Column> columns;
    private final int firstRow;

    /** The regressors in use. The others only repeat these in the whole series, as with an indicator for each label. */
    private final int[] used;

    private final Residuals residuals;
    private final Lazy<Double> slowness;

    /** A segment is described column by column, and one fit serves them all. */
    private volatile @Nullable Model latest;

    /** The rows before {@code firstRow} cost nothing; there is at least one from there on. */
    protected LeastSquares(List<Column> columns, int firstRow) {
        this.columns = columns;
        this.firstRow = firstRow;
        int[] varying = IntStream.range(0, columns.size() - 1)
                .filter(j -> !InputRounding.isConstantButForRounding(columns.get(j)))
                .toArray();
        Residuals found = residualsOn(varying);
        int[] independent = found.independent(firstRow, columns.get(0).size());
        this.used = Arrays.stream(independent).map(j -> varying[j]).toArray();
        if (used.length < varying.length) {
            // The first sums may be collected while the second are made.
            found = null;
            found = residualsOn(used);
        }
        this.residuals = found;
        this.slowness =
                new Lazy<>(() -> Precision.typicalSlowness(columns.get(0).size(), columns.size(), this::precisionFor));
    }

    private Residuals residualsOn(int[] regressors) {
        List<Column> variables = new ArrayList<>();
        for (int j : regressors) {
            variables.add(columns.get(j));
        }
        variables.add(columns.get(columns.size() - 1));
        return new Residuals(List.copyOf(variables), firstRow);
    }

    @Override
    public final double cost(int from, int to) {
        return residuals.of(Math.max(from, firstRow), Math.max(to, firstRow));
    }

    // The same loops as the interface's, where the call of cost would be shared with every other class and not inlined.
    @Override
    public final void costsEndingAt(int[] starts, int first, int limit, int to, double[] costs) {
        for (int i = first; i < limit; i++) {
            costs[i] = cost(starts[i], to);
        }
    }

    @Override
    public final void costsStartingAt(int[] ends, int first, int limit, int from, double[] costs) {
        for (int i = first; i < limit; i++) {
            costs[i] = cost(from, ends[i]);
        }
    }

    @Override
    public final double accurateCost(int from, int to) {
        return residuals.accurately(Math.max(from, firstRow), Math.max(to, firstRow));
    }

    /** The total weight of a range, to the accuracy of a cost. */
    public final double weight(int from, int to) {
        return residuals.weight(from, to);
    }

    /** The precision that the cost of a range takes. */
    public final Precision precisionFor(int from, int to) {
        return residuals.precisionFor(Math.max(from, firstRow), Math.max(to, firstRow));
    }

    @Override
    public final double callWeight(int rows) {
        return slowness.get() * (used.length < 3 ? 1 + 1.25 * used.length : 4 + cells() * (1 + used.length / 50.0));
    }

    private double cells() {
        return Moments.channels(used.length + 1);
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
        Model known = latest;
        if (known == null || known.from != from || known.to != to) {
            known = fitted(from, to);
            latest = known;
        }
        return known;
    }

    private Model fitted(int from, int to) {
        double[] found = residuals.slopes(from, to);
        double[] slopes = new double[columns.size() - 1];
        for (int j = 0; j < used.length; j++) {
            slopes[used[j]] = found[j];
        }
        List<DoubleDouble> means =
                columns.stream().map(column -> RowByRow.mean(column, from, to)).toList();
        return new Model(from, to, columns, slopes, means);
    }

    /** A fit, held as slopes through the means so that a large offset costs it no digits. */
    protected record Model(int from, int to, List<Column> columns, double[] slopes, List<DoubleDouble> means) {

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

        /** The fit on one regressor, as accurate as its slope and several times quicker than {@link #at}. */
        IntToDoubleFunction line() {
            Column regressor = columns.get(0);
            double slope = slopes[0];
            double centre = means.get(0).value();
            double level = means.get(1).value();
            double rest = means.get(1).rest() - slope * means.get(0).rest();
            return row -> level + (slope * (regressor.value(row) - centre) + rest);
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
