package dev.cleave.engine.select.season;

import dev.cleave.api.Progress;
import dev.cleave.api.Series;
import dev.cleave.engine.noise.Vectors;
import dev.cleave.engine.rows.Clock;
import dev.cleave.engine.rows.Cycle;
import dev.cleave.engine.rows.Seasons;
import dev.cleave.engine.rows.SeriesCopy;
import dev.cleave.engine.select.adjust.Growth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Fits the seasons of one column by backfitting: the drift given the seasons, then each season given the rest. */
public final class SeasonFitter {

    /** The first takes the season itself for noise, and the second sees the noise alone. */
    private static final int ROUNDS = 2;

    private final ClockedValues column;
    private final List<Double> periods;
    private final int[] boundaries;
    private final Cycle[] cycles;
    private final double[] lengths;
    private final double[] effects;
    private final double[] residuals;
    private double[] drift = {};

    private SeasonFitter(ClockedValues column, List<Double> periods, int[] boundaries) {
        this.column = column;
        this.periods = periods;
        this.boundaries = boundaries;
        this.cycles = new Cycle[periods.size()];
        this.lengths = new double[periods.size()];
        this.effects = new double[column.size()];
        this.residuals = new double[column.size()];
    }

    /** Fits before any change is known. */
    public static SeasonFit fit(Series series, Clock clock, List<Double> periods, Progress progress) {
        return fit(series, clock, periods, new int[] {0, series.size()}, progress);
    }

    /** Fits together with the segments between some boundaries. Any other jump is shrunk, so that it leaks little. */
    public static SeasonFit fit(Series series, Clock clock, List<Double> periods, int[] boundaries, Progress progress) {
        List<List<Cycle>> cycles = new ArrayList<>();
        double length = periods.size() * 2 * Math.log(series.size());
        Optional<Growth> growth = Optional.empty();
        for (int index = 0; index < series.columnCount(); index++) {
            ClockedValues column = ClockedValues.of(clock, series, index);
            int[] cells = Arrays.stream(boundaries).map(column.cells()::before).toArray();
            SeasonFitter fitter =
                    new SeasonFitter(column.withoutJumps(column.cellsIn(periods.get(0)), cells), periods, cells);
            for (int round = 0; round < ROUNDS; round++) {
                progress.report(0);
                fitter.improve();
            }
            cycles.add(List.of(fitter.cycles));
            length += Arrays.stream(fitter.lengths).sum();
            growth = series.columnCount() == 1 ? fitter.growth() : growth;
        }
        return new SeasonFit(new Seasons(clock, periods, List.copyOf(cycles)), length, growth);
    }

    private void improve() {
        double[] values = column.values();
        for (int cell = 0; cell < values.length; cell++) {
            residuals[cell] = values[cell] - effects[cell];
        }
        drift = Drift.of(residuals, boundaries, column.cellsIn(periods.get(periods.size() - 1)));
        for (int cell = 0; cell < values.length; cell++) {
            residuals[cell] -= drift[cell];
        }
        for (int i = 0; i < cycles.length; i++) {
            refit(i);
        }
    }

    private void refit(int season) {
        double period = periods.get(season);
        Cycle old = cycles[season];
        Folded folded = Folded.of(column.with(residuals), period);
        double variance = Vectors.product(residuals, residuals, 0, residuals.length) / residuals.length;
        Harmonics fitted = Harmonics.fit(old == null ? folded : folded.plus(old.profile()), variance);
        double[] profile = fitted.profile();
        Cycle change = new Cycle(
                period,
                SeriesCopy.gather(profile.length, point -> profile[point] - (old == null ? 0 : old.profile()[point])));
        for (int cell = 0; cell < residuals.length; cell++) {
            double more = change.at(column.position(cell, period));
            effects[cell] += more;
            residuals[cell] -= more;
        }
        cycles[season] = new Cycle(period, profile);
        lengths[season] = fitted.length();
    }

    private Optional<Growth> growth() {
        double size = Arrays.stream(residuals).map(Math::abs).sum() / residuals.length;
        return Growth.ifClear(drift, cell -> effects[cell], cell -> residuals[cell], size);
    }
}
