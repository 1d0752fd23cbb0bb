package dev.cleave.engine.noise;

import dev.cleave.api.Series;
import dev.cleave.engine.measure.Tuning;
import dev.cleave.engine.rows.Medians;
import dev.cleave.engine.rows.PresentCells;
import dev.cleave.engine.rows.SeriesCopy;
import dev.cleave.engine.rows.StepNoise;
import java.util.stream.IntStream;

/**
 * The steps between rows that are unlike the steps around them. Where each row lies near the last, these are the
 * likeliest changes, while least squares would spend its cuts on following the curve.
 */
public final class Jumps {
    private Jumps() {}

    /** The rows to which some column jumps. */
    public static int[] in(Series series) {
        return IntStream.range(0, series.columnCount())
                .flatMap(column -> in(new PresentCells(series, column)))
                .toArray();
    }

    private static IntStream in(PresentCells cells) {
        double deviations = Spikes.deviations(cells.size());
        double least = deviations * StepNoise.overall(cells);
        return IntStream.range(1, cells.size())
                .filter(cell -> Math.abs(step(cells, cell)) > least && standsOut(cells, cell, deviations))
                .map(cells::row);
    }

    private static boolean standsOut(PresentCells cells, int cell, double deviations) {
        int around = (int) Tuning.STANDARD.surroundings();
        int from = Math.max(1, cell - around);
        double[] steps =
                SeriesCopy.gather(Math.min(cells.size(), cell + around + 1) - from, i -> step(cells, from + i));
        double usual = Medians.of(steps);
        double spread = Medians.of(SeriesCopy.gather(steps.length, i -> Math.abs(steps[i] - usual)));
        return Math.abs(step(cells, cell) - usual) > deviations * spread / Noise.MEDIAN_SIZE;
    }

    private static double step(PresentCells cells, int cell) {
        return cells.value(cell) - cells.value(cell - 1);
    }
}
