package dev.cleave.engine.select.season;

import dev.cleave.engine.rows.Seasons;
import java.util.Optional;

/**
 * Fitted seasons.
 *
 * @param length the description length of their periods and profiles
 * @param growth how the first column's season grows with its level, if it clearly does
 */
public record SeasonFit(Seasons seasons, double length, Optional<Growth> growth) {

    /**
     * A season in proportion to the level's distance from an origin.
     *
     * @param side 1 if the season grows as the level rises, and -1 if it shrinks
     */
    public record Growth(double origin, int side) {}
}
