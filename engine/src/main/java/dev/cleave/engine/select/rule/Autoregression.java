package dev.cleave.engine.select.rule;

import dev.cleave.engine.measure.Model;
import dev.cleave.engine.measure.ResidualNoise;
import dev.cleave.engine.measure.Trial;
import java.util.function.IntToDoubleFunction;

/** Scores how well a least-squares segmentation and autoregressive noise together explain the start of a series. */
final class Autoregression {

    /** Levels can only mimic a wander. */
    private static final int ORDER_FOR_LEVELS = 4;

    /** Lines can also zigzag along a season, which takes a longer memory to predict. */
    private static final int ORDER_FOR_LINES = 30;

    private Autoregression() {}

    /**
     * Twice the negative log-likelihood of the residuals in the first rows, up to a constant, at the order that BIC
     * prefers. The innovations are taken to be Laplace: a few large ones are then no evidence of changes.
     */
    static double deviance(Model model, Trial trial, int rows) {
        int order = Math.min(rows / 5, model.degreesPerColumn() > 1 ? ORDER_FOR_LINES : ORDER_FOR_LEVELS);
        double deviance = 0;
        for (int column = 0; column < model.columns(); column++) {
            deviance += burg(residuals(model, trial, column, rows), order);
        }
        return deviance;
    }

    private static double[] residuals(Model model, Trial trial, int column, int rows) {
        int[] boundaries = trial.boundaries();
        double[] residuals = new double[rows];
        for (int i = 0; boundaries[i] < rows; i++) {
            IntToDoubleFunction fit = model.fit(boundaries[i], boundaries[i + 1], column);
            for (int row = boundaries[i]; row < Math.min(rows, boundaries[i + 1]); row++) {
                residuals[row] = ResidualNoise.residual(model.series(), fit, row, column);
            }
        }
        return residuals;
    }

    /** Burg's recursion, which stays accurate on smooth series. It overwrites the residuals with prediction errors. */
    private static double burg(double[] forward, int maxOrder) {
        int rows = forward.length;
        double[] backward = forward.clone();
        double best = laplace(forward, 0);
        for (int order = 1; order <= maxOrder; order++) {
            double cross = 0;
            double energy = 0;
            for (int row = order; row < rows; row++) {
                cross += forward[row] * backward[row - order];
                energy += forward[row] * forward[row] + backward[row - order] * backward[row - order];
            }
            double reflection = energy > 0 ? 2 * cross / energy : 0;
            for (int row = order; row < rows; row++) {
                double error = forward[row];
                forward[row] -= reflection * backward[row - order];
                backward[row - order] -= reflection * error;
            }
            best = Math.min(best, laplace(forward, order) + order * Math.log(rows));
        }
        return best;
    }

    private static double laplace(double[] errors, int first) {
        double sum = 0;
        for (int row = first; row < errors.length; row++) {
            sum += Math.abs(errors[row]);
        }
        return 2.0 * errors.length * Math.log(sum / (errors.length - first) + Double.MIN_NORMAL);
    }
}
