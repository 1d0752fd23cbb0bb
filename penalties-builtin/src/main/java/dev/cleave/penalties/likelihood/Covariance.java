package dev.cleave.penalties.likelihood;

import dev.cleave.penalties.arithmetic.Jacobi;
import dev.cleave.penalties.arithmetic.Rounding;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.column.RowByRow;
import dev.cleave.penalties.combine.Descriptions;
import dev.cleave.penalties.combine.LeastLoss;
import dev.cleave.penalties.scatter.Moments;
import dev.cleave.penalties.scatter.Precision;
import dev.cleave.penalties.scatter.Scatter;
import dev.cleave.penalties.threads.Lazy;
import dev.cleave.penalties.threads.PerThread;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;

/**
 * The Gaussian cost of several columns with a full covariance, which may not fall below the columns' floors in any
 * direction. Measured in floors, it is the one-column cost of each eigenvalue of the range's covariance. If all of them
 * are at least 1, the pivots of its elimination have the same product and serve as well.
 */
public final class Covariance implements LeastLoss {

    private final List<Column> columns;
    private final List<String> names;
    private final int count;
    private final double[] floors;
    private final double[] floorRoots;
    private final Moments moments;
    private final Lazy<Double> slowness;
    private final PerThread<Workspace> scratch;

    /** The variables in the order of their elimination, their pivots in floors, and room to work on them. */
    private record Workspace(int[] order, double[] pivots, double[] growth, double[][] factor) {}

    public Covariance(List<Column> columns, List<String> names, double[] floors) {
        int size = columns.size();
        this.columns = columns;
        this.names = names;
        this.count = size;
        this.floors = floors;
        this.floorRoots = Arrays.stream(floors).map(Math::sqrt).toArray();
        this.moments = new Moments(columns);
        this.slowness =
                new Lazy<>(() -> Precision.typicalSlowness(columns.get(0).size(), columns.size(), this::precisionFor));
        this.scratch = new PerThread<>(
                () -> new Workspace(new int[size], new double[size], new double[size], new double[size][size]));
    }

    @Override
    public double cost(int from, int to) {
        if (Column.areConstant(columns, from, to)) {
            return 0;
        }
        double cost = Double.NaN;
        for (int tier = 0; Double.isNaN(cost); tier++) {
            cost = solve(moments.scatter(from, to, Precision.RISING.get(tier)));
        }
        return cost;
    }

    private Precision precisionFor(int from, int to) {
        return Column.areConstant(columns, from, to)
                ? Precision.DOUBLE
                : Precision.least(precision -> !Double.isNaN(solve(moments.scatter(from, to, precision))));
    }

    /** The cost, or NaN if rounding may have spoilt it. */
    private double solve(Scatter scatter) {
        Workspace work = scratch.get();
        double weight = scatter.weight();
        // Two bounds, since the cost grows no faster than the trace, and no faster than the log of the determinant.
        double traceError = 0;
        double logError = 0;
        for (int j = 0; j < count; j++) {
            traceError += count * scatter.error(j) / floors[j];
        }
        int rank = 0;
        for (; rank < count; rank++) {
            int j = widest(scatter);
            if (!(scatter.squares(j) > Rounding.CLEAR * scatter.error(j))) {
                traceError += (count - rank) * (Math.abs(scatter.squares(j)) + scatter.error(j)) / floors[j];
                break;
            }
            work.order[rank] = j;
            work.pivots[rank] = scatter.squares(j) / weight / floors[j];
            logError += weight * (scatter.error(j) / scatter.squares(j));
            scatter.eliminate(j);
        }
        boolean above = rank == count && isAboveFloors(scatter, work);
        if (!above) {
            findEigenvalues(scatter, work, rank);
        }
        double cost = 0;
        for (int step = 0; step < rank; step++) {
            cost += weight * Variance.ofRatio(work.pivots[step]);
        }
        // No eigenvalue adds more error than its log would, so the second bound needs only a full rank.
        double error = rank == count ? Math.min(traceError, count * logError) : traceError;
        return cost >= Rounding.TRUST * error ? cost : Double.NaN;
    }

    private int widest(Scatter scatter) {
        int widest = -1;
        double most = 0;
        for (int j = 0; j < count; j++) {
            if (!scatter.isEliminated(j) && (widest < 0 || scatter.squares(j) / floors[j] > most)) {
                widest = j;
                most = scatter.squares(j) / floors[j];
            }
        }
        return widest;
    }

    /** Bounds the trace of the inverse, which is at least the inverse of the least eigenvalue. */
    private boolean isAboveFloors(Scatter scatter, Workspace work) {
        double trace = 0;
        for (int step = 0; step < count; step++) {
            double growth = 1;
            for (int earlier = 0; earlier < step; earlier++) {
                growth += Math.abs(multiplier(scatter, work.order[earlier], work.order[step])) * work.growth[earlier];
            }
            work.growth[step] = growth;
            trace += growth * growth / work.pivots[step];
        }
        return trace <= 1;
    }

    /** Replaces the pivots by the eigenvalues: the squared singular values of the Cholesky factor. */
    private void findEigenvalues(Scatter scatter, Workspace work, int rank) {
        for (int step = 0; step < rank; step++) {
            double root = Math.sqrt(work.pivots[step]);
            for (int j = 0; j < count; j++) {
                work.factor[step][j] = root * multiplier(scatter, work.order[step], j);
            }
        }
        Jacobi.orthogonalise(work.factor, rank);
        for (int step = 0; step < rank; step++) {
            work.pivots[step] = Jacobi.dot(work.factor[step], work.factor[step]);
        }
    }

    private double multiplier(Scatter scatter, int gone, int other) {
        return scatter.multiplier(gone, other) * (floorRoots[gone] / floorRoots[other]);
    }

    @Override
    public double callWeight(int rows) {
        return slowness.get() * (6 + count * count * (1 + count / 32.0));
    }

    @Override
    public OptionalInt degreesOfFreedom() {
        return OptionalInt.of(count * (count + 3) / 2);
    }

    @Override
    public Map<String, Object> describe(int from, int to, int index) {
        Column column = columns.get(index);
        double root = Math.sqrt(RowByRow.squares(column, from, to).value());
        double deviation = root / Math.sqrt(RowByRow.weight(column, from, to).value());
        Map<String, Object> description =
                Descriptions.of("mean", RowByRow.mean(column, from, to).value(), "sd", deviation);
        for (int other = 0; other < index; other++) {
            double correlation = RowByRow.products(column, columns.get(other), from, to)
                            .value()
                    / root
                    / Math.sqrt(RowByRow.squares(columns.get(other), from, to).value());
            if (Double.isFinite(correlation)) {
                description.put("correlation(" + names.get(other) + ")", Math.max(-1, Math.min(1, correlation)));
            }
        }
        return description;
    }

    @Override
    public Optional<IntToDoubleFunction> fit(int from, int to, int column) {
        return Descriptions.meanLevel(columns.get(column), from, to);
    }
}
