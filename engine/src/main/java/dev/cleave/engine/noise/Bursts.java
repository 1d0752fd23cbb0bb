package dev.cleave.engine.noise;

import dev.cleave.engine.measure.Tuning;
import java.util.OptionalDouble;

/**
 * How often the residuals leave their level, and for how long. A <i>burst</i> is a run of rows beyond some height, on
 * one side. Its size is taken to be geometric, which tells how surprising a longer one is.
 */
public final class Bursts {
    /** Each height is √2 times the last. */
    private static final int HEIGHTS = 64;

    private final double lowest;
    private final int size;

    /** By height, the negative ones second. */
    private final int[] rows = new int[2 * HEIGHTS];

    private final int[] runs = new int[2 * HEIGHTS];

    /** Counts the bursts among residuals that still hold their spikes, in noise of some size. */
    Bursts(double[] residuals, int size, double noise) {
        this.lowest = Tuning.STANDARD.lowestBurst() * noise;
        this.size = size;
        for (int row = 0; row < size; row++) {
            int side = residuals[row] > 0 ? 0 : HEIGHTS;
            double height = lowest;
            for (int at = side;
                    at < side + HEIGHTS && Math.abs(residuals[row]) > height;
                    at++, height *= Math.sqrt(2)) {
                rows[at]++;
                runs[at] += row > 0 && residuals[row - 1] * Math.signum(residuals[row]) > height ? 0 : 1;
            }
        }
    }

    /**
     * The logarithm of the number of bursts like a stretch of rows that the noise is expected to give. It is minus
     * infinity if the noise never goes so far, and nothing if the stretch does not stand out row by row.
     *
     * @param distances of its rows from the level that it leaves
     * @param atAnEnd whether it touches an end of the series, as few bursts do
     */
    public OptionalDouble logExpected(double[] distances, int count, boolean atAnEnd) {
        double depth = 0;
        for (int row = 0; row < count; row++) {
            depth += distances[row] / count;
        }
        double steps = Math.rint(2 * Math.log(Tuning.STANDARD.burstHeight() * Math.abs(depth) / lowest) / Math.log(2));
        int step = (int) Math.min(steps, HEIGHTS - 1);
        double height = lowest * Math.pow(2, step / 2.0);
        int beyond = 0;
        for (int row = 0; steps >= 0 && row < count; row++) {
            beyond += distances[row] * Math.signum(depth) > height ? 1 : 0;
        }
        if (beyond <= Tuning.STANDARD.burstRows() * count) {
            return OptionalDouble.empty();
        }
        int at = step + (depth > 0 ? 0 : HEIGHTS);
        double byChance = (double) rows[at] / size;
        double goesOn = Math.max(byChance, (rows[at] - runs[at]) / (rows[at] + Tuning.STANDARD.burstPrior()));
        double starts = atAnEnd ? Math.min(runs[at], 2.0 * rows[at] / size) : runs[at];
        return OptionalDouble.of(Math.log(starts) + (beyond > 1 ? (beyond - 1) * Math.log(goesOn) : 0));
    }
}
