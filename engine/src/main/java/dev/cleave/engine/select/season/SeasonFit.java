package dev.cleave.engine.select.season;

import dev.cleave.engine.rows.Seasons;
import dev.cleave.engine.select.adjust.Growth;
import java.util.Optional;

/**
 * Fitted seasons.
 *
 * @param length the description length of their periods and profiles
 * @param growth how the first column's season grows with its level, if it clearly does
 */
public record SeasonFit(Seasons seasons, double length, Optional<Growth> growth) {}
