package dev.cleave.engine.rows;

/**
 * What one season adds to one column.
 *
 * @param period in slots
 * @param profile the effect at evenly spaced phases; between them it is interpolated
 */
public record Cycle(double period, double[] profile) {

    /** Returns the effect at a slot. */
    public double at(double position) {
        double place = place(position, period, profile.length);
        int below = (int) place;
        double share = place - below;
        return share == 0
                ? profile[below]
                : profile[below] + share * (profile[below + 1 == profile.length ? 0 : below + 1] - profile[below]);
    }

    /** Returns a slot's phase, on a scale from 0 up to the number of points. */
    public static double place(double position, double period, int points) {
        double place = (position - period * (long) (position / period)) * (points / period);
        return place < 0 || place >= points ? 0 : place;
    }
}
