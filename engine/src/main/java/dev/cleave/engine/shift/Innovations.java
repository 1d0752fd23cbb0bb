package dev.cleave.engine.shift;

/**
 * What an autoregression cannot predict of some residuals, by Burg's method. Unlike the Yule-Walker equations it does not
 * pad the ends with zeros, which would make a change near the end look stronger.
 */
final class Innovations {

    /** By order, from 0. */
    private final double[] variances;

    /** By order: 1 less the sum of the coefficients, which is how much of a lasting shift each innovation sees. */
    private final double[] pulls;

    private final int count;

    Innovations(double[] residuals, int highestOrder) {
        count = residuals.length;
        variances = new double[highestOrder + 1];
        pulls = new double[highestOrder + 1];
        pulls[0] = 1;
        for (double residual : residuals) {
            variances[0] += residual * residual / count;
        }
        double[] forward = residuals.clone();
        double[] backward = residuals.clone();
        for (int order = 1; order <= highestOrder; order++) {
            double cross = 0;
            double energy = 0;
            for (int i = order; i < count; i++) {
                cross += forward[i] * backward[i - 1];
                energy += forward[i] * forward[i] + backward[i - 1] * backward[i - 1];
            }
            double reflection = energy > 0 ? 2 * cross / energy : 0;
            for (int i = count - 1; i >= order; i--) {
                backward[i] = backward[i - 1] - reflection * forward[i];
                forward[i] -= reflection * backward[i - 1];
            }
            variances[order] = variances[order - 1] * Math.max(0, 1 - reflection * reflection);
            pulls[order] = pulls[order - 1] * (1 - reflection);
        }
    }

    /** The order that Akaike's criterion prefers, but at least 1 if there is one. */
    int bestOrder() {
        int best = Math.min(1, variances.length - 1);
        for (int order = 2; order < variances.length; order++) {
            if (count * Math.log(variances[order] / variances[best]) + 2 * (order - best) < 0) {
                best = order;
            }
        }
        return best;
    }

    double variance(int order) {
        return variances[order];
    }

    double pull(int order) {
        return pulls[order];
    }
}
