package dev.cleave.engine.measure;

import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.engine.joined.JoinedSegments;
import dev.cleave.engine.rows.PresentCells;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A cost under which to choose k.
 *
 * @param degrees the numbers that one segment fits
 * @param data the series if the cost is the sum of the squared residuals of its fit, which can then be examined
 */
public record Model(
        SegmentCost cost,
        int rows,
        int columns,
        int degrees,
        int minLength,
        @Nullable Series data) {

    /** A penalty bound to a series. */
    public static Model of(SegmentCost cost, Series series, int minLength, boolean leastSquares) {
        int degrees = Math.max(1, cost.degreesOfFreedom().orElse(series.columnCount()));
        return new Model(cost, series.size(), series.columnCount(), degrees, minLength, leastSquares ? series : null);
    }

    /** A cost with no series behind it. */
    public static Model of(SegmentCost cost, int rows, int minLength) {
        return new Model(cost, rows, 1, Math.max(1, cost.degreesOfFreedom().orElse(1)), minLength, null);
    }

    /** Tells from its behaviour whether a cost is least squares, so that a plugin is treated as a built-in is. */
    public static boolean isLeastSquares(Series series, SegmentCost cost) {
        int rows = series.size();
        double squares = 0;
        double rounding = 0;
        for (int column = 0; column < series.columnCount(); column++) {
            Optional<IntToDoubleFunction> fit = cost.fit(0, rows, column);
            if (fit.isEmpty()) {
                return false;
            }
            for (int row = 0; row < rows; row++) {
                double value = series.value(row, column);
                double residual = value - fit.get().applyAsDouble(row);
                squares += Double.isNaN(value) ? 0 : series.weight(row) * residual * residual;
                rounding += series.weight(row) * squaredRounding(value);
            }
        }
        return Math.abs(squares - cost.cost(0, rows)) <= 1e-4 * squares + rounding;
    }

    /** Tells from its behaviour whether a cost fits a level or a straight line to each column. */
    public static boolean fitsStraight(Series series, SegmentCost cost) {
        int last = series.size() - 1;
        for (int column = 0; column < series.columnCount(); column++) {
            IntToDoubleFunction fit = cost.fit(0, series.size(), column).orElse(row -> Double.NaN);
            double start = fit.applyAsDouble(0);
            double rise = fit.applyAsDouble(last) - start;
            for (int row : new int[] {last / 3, last / 2, last - last / 5}) {
                double share =
                        rise == 0 ? 0 : (series.time(row) - series.time(0)) / (series.time(last) - series.time(0));
                if (!(Math.abs(fit.applyAsDouble(row) - start - share * rise)
                        <= 1e-6 * Math.abs(rise) + 8 * Math.ulp(start))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The same model with another least length of a segment. */
    public Model withMinLength(int length) {
        return new Model(cost, rows, columns, degrees, length, data);
    }

    /** A model of least-squares lines as one in which a change alters only the slope of each column. */
    public Model bending() {
        return new Model(cost, rows, columns, columns, minLength, data);
    }

    /** The same, for examining the one unbroken line that bends at some boundaries. */
    public Model joinedAt(int[] boundaries) {
        return new Model(new JoinedSegments(cost, series(), boundaries), rows, columns, columns, minLength, data);
    }

    /** What two neighbouring segments would cost with their boundary at a cut. */
    public double costWithCut(int from, int cut, int to) {
        return cost instanceof JoinedSegments joined
                ? joined.costWithCut(from, cut, to)
                : cost.cost(from, cut) + cost.cost(cut, to);
    }

    public boolean leastSquares() {
        return data != null;
    }

    /** The series of a least-squares model. */
    public Series series() {
        return Objects.requireNonNull(data);
    }

    public double degreesPerColumn() {
        return Math.max(1, (double) degrees / columns);
    }

    /** The rows of a column that k segments use up: what each fits, and the changes' positions. */
    public double parameters(int k) {
        return k * (leastSquares() ? degreesPerColumn() : 1) + k - 1;
    }

    /** The rows left to measure the noise with. */
    public double spareRows(int k) {
        return Math.max(1, rows - parameters(k));
    }

    /** What a trial of least squares leaves, for each spare row and column. */
    public double residualVariance(Trial trial) {
        return trial.cost() / spareRows(trial.k()) / columns();
    }

    /** The cost of the series as one level, which is what a plot of it shows. */
    public double variation() {
        if (data == null || degrees <= columns) {
            return cost.cost(0, rows);
        }
        double squares = 0;
        for (int column = 0; column < columns; column++) {
            double weight = 0;
            double mean = 0;
            PresentCells cells = new PresentCells(data, column);
            for (int cell = 0; cell < cells.size(); cell++) {
                int row = cells.row(cell);
                double deviation = cells.value(cell) - cells.value(0) - mean;
                double share = data.weight(row) / (weight + data.weight(row));
                squares += weight * share * deviation * deviation;
                mean += share * deviation;
                weight += data.weight(row);
            }
        }
        return squares;
    }

    /** What the cost falls by when a stretch is cut. */
    public double gain(int from, int cut, int to) {
        return cost.cost(from, to) - cost.cost(from, cut) - cost.cost(cut, to);
    }

    /** A gain that rounding of the values alone could give, as on a straight line with a step of 0.1. */
    public double roundingGain(int from, int to) {
        double squares = 0;
        for (int column = 0; data != null && column < columns; column++) {
            squares += Math.max(
                    data.weight(from) * squaredRounding(data.value(from, column)),
                    data.weight(to - 1) * squaredRounding(data.value(to - 1, column)));
        }
        return squares * (to - from);
    }

    /** The fitted values of a least-squares segment. */
    public IntToDoubleFunction fit(int from, int to, int column) {
        return cost.fit(from, to, column).orElse(row -> series().value(row, column));
    }

    private static double squaredRounding(double value) {
        double error = 2 * Math.ulp(value);
        return Double.isNaN(error) ? 0 : error * error;
    }
}
