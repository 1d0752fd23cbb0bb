package dev.cleave.engine.measure;

import dev.cleave.api.Series;
import java.util.function.IntToDoubleFunction;

/** Measures least-squares noise by its long-run variance, taking the residuals for a first-order autoregression. */
public final class ResidualNoise implements NoiseEstimator {

    /** Rows examined per column and trial, which puts the autocorrelation within about 0.01. */
    private static final int SAMPLE = 1 << 14;

    /** A fit may read its whole segment, so of many segments only enough to hold this many rows are examined. */
    private static final int FITTED_ROWS = 1 << 16;

    private static final int FEWEST_SEGMENTS = 32;

    private final Model model;
    private final double independentColumns;

    ResidualNoise(Model model) {
        this.model = model;
        this.independentColumns = independentColumns(model.series());
    }

    @Override
    public Noise measure(Trial trial) {
        double variance = 0;
        double longRun = 0;
        double largest = 0;
        for (int column = 0; column < model.columns(); column++) {
            Sums sums = sums(trial, column);
            double inflated = sums.squares > 0 ? sums.squares * inflation(sums, trial.k()) : 0;
            variance += sums.squares;
            longRun += inflated;
            largest = Math.max(largest, inflated);
        }
        double inflation = variance > 0 ? longRun / variance : 1;
        // Columns that move together, or one that drowns the rest, act as fewer and noisier ones.
        double columns = largest > 0 ? Math.min(independentColumns, longRun / largest) : independentColumns;
        double unit = trial.cost() / model.spareRows(trial.k()) * trial.unevenness() * inflation / columns;
        return new Noise(unit, inflation, columns * model.degreesPerColumn());
    }

    @Override
    public double plainUnit(Trial trial) {
        return model.residualVariance(trial);
    }

    private double inflation(Sums sums, int k) {
        int rows = model.rows();
        double correlation = sums.pairs == 0 ? 0 : 1 - (sums.steps / sums.pairs) / (2 * sums.squares / sums.rows);
        // Fitting takes the slow part out of the residuals; this is the first-order bias that results.
        correlation += (model.parameters(k) * (1 + correlation) + 2 * correlation) / rows;
        correlation = Math.max(0, Math.min(correlation, 1 - 1.0 / rows));
        // Weights that are not inverse variances leave fewer effective rows: the sandwich estimate.
        double unequalWeights = sums.reweighted / sums.squares * sums.rows / sums.weights;
        return (1 + correlation) / (1 - correlation) * Math.max(1, unequalWeights);
    }

    private Sums sums(Trial trial, int column) {
        Series series = model.series();
        int[] boundaries = trial.boundaries();
        int every = Math.max(1, Math.min(trial.k() / FEWEST_SEGMENTS, series.size() / FITTED_ROWS));
        int stride = 1 + series.size() / every / SAMPLE;
        Sums sums = new Sums();
        for (int i = 0, skip = 0; i < trial.k(); i += every) {
            int to = boundaries[i + 1];
            int row = boundaries[i] + skip;
            skip = Math.floorMod(row - to, stride);
            if (row >= to) {
                continue;
            }
            IntToDoubleFunction fit = model.fit(boundaries[i], to, column);
            for (; row < to; row += stride) {
                double weight = series.weight(row);
                double residual = residual(series, fit, row, column);
                if (Double.isNaN(residual)) {
                    continue;
                }
                sums.rows++;
                sums.weights += weight;
                sums.squares += residual * residual;
                sums.reweighted += weight * residual * residual;
                double step = row + 1 < to ? residual(series, fit, row + 1, column) - residual : Double.NaN;
                if (!Double.isNaN(step)) {
                    sums.pairs++;
                    sums.steps += step * step;
                }
            }
        }
        return sums;
    }

    private static double residual(Series series, IntToDoubleFunction fit, int row, int column) {
        double residual = series.value(row, column) - fit.applyAsDouble(row);
        return series.hasWeights() ? residual * Math.sqrt(series.weight(row)) : residual;
    }

    /**
     * The effective number of columns, trace(C)² / trace(C²) for the correlations C of their steps. The mean square of
     * the product of two unrelated rows is trace(C²), which needs no matrix. Only signs are used, so that a huge change
     * counts as any other step; by the arcsine law that understates middling correlations.
     */
    public static double independentColumns(Series series) {
        int columns = series.columnCount();
        int steps = Math.min(series.size() - 1, SAMPLE);
        if (columns == 1 || steps < 4) {
            return 1;
        }
        double trace = 0;
        double traceOfSquare = 0;
        for (int row = 0; row < steps; row++) {
            int other = (row + 2 + row * 7 % (steps - 3)) % steps;
            double product = 0;
            for (int column = 0; column < columns; column++) {
                double sign = direction(series, row, column);
                trace += sign * sign;
                product += sign * direction(series, other, column);
            }
            traceOfSquare += product * product;
        }
        return traceOfSquare > 0 ? Math.max(1, Math.min(columns, trace * trace / steps / traceOfSquare)) : 1;
    }

    private static double direction(Series series, int row, int column) {
        double step = series.value(row + 1, column) - series.value(row, column);
        return Double.isNaN(step) ? 0 : Math.signum(step);
    }

    private static final class Sums {
        int rows;
        int pairs;
        double weights;
        double squares;
        double reweighted;
        double steps;
    }
}
