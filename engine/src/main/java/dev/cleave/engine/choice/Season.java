package dev.cleave.engine.choice;

import java.util.List;

/** The seasons that were taken off a series before it was scored. Immutable; only the engine implements it. */
public interface Season {

    /** {@return the length of each season in rows, the shorter first; a gap in the times counts as the rows that it lacks} */
    List<Double> periods();

    /** {@return whether the seasons multiply the level, as they do on the log scale, and are not added to it} */
    boolean isMultiplicative();

    /**
     * Puts the seasons back, as for drawing a segment's fit over the data.
     *
     * @param level a value without the seasons
     * @param row the caller's row
     * @param column the column
     * @return the value with the seasons; NaN for a skipped row
     */
    double addTo(double level, int row, int column);

    /**
     * Takes the seasons off.
     *
     * @param value a value with the seasons, such as the caller's own
     * @param row the caller's row
     * @param column the column
     * @return the adjusted value; NaN for a skipped row
     */
    double removeFrom(double value, int row, int column);
}
