package dev.cleave.engine.judge;

import dev.cleave.api.SegmentCost;
import dev.cleave.engine.measure.Model;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;

/**
 * Tests a change by its gain alone, which works under any cost. In noise, the gain of a cut at a place that was fixed in
 * advance is taken to be a unit times a chi-squared variable.
 */
public record CostSignal(double unit, double degrees) implements Signal {
    private static final int SHORT_SIDE = 5;
    private static final int CUTS = 400;

    /** With this many degrees, a few gains are steady enough to extrapolate from. */
    private static final int MANY_DEGREES = 10;

    /** The mean gain, and the variance over twice the mean. */
    private record Gains(double mean, double spread) {}

    /** Measures the gains of blind cuts in the segments. Short windows give a steady estimate; long ones feel memory. */
    static CostSignal of(Model model, int[] boundaries) {
        OptionalDouble stated = model.cost().noiseGain();
        if (stated.isPresent()) {
            return new CostSignal(stated.getAsDouble() / Judge.rareSquare(model.rows(), 1), 1);
        }
        Gains near = gains(model, boundaries, length -> SHORT_SIDE);
        Gains far = gains(model, boundaries, length -> Math.max(SHORT_SIDE, length / 4));
        double mean = Math.max(near.mean, far.mean);
        // A chi-squared variable's variance is twice its mean. More spread than that, as rare symbols or heavy tails
        // give, means fewer degrees of freedom and a larger unit.
        double unit = Math.max(mean / model.degrees(), Math.min(mean, Math.max(near.spread, far.spread)));
        return unit > 0 ? new CostSignal(unit, mean / unit) : new CostSignal(0, model.degrees());
    }

    /** The unit as it would be if the rows were independent. */
    public static double plainUnit(Model model, int[] boundaries) {
        return Math.max(0, gains(model, boundaries, length -> SHORT_SIDE).mean) / model.degrees();
    }

    @Override
    public Score change(Model fitted, int from, int at, int to) {
        double gain = fitted.gain(from, at, to);
        boolean stated = fitted.cost().noiseGain().isPresent();
        double own = stated || fitted.degrees() < MANY_DEGREES
                ? 0
                : (atFullLength(fitted, from, at) + atFullLength(fitted, at, to)) / 2;
        double square = Math.min(Judge.MOST_STRENGTH, gain / Math.max(unit, own / degrees));
        // A cost that states its noise has searched the whole series for it already.
        int window = stated ? fitted.rows() : to - from;
        return gain > fitted.cost().cost(from, to) * SegmentCost.ACCURACY
                ? new Score(square, degrees, 1, window, window, Double.NEGATIVE_INFINITY, false)
                : Score.NONE;
    }

    /**
     * Until a window has many rows for each number fitted, as with a large alphabet, a blind cut gains more the longer
     * the window is. A change has a whole segment on each side, so this follows the growth to that length.
     */
    private static double atFullLength(Model model, int from, int to) {
        int middle = (from + to) >>> 1;
        double half = model.gain(from, middle, to);
        double quarter =
                (model.gain(from, (from + middle) >>> 1, middle) + model.gain(middle, (middle + to) >>> 1, to)) / 2;
        return to - from > 2 * model.degrees() ? half : half * (half < 2 * quarter ? Math.max(1, half / quarter) : 2);
    }

    /** Cuts windows in the middle, spread evenly over the rows. The rows on each side depend on the segment's length. */
    private static Gains gains(Model model, int[] boundaries, IntUnaryOperator sideByLength) {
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
            int length = boundaries[segment + 1] - boundaries[segment];
            int side = Math.min(length / 2, sideByLength.applyAsInt(length));
            if (side > 0) {
                long offset = (long) (row - boundaries[segment]) * (length - 2 * side + 1) / length;
                int from = boundaries[segment] + (int) offset;
                double deviation = model.gain(from, from + side, from + 2 * side) - mean;
                mean += deviation / ++count;
                // Square roots, because the square of a cost may overflow.
                squares = Math.hypot(squares, deviation * Math.sqrt(1 - 1.0 / count));
            }
        }
        return new Gains(mean, mean > 0 ? squares / mean * squares / count / 2 : 0);
    }
}
