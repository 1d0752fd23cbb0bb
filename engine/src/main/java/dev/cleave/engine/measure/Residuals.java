package dev.cleave.engine.measure;

import dev.cleave.api.Series;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What a model leaves of one column, in a unit in which no square overflows. Missing cells are left out, and each
 * residual is multiplied by the root of its row's share of the weight.
 */
public record Residuals(Series series, int column, double perUnit, double perWeight) {
    /** Measures in the root of a variance. */
    public static Residuals of(Series series, int column, double variance) {
        double weights = series.hasWeights()
                ? IntStream.range(0, series.size()).mapToDouble(series::weight).sum()
                : series.size();
        return new Residuals(series, column, 1 / Math.sqrt(variance), series.size() / weights);
    }

    /** The same for other values of the same rows. */
    public Residuals of(Series other) {
        return new Residuals(other, column, perUnit, perWeight);
    }

    /** Writes those of some rows from a place on, and returns the place after them. */
    public int fill(int from, int to, IntToDoubleFunction fit, double[] residuals, int first) {
        int place = first;
        for (int row = from; row < to; row++) {
            double value = series.value(row, column);
            if (!Double.isNaN(value)) {
                double residual = (value - (fit instanceof Model.Level level ? level.value() : fit.applyAsDouble(row)))
                        * perUnit
                        * root(row);
                residuals[place++] = Double.isNaN(residual) ? 0 : residual;
            }
        }
        return place;
    }

    /** Writes those of every segment, and returns the edges of the segments that have any. */
    public int[] fill(Model model, int[] boundaries, double[] residuals) {
        int[] edges = new int[boundaries.length];
        int count = 1;
        for (int i = 1; i < boundaries.length; i++) {
            IntToDoubleFunction fit = model.fit(boundaries[i - 1], boundaries[i], column);
            edges[count] = fill(boundaries[i - 1], boundaries[i], fit, residuals, edges[count - 1]);
            count += edges[count] > edges[count - 1] ? 1 : 0;
        }
        return Arrays.copyOf(edges, count);
    }

    /** Writes a curve at the rows that have a value, weighted as the residuals are. */
    public void trace(int from, int to, IntToDoubleFunction curve, double[] values) {
        int place = 0;
        for (int row = from; row < to; row++) {
            if (!Double.isNaN(series.value(row, column))) {
                double value = curve.applyAsDouble(row) * root(row);
                values[place++] = Double.isNaN(value) ? 0 : value;
            }
        }
    }

    private double root(int row) {
        return series.hasWeights() ? Math.sqrt(series.weight(row) * perWeight) : 1;
    }
}
