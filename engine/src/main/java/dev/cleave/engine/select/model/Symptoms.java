package dev.cleave.engine.select.model;

import dev.cleave.api.Series;
import dev.cleave.engine.measure.Line;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.measure.Residuals;
import dev.cleave.engine.measure.Trial;
import dev.cleave.engine.noise.Vectors;
import dev.cleave.engine.rows.Adjustment;
import dev.cleave.engine.rows.PresentCells;
import dev.cleave.engine.select.sweep.PriceSweep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Quick looks at what levels or lines leave, which tell whether a dearer candidate can win. They only save time: a
 * candidate that is tried in vain loses.
 */
public final class Symptoms {
    private static final int SHORTEST_BLOCK = 4;

    /** A regression's calls grow with the cube of the columns. */
    private static final int MOST_RELATED = 8;

    private Symptoms() {}

    /**
     * Whether slopes would gain no more than by chance in some levels under white noise. Many small steps in a short series
     * can follow a trend so closely that none is left in them, so there the steps must also be well over a deviation.
     */
    public static boolean isFlat(Model model, int[] boundaries) {
        Series series = model.series();
        Trial trial = Trial.of(model, boundaries);
        double unit = trial.cost() / series.size() / series.columnCount();
        if (series.size() <= PriceSweep.LONG_SERIES && !(trial.weakest() * trial.k() > 2 * series.size() * unit)) {
            return false;
        }
        double gain = 0;
        for (int column = 0; column < series.columnCount(); column++) {
            for (int i = 1; i < boundaries.length; i++) {
                gain += Line.fit(series, column, boundaries[i - 1], boundaries[i], true, new BitSet())
                        .explained();
            }
        }
        double slopes = (double) trial.k() * series.columnCount();
        return gain <= (slopes + 2 * Math.sqrt(2 * slopes)) * unit;
    }

    /** The built-in candidates, beyond levels and lines, that are worth trying after the better of those. */
    public static List<Candidate> suggest(Entry first) {
        Series series = first.values().series();
        boolean sloped = first.form().sloped();
        Model model = Model.plain(series, sloped);
        List<Candidate> suggested = new ArrayList<>();
        List<double[]> earlier = new ArrayList<>();
        boolean strays = first.ruling().judge().strays();
        boolean uneven = false;
        boolean counts = first.values().adjustment().equals(Adjustment.NONE) && series.columnCount() == 1;
        for (int column = 0; column < series.columnCount(); column++) {
            double[] left = residuals(model, first, column);
            uneven = uneven || (!strays && wanders(left.length, row -> Math.sqrt(Math.abs(left[row]))));
            counts = counts
                    && holdsCounts(
                            series,
                            Vectors.product(left, left, 0, left.length)
                                    * first.values().floors()[column]);
            if (series.columnCount() <= MOST_RELATED && !PresentCells.anyMissing(series)) {
                if (earlier.stream()
                        .anyMatch(other -> wanders(left.length, row -> Math.signum(left[row] * other[row])))) {
                    suggested.add(Candidate.relation(series, column));
                }
                earlier.add(left);
            }
        }
        if (first.length().heavy() && !strays) {
            suggested.add(Candidate.MEDIANS);
        }
        if (counts && first.ruling().k() > 1) {
            suggested.add(Candidate.COUNTS);
        }
        if (uneven) {
            suggested.add(Candidate.SPREADS);
        }
        if (uneven && sloped) {
            suggested.add(Candidate.LINES_WITH_SPREAD);
        }
        return suggested;
    }

    private static double[] residuals(Model model, Entry entry, int column) {
        double[] left = new double[model.rows()];
        int[] edges = Residuals.of(model.series(), column, entry.values().floors()[column])
                .fill(model, entry.ruling().boundaries(), left);
        int size = edges[edges.length - 1];
        return size == left.length ? left : Arrays.copyOf(left, size);
    }

    /** Counts are whole, not negative, and vary about as much as they are large. */
    private static boolean holdsCounts(Series series, double squares) {
        double total = 0;
        for (int row = 0; row < series.size(); row++) {
            double value = series.value(row, 0);
            if (value < 0 || value != Math.rint(value)) {
                return false;
            }
            total += value;
        }
        return squares > total / 2 && squares < total * 4;
    }

    /** Whether the sum of some block of values, of any length, is further from the rest than chance allows. */
    private static boolean wanders(int size, IntToDoubleFunction value) {
        int blocks = size / SHORTEST_BLOCK;
        double[] sums = new double[blocks];
        double total = 0;
        double squares = 0;
        for (int row = 0; row < blocks * SHORTEST_BLOCK; row++) {
            double each = value.applyAsDouble(row);
            sums[row / SHORTEST_BLOCK] += each;
            total += each;
            squares += each * each;
        }
        double rows = (double) blocks * SHORTEST_BLOCK;
        double mean = total / rows;
        double limit = (2.5 * Math.log(size) - 6) * (squares / rows - mean * mean);
        for (double length = 2 * SHORTEST_BLOCK; (blocks /= 2) >= 2 && limit > 0; length *= 2) {
            for (int block = 0; block < blocks; block++) {
                sums[block] = sums[2 * block] + sums[2 * block + 1];
                double excess = sums[block] - length * mean;
                if (excess * excess > limit * length * (1 - length / rows)) {
                    return true;
                }
            }
        }
        return false;
    }
}
