package dev.cleave.library.gate;

import dev.cleave.engine.noise.LevelNoise;
import java.util.Arrays;
import java.util.Optional;

/**
 * A metric has got worse little by little. Levels have the metric's sign.
 *
 * @param start the build after those at which it was at its best
 */
record Creep(int start, double before, double after, double pValue) {

    /** Levels are the medians of so many blocks of builds. */
    private static final int BLOCKS = 16;

    /** The noise is what so many lines leave, since a creep may start or pause. */
    private static final int LINES = 3;

    private static final int FEWEST = 15;

    /** The variance of a median over that of a mean. */
    private static final double MEDIAN_VARIANCE = Math.PI / 2;

    /** Compares the newest builds with the best stretch since a build. */
    static Optional<Creep> since(Metric metric, int first) {
        int end = metric.size();
        if (end - first < FEWEST) {
            return Optional.empty();
        }
        int block = Math.max(Baseline.FEWEST_IN_LEVEL, (end - first) / BLOCKS);
        int best = first;
        for (int from = first; from + 2 * block <= end; from += block) {
            best = metric.median(from, from + block) < metric.median(best, best + block) ? from : best;
        }
        double before = metric.median(best, best + block);
        // Too few builds to make a level must not move this median.
        double after = metric.median(end - Math.max(block, 2 * Baseline.FEWEST_IN_LEVEL - 1), end);
        LevelNoise noise = LevelNoise.of(aboutLines(metric.values(first, end)));
        double errors =
                (after - before) / noise.size() / Math.sqrt(2 * MEDIAN_VARIANCE * noise.inflationOver(block) / block);
        double spare = end - first - 2 * LINES;
        double pValue = Math.pow(1 + errors * errors / spare, -spare / 2) * (end - first) / block / (2.5 * errors);
        return errors > 0 ? Optional.of(new Creep(best + block, before, after, Math.min(1, pValue))) : Optional.empty();
    }

    /** Each line runs through the medians of its two halves, so no spike tilts it. */
    private static double[] aboutLines(double[] values) {
        double[] residuals = new double[values.length];
        for (int line = 0; line < LINES; line++) {
            int from = line * values.length / LINES;
            int to = (line + 1) * values.length / LINES;
            int middle = (from + to) / 2;
            double early = Metric.median(Arrays.copyOfRange(values, from, middle));
            double late = Metric.median(Arrays.copyOfRange(values, middle, to));
            for (int build = from; build < to; build++) {
                residuals[build] =
                        values[build] - early - (late - early) * (2 * build - from - middle + 1) / (to - from);
            }
        }
        return residuals;
    }
}
