package dev.cleave.engine.select.season;

import dev.cleave.engine.rows.Cycle;
import dev.cleave.engine.rows.SeriesCopy;

/**
 * Values summed by their phase in a period.
 *
 * @param sums for each of some evenly spaced phases, of the values nearest to it
 * @param counts of those values
 */
record Folded(double period, double[] sums, double[] counts) {

    /** A whole period up to this has a point for each slot. */
    private static final int MOST_POINTS = 1 << 14;

    /** Any other gets this many points for each slot, within limits. */
    private static final int POINTS_PER_SLOT = 16;

    private static final int FINE_POINTS = 1 << 11;

    static Folded of(ClockedValues column, double period) {
        boolean whole = period == Math.rint(period) && period <= MOST_POINTS;
        int points = whole ? (int) period : (int) Math.min(FINE_POINTS, POINTS_PER_SLOT * period);
        double[] sums = new double[points];
        double[] counts = new double[points];
        for (int cell = 0; cell < column.size(); cell++) {
            int nearest = (int) (Cycle.place(column.position(cell, period), period, points) + 0.5);
            int point = nearest == points ? 0 : nearest;
            sums[point] += column.values()[cell];
            counts[point]++;
        }
        return new Folded(period, sums, counts);
    }

    /** Adds a profile's effect to every value. */
    Folded plus(double[] profile) {
        return new Folded(
                period, SeriesCopy.gather(sums.length, point -> sums[point] + counts[point] * profile[point]), counts);
    }
}
