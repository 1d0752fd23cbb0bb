package dev.cleave.engine.noise;

import dev.cleave.api.Series;
import dev.cleave.engine.rows.Medians;
import dev.cleave.engine.rows.PresentCells;
import dev.cleave.engine.rows.SeriesCopy;
import java.util.Arrays;

/** The least variance that the noise of a column is taken to have. */
public final class VarianceFloor {

    private static final int SAMPLE = 1 << 11;

    /** Where steps are rare, the floor is at most this many times their variance, so that a perfect fit still shows. */
    private static final double RARE_STEPS = 8;

    private VarianceFloor() {}

    /** Returns that of each column. */
    public static double[] of(Series series) {
        return SeriesCopy.gather(series.columnCount(), column -> of(new PresentCells(series, column)));
    }

    /** A normal density of this variance gives a value at the column's resolution a probability of 1. */
    public static double of(PresentCells cells) {
        int places = cells.size() - 1;
        double squares = 0;
        double largest = Math.abs(cells.value(0));
        int moves = 0;
        for (int cell = 0; cell < places; cell++) {
            double step = step(cells, cell);
            squares += step * step;
            moves += step == 0 ? 0 : 1;
            double size = Math.abs(cells.value(cell + 1));
            largest = size > largest ? size : largest;
        }
        double rounding = Math.max(Double.MIN_NORMAL, Math.pow(4 * Math.ulp(largest), 2));
        if (moves == 0) {
            return rounding;
        }
        double[] steps = new double[Math.min(SAMPLE, moves)];
        for (int cell = 0, seen = 0, taken = 0; taken < steps.length; cell++) {
            if (step(cells, cell) != 0 && (long) seen++ * steps.length >= (long) taken * moves) {
                steps[taken++] = step(cells, cell);
            }
        }
        // A steady rise says nothing of the resolution.
        double usual = moves == places ? Medians.of(steps) : 0;
        double[] sizes = Arrays.stream(steps)
                .map(step -> Math.abs(step - usual))
                .filter(size -> size * size > rounding)
                .sorted()
                .toArray();
        double resolution = sizes.length == 0 ? 0 : sizes[sizes.length / 10];
        return Math.max(
                rounding, Math.min(resolution * resolution / (2 * Math.PI), RARE_STEPS * squares / (2 * places)));
    }

    private static double step(PresentCells cells, int cell) {
        return cells.value(cell + 1) - cells.value(cell);
    }
}
