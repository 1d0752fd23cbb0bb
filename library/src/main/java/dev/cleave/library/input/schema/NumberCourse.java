package dev.cleave.library.input.schema;

import java.util.Arrays;

/** A running summary of how a column's numbers run: their range, and their steps within each group. */
public final class NumberCourse {

    /** Leaves room for a clock that is set back now and then; noise goes one way about half of the time. */
    private static final double ORDERED_SHARE = 0.9;

    /** Steps such as 0.1 differ in their last digits once parsed and subtracted. */
    private static final double STEP_TOLERANCE = 1e-6;

    /** A logger's count of records starts over or skips now and then. */
    private static final double COUNTING_SHARE = 0.95;

    private long count;
    private double[] lastInGroup = {Double.NaN};
    private double last = Double.NaN;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private double firstStep = Double.NaN;
    private long stepsOfOne;
    private long stepsOfOneInFile;
    private double sum;
    private long evenRises;
    private long rises;
    private long falls;
    private boolean whole = true;
    private boolean evenSteps = true;
    private boolean countsFile = true;
    private boolean countsGroups = true;

    void add(double value, int group) {
        count++;
        sum += value;
        min = value < min ? value : min;
        max = value > max ? value : max;
        if (whole) {
            whole = value == Math.rint(value);
            countsFile = whole && countsFile && counts(last, value);

            stepsOfOneInFile += Math.abs(value - last) == 1 ? 1 : 0;
            last = value;
        }
        follow(value, group);
    }

    private void follow(double value, int group) {
        if (group >= lastInGroup.length) {
            int known = lastInGroup.length;
            lastInGroup = Arrays.copyOf(lastInGroup, 2 * group);
            Arrays.fill(lastInGroup, known, lastInGroup.length, Double.NaN);
        }
        countsGroups = countsGroups && counts(lastInGroup[group], value);
        double step = value - lastInGroup[group];
        lastInGroup[group] = value;
        if (Double.isNaN(step)) {
            return;
        }
        // The sign of a step in noise cannot be predicted, so it is counted without a branch. A step of 0 gives +0.
        rises += Double.doubleToRawLongBits(0.0 - step) >>> (Long.SIZE - 1);
        falls += Double.doubleToRawLongBits(0.0 + step) >>> (Long.SIZE - 1);
        stepsOfOne += whole && Math.abs(step) == 1 ? 1 : 0;
        firstStep = Double.isNaN(firstStep) ? step : firstStep;
        if (Math.abs(step - firstStep) <= STEP_TOLERANCE * step && step > 0) {
            evenRises++;
        } else {
            evenSteps = false;
        }
    }

    private static boolean counts(double before, double value) {
        return Double.isNaN(before) ? value == 0 || value == 1 : value == before + 1;
    }

    public boolean isWhole() {
        return whole;
    }

    public boolean isWithin(double from, double to) {
        return min >= from && max <= to;
    }

    public boolean countsFromStart() {
        return (countsFile || countsGroups) && rises > 0;
    }

    /** Whether nearly all steps are of one, the same way, through the file or in each group. */
    public boolean stepsByOne() {
        return whole
                && isOrdered()
                && (double) Math.max(stepsOfOne, stepsOfOneInFile) >= COUNTING_SHARE * (double) (count - 1);
    }

    /** Whether the numbers have the range and the sum of a count with none left out, in whatever order. */
    public boolean isWholeCount() {
        return whole && max - min == (double) (count - 1) && (count == 1 || isGrid());
    }

    /** Whether the numbers have the range and the sum of even steps, in whatever order. */
    boolean isGrid() {
        double stride = (max - min) / (double) (count - 1);
        return stride > 0
                && (!whole || stride % 1 == 0)
                && Math.abs(sum - (min + max) / 2 * (double) count) < STEP_TOLERANCE * stride;
    }

    public boolean standsStill() {
        return rises + falls == 0;
    }

    /** Whether most numbers are the same as the one before, as the year is in a table of months. */
    public boolean mostlyRepeats() {
        return 2 * (rises + falls) < count;
    }

    long moves() {
        return rises + falls;
    }

    /** The share of the numbers that differ from the one before. */
    double moving() {
        return (double) (rises + falls) / (double) Math.max(1, count - 1);
    }

    /** Whether the numbers rise in runs, and fall back only as often as the other's move on. */
    boolean countsWithin(NumberCourse other) {
        return whole && falls > 0 && falls <= other.rises && rises >= 2 * falls;
    }

    /** The first step if it rises, or else 1. */
    public double stride() {
        return firstStep > 0 ? firstStep : 1;
    }

    /** 1, 1000 and so on if the numbers are epoch times from 1979 to 2103, or if {@code recent} from 2001 to 2039; else 0. */
    public long ticksPerSecond(boolean recent) {
        return ticksPerSecond(min, max, recent);
    }

    public static long ticksPerSecond(double least, double most, boolean recent) {
        for (long ticks = 1; ticks <= 1_000_000_000; ticks *= 1000) {
            if (least >= (recent ? 1e9 : 3e8) * ticks && most <= (recent ? 2.2e9 : 4.2e9) * ticks) {
                return ticks;
            }
        }
        return 0;
    }

    public boolean runsLikeEpochTimes() {
        return ticksPerSecond(true) > 0 && neverTurns();
    }

    /** Whether nearly all steps go the same way, and few stand still. */
    public boolean advances() {
        return isOrdered() && moving() >= ORDERED_SHARE;
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    public boolean hasEvenSteps() {
        return evenSteps && rises > 0;
    }

    /** Whether the numbers rise evenly but for a few fresh starts, as an axis does that several series share. */
    public boolean startsOver() {
        return falls > 0 && (double) evenRises >= ORDERED_SHARE * (double) (count - 1);
    }

    public boolean neverFalls() {
        return falls == 0 && rises > 0;
    }

    public boolean neverTurns() {
        return (falls == 0) != (rises == 0);
    }

    /** Whether nearly all steps go the same way. */
    public boolean isOrdered() {
        return rises + falls > 0 && Math.max(rises, falls) >= ORDERED_SHARE * (rises + falls);
    }
}
