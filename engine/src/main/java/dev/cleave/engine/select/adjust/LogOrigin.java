package dev.cleave.engine.select.adjust;

import dev.cleave.api.Series;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.rows.LogScale;
import dev.cleave.engine.rows.Samples;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Proposes a log scale, where the noise or the season grows with the level. Its origin is fitted and not taken to be 0, so
 * that the data's own origin changes nothing. Only the description length decides whether the scale is used.
 */
public final class LogOrigin {
    /** The square of the t statistic from which something is taken to grow with the level. */
    private static final double CLEAR_GROWTH = 16;

    private static final int SAMPLE = 1 << 14;

    private LogOrigin() {}

    /** Finds the level at which the noise about a fit would vanish, if it clearly grows or shrinks with the level. */
    public static Optional<LogScale> ofNoise(Series values, Model model, int[] boundaries) {

        int stride = Integer.highestOneBit(1 + model.rows() / SAMPLE);
        double[] levels = new double[(model.rows() + stride - 1) / stride];
        double[] sizes = new double[levels.length];
        for (int i = 1, row = 0; i < boundaries.length; i++) {
            IntToDoubleFunction fit = model.fit(boundaries[i - 1], boundaries[i], 0);
            for (; row < boundaries[i]; row += stride) {
                levels[row / stride] = fit.applyAsDouble(row);
                sizes[row / stride] = Math.abs(model.series().value(row, 0) - levels[row / stride]);
            }
        }
        double level = Arrays.stream(levels).sum() / levels.length;
        double size = Arrays.stream(sizes).sum() / sizes.length;
        double cross = 0;
        double terms = 0;
        double squares = 0;
        for (int row = 0; size > 0 && row < levels.length; row++) {
            double term = (levels[row] - level) / size;
            double excess = sizes[row] / size - 1;
            cross += term * excess;
            terms += term * term;
            squares += excess * excess;
        }
        return cross / terms * cross > CLEAR_GROWTH * squares / levels.length
                ? near(values, level - size * terms / cross, cross > 0 ? 1 : -1)
                : Optional.empty();
    }

    /**
     * Returns the scale for an origin, moved out of the values if it lies among them. There is none for values that often
     * repeat: they have no density, and would seem ever more likely as the origin nears them.
     */
    public static Optional<LogScale> near(Series values, double origin, int side) {
        int rows = values.size();
        double edge = side
                * IntStream.range(0, rows)
                        .mapToDouble(row -> side * values.value(row, 0))
                        .min()
                        .orElseThrow();
        // An origin any nearer would turn the extreme value into an outlier.
        double nearest = Samples.quantile(rows, 1024, 0.1, row -> Math.abs(values.value(row, 0) - edge)) / 4;
        double step = Samples.quantile(
                rows - 1, 1024, 0.25, row -> Math.abs(values.value(row + 1, 0) - values.value(row, 0)));
        double gap = Math.max(side * (edge - origin), Math.max(nearest, 4 * Math.ulp(edge)));
        return nearest > 0 && step > 0 && Double.isFinite(gap)
                ? Optional.of(new LogScale(edge - side * gap, side))
                : Optional.empty();
    }
}
