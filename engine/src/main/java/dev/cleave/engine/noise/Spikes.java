package dev.cleave.engine.noise;

import dev.cleave.api.Progress;
import dev.cleave.api.Series;
import dev.cleave.engine.measure.Tuning;
import dev.cleave.engine.rows.Medians;
import dev.cleave.engine.rows.PresentCells;
import dev.cleave.engine.rows.SeriesCopy;
import dev.cleave.engine.rows.StepNoise;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Replaces spikes by the median of the rows around them (a Hampel filter). Under least squares one spike can outweigh
 * every real change. A spike is further from its surroundings than Gaussian noise gets in a series of this length, and
 * is one or two rows long, or scattered. A <i>held</i> run, of three or more rows at one level, is no spike.
 */
public final class Spikes {

    /** The fewest rows that make a level. */
    public static final int HELD = 3;

    /** The most scattered rows that make one spike. */
    public static final int LONGEST = 4;

    /**
     * A series without its spikes.
     *
     * @param rows those that held one
     * @param length the description length of the spikes' places and sizes
     */
    public record Cleaned(Series series, BitSet rows, double length) {}

    private final PresentCells cells;
    private final int longest;
    private final double deviations;
    private final double noise;
    private final Map<Integer, Double> medians = new TreeMap<>();

    private double sizes;

    private Spikes(PresentCells cells, int longest) {
        this.cells = cells;
        this.longest = longest;
        this.deviations = deviations(cells.size());
        // In data that is mostly constant, such as rare events, the smallest moves are the signal and not spikes.
        this.noise = Math.max(StepNoise.overall(cells), StepNoise.resolution(cells) / 2);
    }

    /** How many deviations from its level Gaussian noise does not get in so many rows. */
    public static double deviations(int rows) {
        return Math.sqrt(2 * Math.log(rows)) + 1;
    }

    /** Cleans a numeric series of spikes up to the given length. Without any, the series itself comes back. */
    public static Cleaned remove(Series series, int longest, Progress progress) {
        BitSet rows = new BitSet();
        Map<Integer, Map<Integer, Double>> replaced = new HashMap<>();
        double length = 0;

        for (int column = 0; longest > 0 && column < series.columnCount(); column++) {
            Optional<Intermittence> intermittent = Intermittence.of(series, column);
            PresentCells cells =
                    intermittent.isPresent() ? intermittent.get().sizes() : new PresentCells(series, column);
            if (cells.size() > 2 * longest) {
                Spikes spikes = new Spikes(cells, longest);
                spikes.find(progress);
                spikes.medians.keySet().forEach(rows::set);
                replaced.put(column, spikes.medians);
                length += spikes.length();
            }
        }
        Series cleaned = rows.isEmpty()
                ? series
                : SeriesCopy.withValues(series, column -> {
                    double[] values = SeriesCopy.gather(series.size(), row -> series.value(row, column));
                    replaced.getOrDefault(column, Map.of()).forEach((row, median) -> values[row] = median);
                    return values;
                });
        return new Cleaned(cleaned, rows, length);
    }

    private double length() {
        int count = medians.size();
        return count == 0 ? 0 : sizes + 2 * count * (1 + Math.log((double) cells.size() / count));
    }

    private void find(Progress progress) {
        double limit = deviations * noise;
        int size = cells.size();
        int around = (int) Tuning.STANDARD.surroundings();
        for (int cell = 0; cell < size; cell++) {
            if (cell % 65_536 == 0) {
                progress.report(0);
            }
            int from = Math.max(0, Math.min(cell - longest, size - 2 * longest - 1));
            int to = from + 2 * longest + 1;
            if (!standsOut(cell, from, to, limit) || isMonotone(from, to)) {
                continue;
            }
            double median = median(from, to, cell, 0);
            double distance = Math.abs(cells.value(cell) - median);
            double local = Math.max(
                    noise, StepNoise.between(cells, Math.max(0, cell - around), Math.min(size - 1, cell + around)));
            if (distance > deviations * local && !isHeld(cell, from, to)) {
                medians.put(cells.row(cell), median);
                sizes += 2 * (1 + Math.log(distance / local));
            }
        }
    }

    /** Whether a cell is one of three in a row that lie together, and well apart from the others around them. */
    private boolean isHeld(int cell, int from, int to) {
        for (int first = Math.max(from, cell - HELD + 1);
                longest >= HELD && first <= Math.min(cell, to - HELD);
                first++) {
            double around = median(from, to, first, HELD);
            double a = cells.value(first) - around;
            double b = cells.value(first + 1) - around;
            double c = cells.value(first + 2) - around;
            double distance = Math.abs(a + b + c) / HELD;
            double range = Math.max(a, Math.max(b, c)) - Math.min(a, Math.min(b, c));
            // At the edge of an ordinary step, the level goes on and the run is not brief.
            if (standsOut(cell, from, to, distance / 2) && range <= distance / 2) {
                return true;
            }
        }
        return false;
    }

    /** Whether a cell is further than a limit from the median of a window, found without sorting. */
    private boolean standsOut(int cell, int from, int to, double limit) {
        double value = cells.value(cell);
        int below = 0;
        int above = 0;
        // It ends as soon as too many of the window are near.
        for (int other = from; other < to && other - from - Math.max(below, above) <= longest; other++) {
            double difference = cells.value(other) - value;
            below += difference < -limit ? 1 : 0;
            above += difference > limit ? 1 : 0;
        }
        return Math.max(below, above) > longest;
    }

    /** At either end the window is one-sided, so steady growth is far from its median. */
    private boolean isMonotone(int from, int to) {
        boolean rising = true;
        boolean falling = true;
        for (int cell = from + 1; cell < to; cell++) {
            rising &= cells.value(cell) > cells.value(cell - 1);
            falling &= cells.value(cell) < cells.value(cell - 1);
        }
        return rising || falling;
    }

    /** The median of a window without some of its cells; of an even number, the mean of the middle two. */
    private double median(int from, int to, int firstLeftOut, int leftOut) {
        double[] values = SeriesCopy.gather(
                to - from - leftOut, i -> cells.value(from + i < firstLeftOut ? from + i : from + i + leftOut));
        return Medians.of(values);
    }
}
