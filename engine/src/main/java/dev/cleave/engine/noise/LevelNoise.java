package dev.cleave.engine.noise;

import dev.cleave.api.Series;
import dev.cleave.engine.measure.Tuning;
import dev.cleave.engine.rows.Medians;
import dev.cleave.engine.rows.SeriesCopy;

/**
 * The noise of some values about their one level, in their own units. Where they are few, it errs on the wild side.
 *
 * @param level their median
 * @param size that of an ordinary residual, as a standard deviation
 * @param inflation how many rows tell as much about the level as one independent row would; at most a quarter of them
 * @param degrees those of a Student's t whose tails are no lighter than the values can vouch for
 */
public record LevelNoise(double level, double size, double inflation, double degrees) {
    /** Measures values that are all present. */
    public static LevelNoise of(double[] values) {
        int count = values.length;
        double unit = Math.sqrt(VarianceFloor.of(Series.of(values))[0]);
        double level = Medians.of(values.clone());
        Noise noise = Noise.testing(
                SeriesCopy.gather(count, row -> (values[row] - level) / unit), new int[] {0, count}, true);
        return new LevelNoise(
                level,
                noise.size() * unit * (1 + 2 / Math.sqrt(count)),
                Math.min(
                        Math.max(1, count / 4.0),
                        noise.memory()
                                .cautious(count, 1, Tuning.STANDARD.memoryCaution())
                                .inflation()),
                Math.min(Math.max(3, noise.tails().degrees()), 2 + count / 4.0));
    }

    /** The logarithm of the share of values beyond one above the level, up to a term that changes slowly. */
    public double logTail(double value) {
        return -degrees / 2 * Math.log1p(Math.pow(Math.min(1e9, (value - level) / size), 2) / degrees);
    }

    /** How many of some neighbouring rows tell as much as one independent row would. */
    public double inflationOver(int rows) {
        return inflation * rows / (inflation + rows - 1);
    }
}
