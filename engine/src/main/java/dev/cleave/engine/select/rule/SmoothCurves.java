package dev.cleave.engine.select.rule;

import dev.cleave.api.Series;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.measure.Trial;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/**
 * Tells changes from the joints of pieces that merely follow a smooth curve. A change must fit its two segments better
 * than one polynomial with as many coefficients does: a line in place of two levels, a cubic in place of two lines.
 */
public final class SmoothCurves {

    /** The most changes examined in one trial. */
    private static final int SAMPLE = 32;

    /** What noise gains, in its own unit, from the free choice of a change's position. */
    private static final double FREE_POSITION = 5;

    /** With fewer rows to spare, the slopes themselves make up much of what passes for noise. */
    private static final int FEW_ROWS = 20;

    /** Those of a cubic. */
    private static final int MOST_TERMS = 4;

    private SmoothCurves() {}

    /** Whether polynomials fit about as well as most of a trial's changes. A lone change has the benefit of the doubt. */
    static boolean mostlySmooth(Model model, Trial trial, double unit) {
        double allowance = trial.k() > 2 ? FREE_POSITION * unit : 0;
        return smoothShare(model, trial, pieces -> pieces + allowance) > 0.5;
    }

    /** Whether lines only follow steady growth or decay: none turns, and polynomials halve the cost of every pair. */
    static boolean isOneCurve(Model model, Trial trial) {
        return model.degreesPerColumn() > 1
                && keepsDirection(model, trial)
                && smoothShare(model, trial, pieces -> pieces / 2) == 1;
    }

    /** Whether slopes would gain no more in a trial of levels than they do by chance, in white noise. */
    public static boolean isFlat(Model model, Trial trial) {
        double slopes = (double) trial.k() * model.columns();
        double unit = model.residualVariance(trial);
        return model.spareRows(trial.k()) > FEW_ROWS
                && slopeGain(model, trial) <= (slopes + 2 * Math.sqrt(2 * slopes)) * unit;
    }

    /** Whether even the weakest step is well over a deviation. Stairs that followed a trend would show a slope in each level then. */
    public static boolean hasSharpSteps(Model model, Trial trial) {
        double meanLength = (double) model.rows() / trial.k();
        return trial.weakest() * 2 / meanLength > 2 * model.residualVariance(trial);
    }

    private static double slopeGain(Model model, Trial trial) {
        int[] boundaries = trial.boundaries();
        double gain = 0;
        for (int i = 0; i < trial.k(); i++) {
            for (int column = 0; column < model.columns(); column++) {
                gain += polynomialGain(model, boundaries[i], boundaries[i + 1], column);
            }
        }
        return gain;
    }

    /** The share of changes at which a polynomial costs less than a limit, which depends on the cost of the two pieces. */
    private static double smoothShare(Model model, Trial trial, DoubleUnaryOperator limit) {
        if (!model.leastSquares() || model.degreesPerColumn() > 2 || trial.k() == 1) {
            return 0;
        }
        int[] boundaries = trial.boundaries();
        int examined = Math.min(SAMPLE, trial.k() - 1);
        int smooth = 0;
        for (int sample = 0; sample < examined; sample++) {
            int i = 1 + (int) ((long) sample * (trial.k() - 1) / examined);
            int from = boundaries[i - 1];
            int to = boundaries[i + 1];
            double polynomial = model.cost().cost(from, to);
            for (int column = 0; column < model.columns(); column++) {
                polynomial -= polynomialGain(model, from, to, column);
            }
            double pieces =
                    model.cost().cost(from, boundaries[i]) + model.cost().cost(boundaries[i], to);
            smooth += polynomial < limit.applyAsDouble(pieces) ? 1 : 0;
        }
        return (double) smooth / examined;
    }

    private static boolean keepsDirection(Model model, Trial trial) {
        int[] boundaries = trial.boundaries();
        for (int column = 0; column < model.columns(); column++) {
            double directions = 0;
            for (int i = 0; i < trial.k(); i++) {
                IntToDoubleFunction fit = model.fit(boundaries[i], boundaries[i + 1], column);
                directions += Math.signum(fit.applyAsDouble(boundaries[i + 1] - 1) - fit.applyAsDouble(boundaries[i]));
            }
            if (Math.abs(directions) < trial.k()) {
                return false;
            }
        }
        return true;
    }

    /** What a polynomial explains of the residuals that one segment leaves. */
    private static double polynomialGain(Model model, int from, int to, int column) {
        Series series = model.series();
        IntToDoubleFunction fit = model.fit(from, to, column);
        int terms = 2 * (int) model.degreesPerColumn();
        double halfSpan = (series.time(to - 1) - series.time(from)) / 2;
        double middle = series.time(from) + halfSpan;
        double[] moments = new double[2 * MOST_TERMS - 1];
        double[] products = new double[MOST_TERMS];
        for (int row = from; halfSpan != 0 && row < to; row++) {
            double residual = series.value(row, column) - fit.applyAsDouble(row);
            if (!Double.isNaN(residual)) {
                addPowers((series.time(row) - middle) / halfSpan, series.weight(row), residual, moments, products);
            }
        }
        return explained(moments, Arrays.copyOf(products, terms));
    }

    /** Loops of a fixed length, which the compiler unrolls. */
    private static void addPowers(double time, double weight, double residual, double[] moments, double[] products) {
        double power = weight;
        for (int i = 0; i < MOST_TERMS; i++, power *= time) {
            moments[i] += power;
            products[i] += power * residual;
        }
        for (int i = MOST_TERMS; i < 2 * MOST_TERMS - 1; i++, power *= time) {
            moments[i] += power;
        }
    }

    /** Eliminates the normal equations one power at a time, and adds up what each explains. */
    private static double explained(double[] moments, double[] products) {
        int terms = products.length;
        double[][] matrix = new double[terms][terms];
        for (int i = 0; i < terms; i++) {
            System.arraycopy(moments, i, matrix[i], 0, terms);
        }
        double explained = 0;
        // A pivot vanishes where there are fewer distinct times than powers.
        for (int i = 0; i < terms && matrix[i][i] > 1e-9 * moments[2 * i]; i++) {
            explained += products[i] / matrix[i][i] * products[i];
            for (int below = i + 1; below < terms; below++) {
                double factor = matrix[below][i] / matrix[i][i];
                products[below] -= factor * products[i];
                for (int j = i; j < terms; j++) {
                    matrix[below][j] -= factor * matrix[i][j];
                }
            }
        }
        return explained;
    }
}
