package dev.cleave.engine.measure;

import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.engine.joined.JoinedSegments;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A bound cost, with what is known about it.
 *
 * @param data the values that it is bound to; null if the caller brought the cost
 * @param joined whether its lines must meet
 */
public record Model(
        SegmentCost cost,
        int rows,
        int minLength,
        Form form,
        boolean joined,
        @Nullable Series data) {
    /** A fit that is the same in every row. */
    record Level(double value) implements IntToDoubleFunction {
        @Override
        public double applyAsDouble(int row) {
            return value;
        }
    }

    /** A cost with no series behind it. */
    public static Model of(SegmentCost cost, int rows, int minLength) {
        return new Model(cost, rows, minLength, Form.OPAQUE, false, null);
    }

    /** A level or a line for each column, with no cost to search under. */
    public static Model plain(Series series, boolean sloped) {
        return new Model((from, to) -> 0, series.size(), 1, new Form(true, sloped, false, false, false), false, series);
    }

    /** The same model with its lines apart. */
    public Model apart() {
        return new Model(cost, rows, minLength, form, false, data);
    }

    /** The model as it fits some boundaries. Only joined lines depend on them. */
    public Model at(int[] boundaries) {
        return joined
                ? new Model(new JoinedSegments(cost, series(), boundaries), rows, minLength, form, true, data)
                : this;
    }

    public Series series() {
        return Objects.requireNonNull(data);
    }

    public int columns() {
        return data == null ? 1 : data.columnCount();
    }

    /** The numbers that one segment fits, over all columns. */
    public int degrees() {
        return joined ? columns() : Math.max(1, cost.degreesOfFreedom().orElse(columns()));
    }

    /** What two neighbouring segments would cost with their boundary at a cut. */
    public double costWithCut(int from, int cut, int to) {
        return cost instanceof JoinedSegments line
                ? line.costWithCut(from, cut, to)
                : cost.cost(from, cut) + cost.cost(cut, to);
    }

    /** What the cost falls by when a stretch is cut. */
    public double gain(int from, int cut, int to) {
        return cost.cost(from, to) - cost.cost(from, cut) - cost.cost(cut, to);
    }

    /** A gain that rounding of the values alone could give, as on a straight line with a step of 0.1. */
    public double roundingGain(int from, int to) {
        double squares = 0;
        for (int column = 0; data != null && form.leastSquares() && column < columns(); column++) {
            squares += Math.max(
                    data.weight(from) * squaredRounding(data.value(from, column)),
                    data.weight(to - 1) * squaredRounding(data.value(to - 1, column)));
        }
        return squares * (to - from);
    }

    /** A segment's fitted values: the cost's own, or else those of least squares. */
    public IntToDoubleFunction fit(int from, int to, int column) {
        IntToDoubleFunction fit = cost.fit(from, to, column).orElseGet(() -> {
            Series series = series();
            Line line = Line.fit(series, column, from, to, form.sloped(), new BitSet());
            return row -> line.at(series.time(row));
        });
        if (!form.straight()) {
            return fit;
        }
        // Asking a plugin for every row would take longer than all else that is done with the row.
        Series series = series();
        double start = series.time(from);
        double first = fit.applyAsDouble(from);
        double rise = fit.applyAsDouble(to - 1) - first;
        double slope = rise / (series.time(to - 1) - start);
        return (!form.sloped() && rise == 0) || !Double.isFinite(slope)
                ? new Level(first)
                : row -> first + slope * (series.time(row) - start);
    }

    static double squaredRounding(double value) {
        double error = 2 * Math.ulp(value);
        return Double.isNaN(error) ? 0 : error * error;
    }
}
