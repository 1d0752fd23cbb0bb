package dev.cleave.library.input.column;

/** A running summary of the steps from each time to the next. */
final class TimeSteps {

    /** A clock change or a late line goes back by far less than this share of the whole span. */
    private static final double FAR = 0.1;

    private double last = Double.NaN;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private double longestRise;
    private double longestFall;
    private int rises;
    private int falls;
    private int repeats;

    static TimeSteps of(double[] times, int rows) {
        TimeSteps steps = new TimeSteps();
        for (int row = 0; row < rows; row++) {
            steps.add(times[row]);
        }
        return steps;
    }

    /** A missing time is passed over. */
    void add(double time) {
        if (Double.isNaN(time)) {
            return;
        }
        double step = time - last;
        last = time;
        min = time < min ? time : min;
        max = time > max ? time : max;
        if (step > 0) {
            rises++;
            longestRise = step > longestRise ? step : longestRise;
        } else if (step < 0) {
            falls++;
            longestFall = -step > longestFall ? -step : longestFall;
        } else if (step == 0) {
            repeats++;
        }
    }

    int falls() {
        return falls;
    }

    int repeats() {
        return repeats;
    }

    double span() {
        return max - min;
    }

    boolean isNewestFirst() {
        return falls > rises;
    }

    /** The number of steps against the usual direction. */
    int turns() {
        return Math.min(rises, falls);
    }

    /** Whether some step goes far against the usual direction. */
    boolean startsOver() {
        return (isNewestFirst() ? longestRise : longestFall) > FAR * span();
    }
}
