package dev.cleave.engine.measure;

import java.util.function.IntUnaryOperator;

/**
 * Measures noise from costs alone, as the gain of cuts made blindly inside the segments. That works for any penalty.
 * Short windows give a steady estimate; long ones also feel autocorrelation.
 */
final class BlindCutNoise implements NoiseEstimator {

    private static final int SHORT_SIDE = 5;
    private static final int CUTS = 400;

    /** With this many, a few gains are steady enough to extrapolate from. */
    private static final int MANY_DEGREES = 10;

    private final Model model;

    BlindCutNoise(Model model) {
        this.model = model;
    }

    @Override
    public Noise measure(Trial trial) {
        Gains near = gains(trial, length -> SHORT_SIDE);
        Gains far = gains(trial, length -> Math.max(SHORT_SIDE, length / 4));
        double mean =
                Math.max(Math.max(near.mean, far.mean), model.degrees() >= MANY_DEGREES ? atFullLength(trial) : 0);
        if (mean <= 0) {
            return new Noise(0, 1, model.degrees());
        }
        // A chi-squared variable's variance is twice its mean. More spread than that, as rare symbols or heavy tails
        // give, means fewer degrees of freedom and a larger unit.
        double spread = Math.min(mean, Math.max(near.spread, far.spread));
        double unit = Math.max(mean / model.degrees(), spread);
        return new Noise(unit * trial.unevenness(), near.mean > 0 ? mean / near.mean : 1, mean / unit);
    }

    @Override
    public double plainUnit(Trial trial) {
        return Math.max(0, gains(trial, length -> SHORT_SIDE).mean) / model.degrees();
    }

    /**
     * Until a window has many rows for each number fitted, as with a large alphabet, a blind cut gains more the longer
     * the window is. A change has a whole segment on each side, so this follows the growth to that length.
     */
    private double atFullLength(Trial trial) {
        double quarter = gains(trial, length -> Math.max(1, length / 4)).mean;
        double half = gains(trial, length -> length / 2).mean;
        return half * (half < 2 * quarter ? Math.max(1, half / quarter) : 2);
    }

    /** Cuts windows in the middle, spread evenly over the rows. The rows on each side depend on the segment's length. */
    private Gains gains(Trial trial, IntUnaryOperator sideByLength) {
        int[] boundaries = trial.boundaries();
        int cuts = Math.min(CUTS, model.rows());
        int count = 0;
        double mean = 0;
        double squares = 0;
        int segment = 0;
        for (int i = 0; i < cuts; i++) {
            int row = (int) ((i + 0.5) * model.rows() / cuts);
            while (boundaries[segment + 1] <= row) {
                segment++;
            }
            int length = trial.length(segment);
            int side = Math.min(length / 2, sideByLength.applyAsInt(length));
            if (side > 0) {
                long offset = (long) (row - boundaries[segment]) * (length - 2 * side + 1) / length;
                int from = boundaries[segment] + (int) offset;
                double gain = model.gain(from, from + side, from + 2 * side);
                double deviation = gain - mean;
                mean += deviation / ++count;
                // Square roots, because the square of a cost may overflow.
                squares = Math.hypot(squares, deviation * Math.sqrt(1 - 1.0 / count));
            }
        }
        return new Gains(mean, mean > 0 ? squares / mean * squares / count / 2 : 0);
    }

    /** The mean gain, and the variance over twice the mean. */
    private record Gains(double mean, double spread) {}
}
