package dev.cleave.penalties.sums;

import dev.cleave.penalties.arithmetic.DoubleDouble;
import dev.cleave.penalties.arithmetic.Rounding;
import dev.cleave.penalties.threads.Threads;

/**
 * Prefix sums of several channels of terms, to about 100 bits, at 16 bytes for each row and channel.
 *
 * <p>Each sum has a high part and a low part. A channel's high parts are multiples of one power of two, so their
 * differences are exact, and a quick formula can leave the low parts unread.
 */
public final class PrefixSums {

    /**
     * The error of a centred product, such as {@code sum(xy) - sum(x) sum(y) / m}, from the high parts alone, as a
     * share of the two variables' scales. Each end of a range is within half a grid, and a grid is 2^-50 of the
     * channel's magnitude; as much again covers eight roundings in the formula, and the last 1/256 the products of
     * errors.
     */
    public static final double PRODUCT_ERROR = 2 * 0x1.01p-50;

    /**
     * What each row of a range adds to the error of both parts together, as a share of the channel's magnitude: two
     * roundings of a low part, 2^-53 of a grid each, and a few of 2^-106 in the term, with room to spare.
     */
    public static final double ROW_ERROR = 0x1p-100;

    public static final int BYTES = 2 * Double.BYTES;

    /** The source of the terms. Two threads may call it. */
    public interface Terms {
        /** Sets every channel's terms for the rows of a batch. */
        void fill(TermBatch batch);
    }

    private final int width;
    private final double[] magnitudes;
    private double[] high = {};
    private double[] low = {};

    /**
     * Adds up the terms in one pass. The sums are 0 in the middle, so two threads can fill them outwards.
     *
     * @param magnitudes for each channel, at least the sum of the absolute values of its terms
     */
    public PrefixSums(int rows, double[] magnitudes, Threads threads, Terms source) {
        this.width = magnitudes.length;
        this.magnitudes = magnitudes;
        int length = (rows + 1) * width;
        // Clearing fresh memory takes about as long as filling it.
        threads.run(length, () -> high = new double[length], () -> low = new double[length]);
        threads.run(length, () -> fill(source, rows / 2, 0), () -> fill(source, rows / 2, rows));
    }

    /**
     * Like {@link #PRODUCT_ERROR}, for both parts. In units of 2^-102: each row adds 1 to the error of a sum; the terms
     * and the centring take under 16; and the elimination of each variable takes under 3.
     */
    public static double productError(int rows, int variables) {
        return 0x1p-102 * (rows + 16.0 + 3 * variables);
    }

    public int width() {
        return width;
    }

    public double high(int from, int to, int channel) {
        return high[to * width + channel] - high[from * width + channel];
    }

    public double low(int from, int to, int channel) {
        return low[to * width + channel] - low[from * width + channel];
    }

    /** What rounding took from {@link #low}. */
    public double lostFromLow(int from, int to, int channel) {
        return Rounding.ofSum(low[to * width + channel], -low[from * width + channel], low(from, to, channel));
    }

    public double sum(int from, int to, int channel) {
        return high(from, to, channel) + low(from, to, channel);
    }

    public DoubleDouble sum(int from, int to, int channel, DoubleDouble into) {
        return into.setSum(high(from, to, channel), low(from, to, channel));
    }

    /** The sum of the squared high parts of the first channels. Four totals let the additions overlap. */
    public double squaredHighs(int from, int to, int channels) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int channel = 0;
        for (; channel < channels - 3; channel += 4) {
            a += square(high(from, to, channel));
            b += square(high(from, to, channel + 1));
            c += square(high(from, to, channel + 2));
            d += square(high(from, to, channel + 3));
        }
        for (; channel < channels; channel++) {
            a += square(high(from, to, channel));
        }
        return (a + b) + (c + d);
    }

    /** The same for both parts. */
    public double squaredSums(int from, int to, int channels) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int channel = 0;
        for (; channel < channels - 3; channel += 4) {
            a += square(sum(from, to, channel));
            b += square(sum(from, to, channel + 1));
            c += square(sum(from, to, channel + 2));
            d += square(sum(from, to, channel + 3));
        }
        for (; channel < channels; channel++) {
            a += square(sum(from, to, channel));
        }
        return (a + b) + (c + d);
    }

    private static double square(double x) {
        return x * x;
    }

    /** A channel's magnitude, or a little if it is less, to cover underflow. */
    public double magnitude(int channel) {
        return Math.max(magnitudes[channel], 1e-280);
    }

    private void fill(Terms source, int middle, int end) {
        TermBatch batch = new TermBatch(width);
        int direction = Integer.signum(end - middle);
        for (int start = middle; start != end; ) {
            int rows = Math.min(TermBatch.MOST_ROWS, Math.abs(end - start));
            batch.moveTo(direction > 0 ? start : start - rows, rows);
            source.fill(batch);
            for (int channel = 0; channel < width; channel++) {
                accumulate(batch, channel, start, direction);
            }
            start += direction * rows;
        }
    }

    /** Carries one channel's sums on from a position, over the rows of a batch. */
    private void accumulate(TermBatch batch, int channel, int start, int direction) {
        double[] highs = batch.high[channel];
        double[] lows = batch.low[channel];
        double grid = Rounding.gridFor(magnitudes[channel]);
        double sign = direction;
        int rows = batch.to() - batch.from();
        int at = start * width + channel;
        double sum = high[at];
        double rest = low[at];
        for (int done = 0, i = direction > 0 ? 0 : rows - 1; done < rows; done++, i += direction) {
            double whole = Rounding.toGrid(highs[i], grid);
            rest += sign * ((highs[i] - whole) + lows[i]);
            double carry = Rounding.toGrid(rest, grid);
            sum += sign * whole + carry;
            rest -= carry;
            at += direction * width;
            high[at] = sum;
            low[at] = rest;
        }
    }
}
