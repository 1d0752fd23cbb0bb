package dev.cleave.engine.select.season;

import dev.cleave.engine.rows.SeriesCopy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A periodogram, relative to its own smooth background, so that drift and autocorrelation give it no peaks. */
final class Spectrum {

    /** The most points that are transformed. */
    static final int POINTS = 1 << 14;

    /** A pattern must come this often to be a season. */
    static final double FEWEST_CYCLES = 2.7;

    /** The background is a median over frequencies within this ratio, and over at least so many independent ones. */
    private static final double BAND = 1.5;

    private static final int NARROWEST_BAND = 8;
    private static final int BAND_SAMPLE = 128;

    /**
     * A local maximum.
     *
     * @param frequency in cycles per slot
     * @param ratio its power over the background's mean, which in noise is an exponential variable
     * @param resolution the frequency of one cycle in the stretch that was examined
     * @param size its amplitude, in the column's unit
     */
    record Peak(double frequency, double ratio, double resolution, double size) {}

    private final double[] power;
    private final double[] background;
    private final double slots;
    private final double padding;
    private final double scale;

    /** Examines the first slots of a column, averaged in groups of a given width. */
    Spectrum(ClockedValues column, int width) {
        double[] points = gridded(column, width);
        this.scale = taper(points) * 2 / points.length;
        int size = Integer.highestOneBit(2 * points.length - 1) * 2;
        this.slots = (double) points.length * width;
        this.padding = (double) size / points.length;
        this.power = Fourier.power(points, size);
        this.background = background();
    }

    /** Returns the peaks whose ratio is above a limit, without the side lobes of larger ones. */
    List<Peak> peaks(double limit) {
        List<Peak> peaks = new ArrayList<>();
        int last = power.length - 1;
        for (int i = (int) Math.ceil(FEWEST_CYCLES * padding); i <= last; i++) {
            double below = power[i - 1];
            double above = i < last ? power[i + 1] : below;
            if (power[i] > limit * background[i] && power[i] > below && power[i] >= above && !isSideLobe(i)) {
                // The logarithm of a Hann window's peak is nearly a parabola.
                double left = Math.log(below / power[i] + Double.MIN_NORMAL);
                double right = Math.log(above / power[i] + Double.MIN_NORMAL);
                double place = i + (left - right) / (2 * (left + right));
                peaks.add(new Peak(
                        place / padding / slots, power[i] / background[i], 1 / slots, Math.sqrt(power[i]) * scale));
            }
        }
        return peaks;
    }

    /** The side lobes of a Hann window are below a thousandth of its peak, and fall quickly. */
    private boolean isSideLobe(int index) {
        int reach = (int) (NARROWEST_BAND * padding);
        for (int i = Math.max(0, index - reach); i < Math.min(power.length, index + reach); i++) {
            double bins = Math.abs(i - index) / padding;
            if (bins > 1 && power[i] > power[index] * Math.pow(bins, 6)) {
                return true;
            }
        }
        return false;
    }

    /** Gaps are bridged by straight lines, since zeros would give their own pattern a peak. */
    private static double[] gridded(ClockedValues column, int width) {
        int points = (int) Math.min(POINTS, Math.ceil(column.clock().span() / width));
        double[] sums = new double[points];
        int[] counts = new int[points];
        for (int cell = 0; cell < column.size(); cell++) {
            double point = (column.position(cell) + 0.5) / width;
            if (point < points) {
                sums[(int) point] += column.values()[cell] - column.values()[0];
                counts[(int) point]++;
            }
        }
        int known = -1;
        for (int point = 0; point < points; point++) {
            if (counts[point] > 0) {
                sums[point] /= counts[point];
                for (int gap = known + 1; gap < point; gap++) {
                    sums[gap] = known < 0
                            ? sums[point]
                            : sums[known] + (sums[point] - sums[known]) * (gap - known) / (point - known);
                }
                known = point;
            }
        }
        Arrays.fill(sums, known + 1, points, known < 0 ? 0 : sums[known]);
        return sums;
    }

    /** Takes off a line, scales to a largest size of 1, applies a Hann window, and returns the scale. */
    private static double taper(double[] points) {
        int count = points.length;
        double middle = (count - 1) / 2.0;
        double mean = 0;
        double moment = 0;
        double largest = Double.MIN_NORMAL;
        for (int i = 0; i < count; i++) {
            mean += points[i] / count;
            moment += points[i] * (i - middle);
            largest = Math.max(largest, Math.abs(points[i]));
        }
        double slope = moment * 12 / count / ((double) count * count - 1);
        for (int i = 0; i < count; i++) {
            points[i] = (points[i] - mean - slope * (i - middle))
                    / largest
                    * (1 - Math.cos(2 * Math.PI * (i + 0.5) / count));
        }
        return largest;
    }

    /** Medians at frequencies a fixed ratio apart, joined by power laws. */
    private double[] background() {
        double[] levels = new double[power.length];
        int last = power.length - 1;
        int previous = (int) padding;
        levels[previous] = median(previous);
        while (previous < last) {
            int next = Math.min(last, Math.max(previous + (int) padding, (int) (previous * Math.sqrt(BAND))));
            levels[next] = median(next);
            double factor = Math.pow(levels[next] / levels[previous], 1.0 / (next - previous));
            for (int i = previous + 1; i < next; i++) {
                levels[i] = levels[i - 1] * factor;
            }
            previous = next;
        }
        return levels;
    }

    private double median(int index) {
        int from = (int) Math.max(padding, Math.min(index / BAND, index - NARROWEST_BAND * padding));
        int to = (int) Math.min(power.length, Math.max(index * BAND, index + NARROWEST_BAND * padding));
        int count = Math.min(BAND_SAMPLE, to - from);
        double[] band = SeriesCopy.gather(count, i -> power[from + (int) ((long) i * (to - from) / count)]);
        Arrays.sort(band);
        // The median of an exponential variable is ln 2 of its mean. The least level is what rounding leaves.
        return Math.max(band[count / 2] / Math.log(2), 1e-12);
    }
}
