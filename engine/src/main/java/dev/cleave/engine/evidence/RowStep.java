package dev.cleave.engine.evidence;

import dev.cleave.api.Series;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The usual time from one row to the next. The engine does not know the unit of the times, so words about a slope rest
 * on this.
 *
 * @param time negative if the times run backwards, and never 0
 * @param isRegular whether nearly all rows are that far apart, so that "per row" means something
 */
record RowStep(double time, boolean isRegular) {

    /** Odd, so that one of them is the median. */
    private static final int SAMPLE = 101;

    /** February is a tenth shorter than most months. */
    private static final double TOLERANCE = 0.11;

    private static final double REGULAR_SHARE = 0.9;

    /** A step this many times the usual one is a gap. */
    private static final int GAP = 10;

    static RowStep of(@Nullable Series series) {
        if (series == null || series.size() < 2) {
            return new RowStep(1, true);
        }
        int all = series.size() - 1;
        int count = Math.min(all, SAMPLE);
        double[] steps = IntStream.range(0, count)
                .map(i -> (int) ((long) i * all / count))
                .mapToDouble(row -> series.time(row + 1) - series.time(row))
                .filter(step -> step != 0)
                .sorted()
                .toArray();
        if (steps.length == 0) {
            return new RowStep(1, false);
        }
        double usual = steps[steps.length / 2];
        long near = Arrays.stream(steps)
                .filter(step -> Math.abs(step / usual - 1) <= TOLERANCE)
                .count();
        return new RowStep(usual, near >= REGULAR_SHARE * count);
    }

    boolean isGap(double step) {
        return Math.abs(step) > GAP * Math.abs(time);
    }
}
