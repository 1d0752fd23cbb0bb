package dev.cleave.penalties.sums;

import dev.cleave.penalties.arithmetic.DoubleDouble;
import dev.cleave.penalties.arithmetic.Rounding;
import dev.cleave.penalties.threads.TwoThreads;

/**
 * Prefix sums of several channels of terms, to about 100 bits, at 16 bytes for each row and channel.
 *
 * <p>Each sum has a high part and a low part. A channel's high parts are multiples of one power of two, so their
 * differences are exact, and a quick formula can leave the low parts unread.
 */
public final class PrefixSums {

    /**
     * The error of a centred product, such as {@code sum(xy) - sum(x) sum(y) / m}, from the high parts alone, as a share
     * of the two variables' scales. Each end of a range is within half a grid, and a grid is 2^-50 of the channel's
     * magnitude; as much again covers eight roundings in the formula, and the last 1/256 the products of errors.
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
        /** Sets every channel's term for one row. The array has one more number, for scratch. */
        void of(int row, DoubleDouble[] terms);
    }

    private final int width;
    private final double[] high;
    private final double[] low;
    private final double[] magnitudes;

    public PrefixSums(int rows, int width, Terms source) {
        this.width = width;
        this.high = new double[(rows + 1) * width];
        this.low = new double[high.length];
        this.magnitudes = new double[width];
        double[] upper = new double[width];
        TwoThreads.overRows(
                rows,
                width,
                (from, to) -> write(source, from, to, magnitudes),
                (from, to) -> write(source, from, to, upper));
        double[] grids = new double[width];
        for (int channel = 0; channel < width; channel++) {
            magnitudes[channel] += upper[channel];
            grids[channel] = Rounding.gridFor(magnitudes[channel]);
        }
        for (int row = 1; row <= rows; row++) {
            accumulate(row * width, grids);
        }
    }

    /** Like {@link #PRODUCT_ERROR}, for both parts. The factor covers the roundings of double-double arithmetic. */
    public static double productError(int rows) {
        return 8 * ROW_ERROR * rows;
    }

    public double high(int from, int to, int channel) {
        return high[to * width + channel] - high[from * width + channel];
    }

    public double low(int from, int to, int channel) {
        return low[to * width + channel] - low[from * width + channel];
    }

    public double sum(int from, int to, int channel) {
        return high(from, to, channel) + low(from, to, channel);
    }

    public DoubleDouble sum(int from, int to, int channel, DoubleDouble into) {
        return into.setSum(high(from, to, channel), low(from, to, channel));
    }

    /** The sum of the absolute values of a channel's terms, or a little if it is less, to cover underflow. */
    public double magnitude(int channel) {
        return Math.max(magnitudes[channel], 1e-280);
    }

    private void write(Terms source, int from, int to, double[] totals) {
        DoubleDouble[] terms = DoubleDouble.array(width + 1);
        double[] batch = new double[width];
        for (int row = from; row < to; row++) {
            source.of(row, terms);
            for (int channel = 0; channel < width; channel++) {
                terms[channel].store(high, low, (row + 1) * width + channel);
                batch[channel] += Math.abs(terms[channel].value());
            }
        }
        for (int channel = 0; channel < width; channel++) {
            totals[channel] += batch[channel];
        }
    }

    /** Turns one row's terms into sums. */
    private void accumulate(int first, double[] grids) {
        for (int channel = 0; channel < width; channel++) {
            int at = first + channel;
            double whole = Rounding.toGrid(high[at], grids[channel]);
            double rest = low[at - width] + ((high[at] - whole) + low[at]);
            double carry = Rounding.toGrid(rest, grids[channel]);
            high[at] = high[at - width] + (whole + carry);
            low[at] = rest - carry;
        }
    }
}
