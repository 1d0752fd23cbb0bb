package dev.cleave.library.input;

import java.util.Map;

/**
 * What a history of benchmarks knows of a series besides its values.
 *
 * @param worse by column, as the format states or the unit implies; without the columns for which neither tells
 * @param missedRuns how many of the history's newest runs have no value for the series, which still has a row of NaN
 *     for each of them; 0 if the newest run has one
 */
public record Tracking(Map<String, Worse> worse, int missedRuns) {

    /** For a series from a plain table. */
    public static final Tracking NONE = new Tracking(Map.of(), 0);

    public Tracking {
        worse = Map.copyOf(worse);
    }
}
