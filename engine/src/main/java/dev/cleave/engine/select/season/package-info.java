/**
 * Finds and fits seasons. Time is counted in the <i>slots</i> of a {@code Clock}.
 *
 * <p>{@code PeriodSearch} proposes periods from the peaks of a {@code Spectrum}. {@code SeasonFitter} then folds the values
 * by phase, once their slow <i>drift</i> is taken off, and keeps the {@code Harmonics} that stand out from the noise. The
 * drift stops at known changes, which is how seasons and segments are fitted together. Whether a season is used is decided
 * elsewhere, by the description length.
 *
 * <p>Of this module it may use {@code measure}, {@code noise}, {@code rows}, {@code select.adjust} and {@code text}.
 */
@NullMarked
package dev.cleave.engine.select.season;

import org.jspecify.annotations.NullMarked;
