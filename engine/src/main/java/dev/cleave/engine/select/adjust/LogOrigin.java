package dev.cleave.engine.select.adjust;

import dev.cleave.api.Series;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.measure.Tuning;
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
    private static final int SAMPLE = 1 << 14;

    private LogOrigin() {}

    /** Finds the level at which the noise about a fit would vanish, if it clearly grows or shrinks with the level. */
    public static Optional<Growth> ofNoise(Model model, int[] boundaries) {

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
        double size = Arrays.stream(sizes).sum() / sizes.length;
        return Growth.ifClear(levels, row -> size, row -> sizes[row] - size, size);
    }

    /**
     * Returns the scale for a growth, with its origin moved out of the values if it lies among them. There is none if the
     * extreme value often repeats, since it would seem ever more likely as the origin nears it.
     */
    public static Optional<LogScale> near(Series values, Growth growth) {
        int side = growth.side();
        int rows = values.size();
        double edge = side
                * IntStream.range(0, rows)
                        .mapToDouble(row -> side * values.value(row, 0))
                        .min()
                        .orElseThrow();
        double nearest = Tuning.STANDARD.nearestOrigin()
                * Samples.quantile(rows, 1024, 0.1, row -> Math.abs(values.value(row, 0) - edge));
        double gap = Math.max(side * (edge - growth.origin()), Math.max(nearest, 4 * Math.ulp(edge)));
        return nearest > 0 && Double.isFinite(gap)
                ? Optional.of(new LogScale(edge - side * gap, side))
                : Optional.empty();
    }
}
