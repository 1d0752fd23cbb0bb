package dev.cleave.engine.select.season;

import dev.cleave.api.Progress;
import dev.cleave.api.Series;
import dev.cleave.engine.rows.Clock;
import dev.cleave.engine.rows.Cycle;
import dev.cleave.engine.rows.Seasons;
import dev.cleave.engine.rows.SeriesCopy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Fits the seasons of one column by backfitting: the drift given the seasons, then each season given the rest. */
public final class SeasonFitter {

    private static final int ROUNDS = 3;

    /** Past this many cells, the first round is already far more precise than the noise. */
    private static final int LONG_COLUMN = 1 << 17;

    /** Residuals are cut off at this many times their mean size, which is 3 deviations of Gaussian noise. */
    private static final double CUT_OFF = 3.75;

    /** The square of the t statistic from which a season is taken to grow with the level. */
    private static final double CLEAR_GROWTH = 16;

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
        Optional<SeasonFit.Growth> growth = Optional.empty();
        for (int index = 0; index < series.columnCount(); index++) {
            ClockedValues column = ClockedValues.of(clock, series, index);
            int[] cells = Arrays.stream(boundaries).map(column.cells()::before).toArray();
            SeasonFitter fitter =
                    new SeasonFitter(column.withoutJumps(column.cellsIn(periods.get(0)), cells), periods, cells);
            for (int round = 0; round < (column.size() > LONG_COLUMN ? 2 : ROUNDS); round++) {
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

    /** The first fit cuts off nothing, since what stands out then is the season itself. */
    private void refit(int season) {
        double period = periods.get(season);
        Cycle old = cycles[season];
        double limit = old == null ? Double.POSITIVE_INFINITY : CUT_OFF * meanSize();
        Folded folded = Folded.of(column.with(residuals), period, limit);
        double squares = Double.MIN_NORMAL;
        double products = 0;
        double before = 0;
        for (double residual : residuals) {
            double cut = residual > limit ? limit : residual < -limit ? -limit : residual;
            squares += cut * cut;
            products += cut * before;
            before = cut;
        }
        double correlation = old == null ? 0 : Math.max(0, Math.min(0.99, products / squares));
        // The first fit keeps nearly everything, so that the next sees the noise alone.
        double variance = squares / residuals.length * (old == null ? 0.05 : 1);
        Harmonics fitted = Harmonics.fit(old == null ? folded : folded.plus(old.profile()), variance, correlation);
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

    private double meanSize() {
        double sum = 0;
        for (double residual : residuals) {
            sum += Math.abs(residual);
        }
        return sum / residuals.length;
    }

    /** Tukey's test for non-additivity: the residuals are regressed on the level times the season. */
    private Optional<SeasonFit.Growth> growth() {
        double size = meanSize();
        double level = Arrays.stream(drift).sum() / drift.length;
        double cross = 0;
        double terms = 0;
        double squares = 0;
        for (int cell = 0; size > 0 && cell < residuals.length; cell++) {
            double term = (drift[cell] - level) / size * (effects[cell] / size);
            double residual = residuals[cell] / size;
            cross += term * residual;
            terms += term * term;
            squares += residual * residual;
        }
        return cross / terms * cross > CLEAR_GROWTH * squares / residuals.length
                ? Optional.of(new SeasonFit.Growth(level - size * terms / cross, cross > 0 ? 1 : -1))
                : Optional.empty();
    }
}
