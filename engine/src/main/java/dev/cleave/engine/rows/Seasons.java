package dev.cleave.engine.rows;

import java.util.List;

/**
 * The seasons of a series.
 *
 * @param periods in slots
 * @param cycles by column, one for each period
 */
public record Seasons(Clock clock, List<Double> periods, List<List<Cycle>> cycles) {

    /** Returns what all seasons together add to a cell. */
    public double effect(int row, int column) {
        List<Cycle> own = cycles.get(column);
        double effect = 0;
        for (int i = 0; i < own.size(); i++) {
            effect += own.get(i).at(clock.position(row, periods.get(i)));
        }
        return effect;
    }
}
