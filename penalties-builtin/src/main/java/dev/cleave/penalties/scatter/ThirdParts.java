package dev.cleave.penalties.scatter;

import dev.cleave.penalties.arithmetic.Rounding;
import dev.cleave.penalties.arithmetic.TripleDouble;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.sums.PrefixSums;
import java.util.List;

/** What the high and low parts of the prefix sums of some {@link Moments} leave out, at 8 bytes a row and channel. */
final class ThirdParts {

    /** The error of a range's terms, and of finding what each leaves out, as a share of the channel's magnitude. */
    private static final double TERM_ERROR = 0x1p-148;

    /** Beyond this size, or below its inverse, the third part of a product or of an inverse might underflow. */
    private static final double LARGEST_ROOT = 1e60;

    private final Moments moments;
    private final List<Column> columns;
    private final PrefixSums sums;
    private final int width;
    private final double[] thirds;
    private final double errorPerRow;

    ThirdParts(Moments moments, List<Column> columns) {
        this.moments = moments;
        this.columns = columns;
        this.sums = moments.sums();
        this.width = sums.width();
        int rows = columns.get(0).size();
        this.thirds = new double[(rows + 1) * width];
        TripleDouble[] numbers = TripleDouble.array(columns.size() + 3);
        double[] largest = new double[width];
        for (int row = 0; row < rows; row++) {
            addRow(row, numbers, largest);
        }
        double share = 0;
        for (int channel = 0; channel < width; channel++) {
            share = Math.max(share, largest[channel] / sums.magnitude(channel));
        }
        // Each row rounds the running sum once, and numbers below the row's error in the other two parts five times.
        double perRow = Rounding.UNIT * (share + 5 * PrefixSums.ROW_ERROR);
        this.errorPerRow = columns.stream().allMatch(ThirdParts::isModerate) ? perRow : Double.NaN;
    }

    /** The error of a range's sum, as a share of its channel's magnitude; NaN if there is no bound. */
    double errorShare(int rows) {
        // Taking the difference of two third parts rounds as much as four more rows.
        return errorPerRow * (rows + 4.0) + TERM_ERROR;
    }

    TripleDouble sum(int from, int to, int channel, TripleDouble into) {
        double third = thirds[to * width + channel] - thirds[from * width + channel];
        return into.setSum(
                sums.high(from, to, channel), sums.low(from, to, channel), sums.lostFromLow(from, to, channel) + third);
    }

    TripleDouble weight(int from, int to, TripleDouble into) {
        return columns.get(0).isWeighted() ? sum(from, to, width - 1, into) : into.set(to - from);
    }

    /** The numbers are one for each variable, then three spares. */
    private void addRow(int row, TripleDouble[] numbers, double[] largest) {
        int count = columns.size();
        boolean weighted = columns.get(0).isWeighted();
        TripleDouble weight = numbers[count].set(columns.get(0).weight(row));
        for (int j = 0; j < count; j++) {
            TripleDouble deviation = numbers[j].setSum(columns.get(j).value(row), -moments.centre(j));
            TripleDouble term = weighted ? numbers[count + 1].setProduct(deviation, weight) : deviation;
            add(row, j, term, largest);
            for (int k = 0; k <= j; k++) {
                add(row, moments.product(j, k), numbers[count + 2].setProduct(term, numbers[k]), largest);
            }
        }
        if (weighted) {
            add(row, width - 1, weight, largest);
        }
    }

    private void add(int row, int channel, TripleDouble term, double[] largest) {
        double lost = term.less(sums.high(row, row + 1, channel), sums.low(row, row + 1, channel))
                - sums.lostFromLow(row, row + 1, channel);
        double third = thirds[row * width + channel] + lost;
        thirds[(row + 1) * width + channel] = third;
        if (Math.abs(third) > largest[channel]) {
            largest[channel] = Math.abs(third);
        }
    }

    private static boolean isModerate(Column column) {
        double root = Math.sqrt(column.squares());
        return column.reach() == 0 || (root < LARGEST_ROOT && root > 1 / LARGEST_ROOT);
    }
}
