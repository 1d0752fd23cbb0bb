package dev.cleave.penalties;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Series;
import dev.cleave.api.internal.heap.Heap;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.combine.FillValueSplit;
import dev.cleave.penalties.scatter.Moments;
import dev.cleave.penalties.threads.Threads;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;

/** What a penalty requires of a series before it builds anything. */
final class Checks {

    /** The square of this, and of a few times this, is still a double. */
    private static final double LARGEST_ROOT = 1e152;

    /** Squares of differences well below this lose digits to underflow. */
    private static final double SMALLEST_ROOT = 1e-135;

    /** A weight this small, times the square of the smallest root, is still a normal double. */
    private static final double WIDEST_WEIGHT = 1e30;

    private static final long LONGEST_ARRAY = Integer.MAX_VALUE - 8;

    private final String penalty;
    private final Series series;
    private final List<Column> columns;

    /** How many times a value can count in a sum. */
    private final double mostRepeats;

    Checks(String penalty, Series series, Threads threads) {
        this.penalty = penalty;
        this.series = series;
        this.mostRepeats = heaviestWeight(series) * series.size() * series.columnCount();
        this.columns = Column.of(series, threads);
    }

    List<Column> columns() {
        return columns;
    }

    /** Refuses a structure that the heap, or one array of {@code widestRow} entries per row, cannot hold. */
    Checks fitsInMemory(double bytesPerRow, double widestRow) {
        double arrays = series.columnCount() + (series.hasTimes() ? 1 : 0) + (series.hasWeights() ? 1 : 0);
        double data = Double.BYTES * arrays * series.size();
        double once = bytesPerRow * series.size();
        double needed = FillValueSplit.isNeeded(columns) ? 2 * once + data : once;
        String table = "the table of " + penalty + " for " + series.size() + " rows";
        Heap.require(needed, table, "use fewer rows or columns");
        if ((series.size() + 1.0) * widestRow > (double) LONGEST_ARRAY) {
            throw new InvalidDataException(String.format(
                    Locale.ROOT,
                    "%s takes at most %,d rows like these, found %,d: use fewer rows or columns",
                    penalty,
                    (long) ((double) LONGEST_ARRAY / widestRow) - 1,
                    series.size()));
        }
        return this;
    }

    /** Refuses the first value that is not {@code allowed}; {@code expected} says what is, and what to do. */
    Checks each(DoublePredicate allowed, String expected) {
        for (int row = 0; row < series.size(); row++) {
            for (int column = 0; column < series.columnCount(); column++) {
                if (!allowed.test(series.value(row, column))) {
                    throw new InvalidDataException(
                            row, name(column) + " has " + plain(series.value(row, column)) + ", but " + expected);
                }
            }
        }
        return this;
    }

    /** Refuses columns whose sums of squares would overflow, or vanish. */
    Checks squarable() {
        for (int column = 0; column < columns.size(); column++) {
            squarable(name(column), columns.get(column));
        }
        return this;
    }

    /** Refuses a series whose columns cannot each be fitted with lines over time, and returns the times. */
    Column timesForLines() {
        fitsInMemory(Moments.bytesPerRow(2) * columns.size(), Moments.channels(2));
        Column times = columns.get(0).with(series::time);
        squarable("the time column", times);
        return times;
    }

    private void squarable(String what, Column column) {
        double reach = column.reach();
        if (reach <= LARGEST_ROOT / mostRepeats && (reach == 0 || reach >= SMALLEST_ROOT)) {
            return;
        }
        int largest = 0;
        for (int row = 1; row < column.size(); row++) {
            if (Math.abs(column.value(row)) > Math.abs(column.value(largest))) {
                largest = row;
            }
        }
        String fault = reach < SMALLEST_ROOT
                ? ", and varies so little that its squares underflow: multiply it by a large number"
                : ", so large that sums of squares overflow: rescale it, or mark a fill value as missing";
        throw new InvalidDataException(largest, what + " has " + plain(column.value(largest)) + fault);
    }

    /** Refuses columns whose plain weighted sums would overflow. */
    Checks summable() {
        double limit = 1e300 / mostRepeats;
        return each(
                x -> Math.abs(x) <= limit,
                "sums that large overflow: rescale the column, or mark a fill value as missing");
    }

    /** Refuses values whose ratios, or whose weighted sums of logarithms, would leave the range of a double. */
    Checks moderate() {
        return each(
                x -> x == 0 || (x >= 1e-150 && x <= 1e150),
                penalty
                        + " takes magnitudes from 1e-150 to 1e150: rescale the column, or mark a fill value as missing");
    }

    String name(int column) {
        return "column '" + series.columnName(column) + "'";
    }

    private static String plain(double value) {
        return value == (int) value ? Integer.toString((int) value) : Double.toString(value);
    }

    private static double heaviestWeight(Series series) {
        double heaviest = 1;
        for (int row = 0; series.hasWeights() && row < series.size(); row++) {
            double weight = series.weight(row);
            if (weight > WIDEST_WEIGHT || weight < 1 / WIDEST_WEIGHT) {
                throw new InvalidDataException(
                        row,
                        "the weight is " + weight + ", but weights must lie between 1e-30 and 1e30: rescale them, or"
                                + " leave the row out");
            }
            heaviest = Math.max(heaviest, weight);
        }
        return heaviest;
    }
}
