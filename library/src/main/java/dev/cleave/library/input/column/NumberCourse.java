package dev.cleave.library.input.column;

import java.util.Arrays;

/** A running summary of how a column's numbers run: their range, and their steps within each group. */
final class NumberCourse {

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
        min = value < min ? value : min;
        max = value > max ? value : max;
        if (whole) {
            whole = value == Math.rint(value);
            countsFile = whole && countsFile && counts(last, value);
            sum += value;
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

    boolean isWhole() {
        return whole;
    }

    boolean isWithin(double from, double to) {
        return min >= from && max <= to;
    }

    boolean countsFromStart() {
        return (countsFile || countsGroups) && rises > 0;
    }

    /** Whether nearly all steps are of one, the same way, through the file or in each group. */
    boolean stepsByOne() {
        return whole
                && isOrdered()
                && (double) Math.max(stepsOfOne, stepsOfOneInFile) >= COUNTING_SHARE * (double) (count - 1);
    }

    /** Whether the numbers have the range and the sum of a count with none left out, in whatever order. */
    boolean isWholeCount() {
        return whole && max - min == (double) (count - 1) && 2 * sum == (min + max) * (double) count;
    }

    boolean standsStill() {
        return rises + falls == 0;
    }

    /** Whether most numbers are the same as the one before, as the year is in a table of months. */
    boolean mostlyRepeats() {
        return 2 * (rises + falls) < count;
    }

    /** Whether nearly all steps go the same way, and few stand still. */
    boolean advances() {
        return isOrdered() && (double) (rises + falls) >= ORDERED_SHARE * (double) (count - 1);
    }

    double min() {
        return min;
    }

    double max() {
        return max;
    }

    boolean hasEvenSteps() {
        return evenSteps && rises > 0;
    }

    /** Whether the numbers rise evenly but for a few fresh starts, as an axis does that several series share. */
    boolean startsOver() {
        return falls > 0 && (double) evenRises >= ORDERED_SHARE * (double) (count - 1);
    }

    boolean neverFalls() {
        return falls == 0 && rises > 0;
    }

    boolean neverTurns() {
        return (falls == 0) != (rises == 0);
    }

    /** Whether nearly all steps go the same way. */
    boolean isOrdered() {
        return rises + falls > 0 && Math.max(rises, falls) >= ORDERED_SHARE * (rises + falls);
    }
}
