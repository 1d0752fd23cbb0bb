package dev.cleave.engine.select;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Series;
import dev.cleave.engine.bind.Binding;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.request.BuiltIns;
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.request.Scaling;
import dev.cleave.engine.rows.Adjustment;
import dev.cleave.engine.rows.Clock;
import dev.cleave.engine.select.model.Candidate;
import dev.cleave.engine.select.model.ModelFitter;
import dev.cleave.engine.select.rule.Count;
import dev.cleave.engine.select.season.CalendarPeriods;
import dev.cleave.engine.select.sweep.PricedTrial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Looks for changes in waveform, once the other models have been compared. Its cost is not about the values, so it has
 * no description length to set against theirs. It is taken only if it finds a clear change where their winner has none.
 */
record ShapeChoice(ModelFitter fitter, RequestSettings settings, Series series) {

    static final String LOOKS_FOR = "waveform";

    /** A clear change gains this many times what noise can. */
    private static final double CLEAR = 1.2;

    /** Fewer rows hold too few windows to tell two waveforms apart. */
    private static final int FEWEST_ROWS = 256;

    /** A level is steady if its moves, between the winner's segments or so many equal parts, are at most this share of the variance. */
    private static final double STEADY = 0.05;

    private static final int PARTS = 8;

    /** Rows at most this many seconds apart come from a sensor, or their times merely count them. */
    private static final double SENSOR_STEP = 1;

    /** From this length on, a season's slightest misfit makes the noise uneven, and a search for shapes takes seconds. */
    private static final int LONG_SERIES = 100_000;

    /** A season that leaves only even, normal noise has explained the oscillation. */
    boolean isWorthTrying(Candidate best) {
        return series.size() >= FEWEST_ROWS
                && !series.hasWeights()
                && fitter.has(BuiltIns.SHAPE)
                && Oscillation.isIn(series)
                && !spansCalendarCycles()
                && holdsItsLevel(IntStream.rangeClosed(0, PARTS)
                        .map(part -> (int) ((long) part * series.size() / PARTS))
                        .toArray())
                && holdsItsLevel(best.trial().boundaries())
                && ((best.score().uneven() && series.size() < LONG_SERIES)
                        || best.score().wild()
                        || Oscillation.isIn(best.values().series()));
    }

    /** What repeats by the day, week or year is a season, whose form varies too much to make each variation a change. */
    private boolean spansCalendarCycles() {
        Clock clock = Clock.of(series);
        return clock.step() > SENSOR_STEP && !CalendarPeriods.inSlots(clock).isEmpty();
    }

    /** Shapes do not see levels, so they must not displace a model where the level is much of the story. */
    private boolean holdsItsLevel(int[] boundaries) {
        return IntStream.range(0, series.columnCount()).allMatch(column -> {
            double mean = mean(column, 0, series.size());
            double between = 0;
            for (int i = 1; i < boundaries.length; i++) {
                double offset = mean(column, boundaries[i - 1], boundaries[i]) - mean;
                between += (boundaries[i] - boundaries[i - 1]) * offset * offset;
            }
            double total = IntStream.range(0, series.size())
                    .mapToDouble(row -> series.value(row, column) - mean)
                    .map(deviation -> deviation * deviation)
                    .sum();
            return between <= STEADY * total;
        });
    }

    private double mean(int column, int from, int to) {
        return IntStream.range(from, to)
                        .mapToDouble(row -> series.value(row, column))
                        .sum()
                / (to - from);
    }

    /**
     * Returns the decision for the penalty of shapes, unless the best of the other models should stand.
     *
     * @throws InvalidDataException if the penalty refuses the series
     */
    Optional<Decision> insteadOf(Candidate best) {
        Binding binding = fitter.bind(BuiltIns.SHAPE, series);
        Model model = Model.of(binding.counted(), series, fitter.minLength(1, false), false);
        return fitter.atStatedPrice(model)
                .filter(found -> addsClearChange(model, found, best.trial().boundaries()))
                .map(found -> new Decision(
                        settings.with(draft -> draft.penalty = BuiltIns.SHAPE),
                        binding,
                        model,
                        Count.of(found, Count.Ground.CLEAR),
                        Adjustment.of(Scaling.NONE),
                        List.of(),
                        List.of(LOOKS_FOR),
                        reasons(best)));
    }

    /** Weighs each change between its neighbours of either kind, so one next to a known change gains little. */
    private static boolean addsClearChange(Model model, PricedTrial found, int[] known) {
        int[] all = IntStream.concat(Arrays.stream(found.trial().boundaries()), Arrays.stream(known))
                .sorted()
                .distinct()
                .toArray();
        return IntStream.range(1, all.length - 1)
                .filter(i -> Arrays.binarySearch(known, all[i]) < 0)
                .anyMatch(i -> model.gain(all[i - 1], all[i], all[i + 1]) >= CLEAR * found.price());
    }

    private static List<String> reasons(Candidate best) {
        List<String> reasons =
                new ArrayList<>(List.of("The series oscillates, and each segment has a waveform of its own."));
        int others = best.trial().k() - 1;
        if (others > 0) {
            reasons.add("The penalty " + best.form().penalty() + " finds " + others
                    + (others == 1 ? " change" : " changes") + " of another kind; set the penalty to "
                    + best.form().penalty() + " to see where.");
        }
        return List.copyOf(reasons);
    }
}
