package dev.cleave.library.input.column;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Orders of a series' rows. An order gives, for each place, the row that comes there; null is the file's own. */
final class RowOrders {

    /** Up to one row in so many may step back, as at clock changes and late lines, in a file that is in order. */
    private static final int FEW = 50;

    /** Up to one row in so many steps back where a time runs in cycles. In a shuffled file every second row does. */
    private static final int CYCLES = 4;

    /** Pieces join if the gap between them is no more than this many usual steps. */
    private static final int SEAM = 10;

    private RowOrders() {}

    /** Time order. Rows of one time stay as they came, or as they went if the file is newest first. */
    static int @Nullable [] byTime(double[] times, TimeSteps steps) {
        return steps.falls() == 0 ? null : steps.turns() == 0 ? reversed(times.length) : sorted(times, times.length);
    }

    /**
     * The order in which the rows most likely happened. That is time order, unless the clock is at fault and not the
     * file: it was set back, or it starts over, as the time of day does.
     *
     * @param cyclic whether the time is known to be one that starts over
     */
    static int @Nullable [] likeliest(double[] times, TimeSteps steps, boolean cyclic) {
        int rows = times.length;
        if (steps.turns() == 0) {
            return byTime(times, steps);
        }
        boolean few = steps.turns() <= Math.max(2, rows / FEW);
        if (!few && steps.turns() > rows / CYCLES) {
            return sorted(times, rows);
        }
        if (!cyclic && (!few || steps.startsOver())) {
            int[] sorted = sorted(times, rows);
            if (few ? joinsPieces(sorted, times, steps) : !repeatsMore(sorted, times, steps)) {
                return sorted;
            }
        }
        return steps.isNewestFirst() ? reversed(rows) : null;
    }

    /** Sorts the first rows, stably and without an object for a row. Missing times come last. */
    static int[] sorted(double[] times, int rows) {
        double[] ascending = Arrays.copyOf(times, rows);
        Arrays.sort(ascending);
        int[] order = new int[rows];
        int[] placed = new int[rows];
        for (int row = 0; row < rows; row++) {
            int low = 0;
            int high = rows - 1;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (Double.compare(ascending[middle], times[row]) < 0) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            order[low + placed[low]++] = row;
        }
        return order;
    }

    static double[] arrange(double[] values, int @Nullable [] order) {
        if (order == null) {
            return values;
        }
        double[] arranged = new double[order.length];
        Arrays.setAll(arranged, place -> values[order[place]]);
        return arranged;
    }

    /** Whether sorting only moves whole stretches, which then fit end to end, as exports joined in the wrong order do. */
    private static boolean joinsPieces(int[] sorted, double[] times, TimeSteps steps) {
        int seams = 0;
        for (int place = 1; place < sorted.length; place++) {
            double gap = times[sorted[place]] - times[sorted[place - 1]];
            if (Math.abs(sorted[place] - sorted[place - 1]) != 1) {
                seams++;
                if (gap == 0 || gap > SEAM * steps.span() / sorted.length) {
                    return false;
                }
            }
        }
        // Moving one stretch makes three seams.
        return sorted.length > SEAM && seams <= 3 * steps.turns();
    }

    /** Whether sorting would shuffle runs over the same times into each other. */
    private static boolean repeatsMore(int[] sorted, double[] times, TimeSteps steps) {
        return steps.startsOver()
                && TimeSteps.of(arrange(times, sorted), sorted.length).repeats() - steps.repeats() > sorted.length / 3;
    }

    private static int[] reversed(int rows) {
        int[] order = new int[rows];
        Arrays.setAll(order, place -> rows - 1 - place);
        return order;
    }
}
