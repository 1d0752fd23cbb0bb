package dev.cleave.penalties.order;

import dev.cleave.penalties.column.Column;

/** The median of any range of one column, and the weighted distances from it, in O(log n). */
public sealed interface Medians permits CountedMedians, WeightedMedians {

    static Medians of(Column column) {
        return column.isWeighted() ? new WeightedMedians(column) : new CountedMedians(column);
    }

    /** The usual need: half the rows of each level have sums, of 8 bytes or with weights 32, beside the bits. */
    static double bytesPerRow(int rows, boolean weighted) {
        int levels = Integer.SIZE - Integer.numberOfLeadingZeros(rows);
        return weighted ? 60 + 17.0 * levels : 48 + 4.5 * levels;
    }

    /** The distances, to the accuracy of a cost. */
    double distances(int from, int to);

    /** Sets {@code costs[i]} to the distances of the range between {@code others[i]} and a shared end or start. */
    default void distances(int[] others, int first, int limit, int shared, double[] costs) {
        for (int i = first; i < limit; i++) {
            costs[i] = distances(Math.min(others[i], shared), Math.max(others[i], shared));
        }
    }

    /** As for a cost. */
    double callWeight(int rows);

    /** The median of a non-empty range; where two values share the middle, their mean. */
    double median(int from, int to);
}
