package dev.cleave.engine.rows;

import dev.cleave.api.Series;
import dev.cleave.engine.request.Scaling;
import org.jspecify.annotations.Nullable;

/** What is done to the values before they are scored: first the logarithm, then the seasons are taken off. */
public record Adjustment(@Nullable LogScale log, @Nullable Seasons seasons) {

    /** Leaves the values as they are. */
    public static final Adjustment NONE = new Adjustment(null, null);

    /** Returns what a scale that the user gave does, division aside. */
    public static Adjustment of(Scaling scale) {
        return scale == Scaling.LOG ? new Adjustment(LogScale.NATURAL, null) : NONE;
    }

    /** Returns the adjusted values. */
    public Series apply(Series series) {
        return log == null && seasons == null
                ? series
                : SeriesCopy.withValues(
                        series,
                        column -> SeriesCopy.gather(
                                series.size(), row -> scored(series.value(row, column)) - effect(row, column)));
    }

    /** Returns the values without their seasons, in the caller's units. */
    public Series withoutSeasons(Series series) {
        return seasons == null
                ? series
                : SeriesCopy.withValues(
                        series,
                        column -> SeriesCopy.gather(
                                series.size(), row -> shift(series.value(row, column), -effect(row, column))));
    }

    /** Returns what the seasons add to a cell, after the logarithm if there is one. */
    public double effect(int row, int column) {
        return seasons == null ? 0 : seasons.effect(row, column);
    }

    /** Moves a value in the caller's units by such an effect. */
    public double shift(double value, double effect) {
        return log == null ? value + effect : log.origin() + (value - log.origin()) * Math.exp(log.side() * effect);
    }

    private double scored(double value) {
        return log == null ? value : log.apply(value);
    }
}
