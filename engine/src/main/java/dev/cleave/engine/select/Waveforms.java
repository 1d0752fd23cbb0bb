package dev.cleave.engine.select;

import dev.cleave.api.Progress;
import dev.cleave.api.Series;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.measure.Tuning;
import dev.cleave.engine.request.Scaling;
import dev.cleave.engine.rows.Adjustment;
import dev.cleave.engine.rows.Clock;
import dev.cleave.engine.rows.ColumnScale;
import dev.cleave.engine.rows.PresentCells;
import dev.cleave.engine.rows.RowChunks;
import dev.cleave.engine.select.model.Candidate;
import dev.cleave.engine.select.model.Entry;
import dev.cleave.engine.select.model.ModelFitter;
import dev.cleave.engine.select.season.CalendarPeriods;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Looks for changes in waveform, once the contest is over. That cost is not about the values, so it has no description
 * length to set against the others'. It is taken only if it finds a change beyond doubt where their winner has none.
 */
record Waveforms(ModelFitter fitter, Preparer asGiven) {
    /** Fewer rows hold too few windows to tell two waveforms apart. */
    private static final int FEWEST_ROWS = 256;

    /** From this length on a search for shapes takes seconds, so a season that explains the oscillation rules it out. */
    private static final int LONG_SERIES = 100_000;

    private static final int PARTS = 8;

    /** Whether the series oscillates about a steady level. Shapes do not see levels, so those must not be the story. */
    boolean suit(Entry winner) {
        Series series = asGiven.rows().plain();
        int rows = series.size();
        if (rows < FEWEST_ROWS || series.hasWeights() || PresentCells.anyMissing(series) || !Oscillation.isIn(series)) {
            return false;
        }
        Clock clock = Clock.of(series);
        // What repeats by the day, week or year is a season. Times a second apart are a sensor's, or merely count the
        // rows.
        boolean calendar = clock.step() > 1 && !CalendarPeriods.inSlots(clock).isEmpty();
        int[] parts = IntStream.rangeClosed(0, PARTS)
                .map(part -> (int) ((long) part * rows / PARTS))
                .toArray();
        return !calendar
                && furthest(series, parts) <= Tuning.STANDARD.steadyLevel()
                && furthest(series, winner.ruling().boundaries()) <= Tuning.STANDARD.farLevel()
                && (rows < LONG_SERIES || Oscillation.isIn(winner.values().series()));
    }

    /** Each change is weighed between its neighbours of either kind, so one next to a known change gains little. */
    Optional<Entry> insteadOf(Entry winner) {
        Entry shapes = fitter.fit(Candidate.WAVEFORMS, asGiven.prepare(Adjustment.NONE), Double.POSITIVE_INFINITY);
        int[] known = winner.ruling().boundaries();
        int[] all = IntStream.concat(Arrays.stream(shapes.ruling().boundaries()), Arrays.stream(known))
                .sorted()
                .distinct()
                .toArray();
        Model model = fitter.model(Candidate.WAVEFORMS, shapes.values().series());
        boolean adds = shapes.ruling().judge().weigh(model, all).stream()
                .anyMatch(change -> Arrays.binarySearch(known, change.at()) < 0 && change.pValue() < 1e-4);
        return adds ? Optional.of(shapes) : Optional.empty();
    }

    /** How far the mean of a segment gets from that of its column, in the column's standard deviations. */
    private static double furthest(Series series, int[] boundaries) {
        Model means = Model.plain(series, false);
        double furthest = 0;
        for (int column = 0; column < series.columnCount(); column++) {
            double mean = means.fit(0, series.size(), column).applyAsDouble(0);
            double deviation = ColumnScale.of(series, column, Scaling.SD, new RowChunks(Progress.NONE));
            for (int i = 1; i < boundaries.length; i++) {
                double level =
                        means.fit(boundaries[i - 1], boundaries[i], column).applyAsDouble(boundaries[i - 1]);
                furthest = Math.max(furthest, Math.abs(level - mean) / deviation);
            }
        }
        return furthest;
    }
}
