package dev.cleave.penalties.leastsquares;

import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.threads.Lazy;
import java.util.Arrays;

/**
 * The runs of rows that lie on a line but for the rounding of their values, such as 0.1, 0.2, 0.3 and so on. Their
 * residuals are no part of the data, yet a search would spend minutes in exact arithmetic on cutting them up. Every
 * range inside a run counts as straight, so giving those the cost 0 keeps a cost superadditive. Built on first need.
 */
public final class StraightRuns {

    /** Fewer rows of coarse data are often straight by chance, and would break up the longer runs. */
    private static final int SHORTEST = 8;

    /** How far a row may lie from the line, as a share of the larger end: about 8 units in the last place. */
    private static final double ROUNDING = 0x1p-49;

    /** That must also be negligible beside the rise, or noise on a large offset would pass for rounding. */
    private static final double NEGLIGIBLE = 0x1p-36;

    private final Column times;
    private final Column values;

    /** For each row, the first row of the run that leads to it, or itself. */
    private final Lazy<int[]> starts = new Lazy<>(this::find);

    public StraightRuns(Column times, Column values) {
        this.times = times;
        this.values = values;
    }

    public boolean cover(int from, int to) {
        return from == to || starts.get()[to - 1] <= from;
    }

    private int[] find() {
        int[] found = new int[values.size()];
        Arrays.setAll(found, row -> row);
        int first = 0;
        while (first + SHORTEST <= found.length) {
            int last = lastOfRun(first);
            if (tolerance(first, last) < NEGLIGIBLE * Math.abs(values.value(last) - values.value(first))) {
                Arrays.fill(found, first + 1, last + 1, first);
            }
            first = Math.max(first + 1, last);
        }
        return found;
    }

    /** Gallops and then bisects; gives the first row itself if no run starts there. */
    private int lastOfRun(int first) {
        int good = first;
        int bad = values.size();
        long next = (long) first + SHORTEST - 1;
        while (next > good) {
            if (isStraight(first, (int) next)) {
                good = (int) next;
            } else if (good == first) {
                break;
            } else {
                bad = (int) next;
            }
            next = Math.min(2L * good - first, ((long) good + bad) / 2);
        }
        return good;
    }

    private boolean isStraight(int first, int last) {
        double slope = (values.value(last) - values.value(first)) / (times.value(last) - times.value(first));
        double tolerance = tolerance(first, last);
        for (int row = first + 1; row < last; row++) {
            double rise = slope * (times.value(row) - times.value(first));
            if (!(Math.abs(values.value(row) - values.value(first) - rise) <= tolerance)) {
                return false;
            }
        }
        return true;
    }

    private double tolerance(int first, int last) {
        return ROUNDING * Math.max(Math.abs(values.value(first)), Math.abs(values.value(last)));
    }
}
