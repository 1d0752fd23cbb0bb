package dev.cleave.engine.select;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Series;
import dev.cleave.api.internal.heap.Heap;
import dev.cleave.engine.request.Scaling;
import dev.cleave.engine.request.SeasonRequest;
import dev.cleave.engine.rows.LogScale;
import dev.cleave.engine.select.adjust.LogOrigin;
import dev.cleave.engine.select.model.Candidate;
import dev.cleave.engine.select.model.CandidateModel;
import dev.cleave.engine.select.model.ModelFitter;
import dev.cleave.engine.select.model.PreparedValues;
import dev.cleave.engine.select.rule.Count;
import dev.cleave.engine.select.season.SeasonFit;
import dev.cleave.engine.select.season.SeasonFitter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Compares models by their description length: on the plain scale and a log scale, each with and without the seasons. A
 * combination is tried only where a quick test says that it may win.
 */
final class Comparison {

    /**
     * The model and k that won.
     *
     * @param remarks sentences on what could not be tried
     */
    record Winner(Candidate candidate, Count count, List<String> remarks) {}

    /** For each row, the copies of its time and the buffers of a score. */
    private static final int WORKING_BYTES = 28;

    /** For each cell, two adjusted copies and the sums of the levels. Fitting a season takes no more. */
    private static final int BYTES_PER_CELL = 40;

    private final ModelFitter fitter;
    private final Preparer preparer;
    private final List<CandidateModel> models;
    private final double reserve;
    private final List<Candidate> candidates = new ArrayList<>();
    private final Set<String> remarks = new LinkedHashSet<>();

    Comparison(ModelFitter fitter, Preparer preparer, List<CandidateModel> models) {
        this.fitter = fitter;
        this.preparer = preparer;
        this.models = models;
        this.reserve = preparer.progress().secondsLeft() / 2;
    }

    /** Runs the comparison, with a log scale among the candidates if that is open. */
    Winner run(SeasonRequest request, boolean logIsOpen) {
        LogScale given = preparer.scale() == Scaling.LOG ? LogScale.NATURAL : null;
        Series values = preparer.on(given);
        Periods periods = Periods.of(request, values);
        if (!periods.required()) {
            candidates.addAll(tryModels(preparer.prepare(given, values, null)));
        }
        SeasonFit season = periods.required() ? trySeasons(given, values, periods) : null;
        try {
            if (!periods.required() && !periods.slots().isEmpty() && hasTime()) {
                season = trySeasons(given, values, periods);
            }
            if (logIsOpen && values.columnCount() == 1 && !isRunningTotal() && hasTime()) {
                tryLog(values, periods, season);
            }
        } catch (InvalidDataException refused) {
            remarks.add("Seasons and the log scale were not tried in full, because " + refused.reason() + ".");
        }
        return winner();
    }

    /** The noise of a counter is in its steps, which a log scale would only make uneven. */
    private boolean isRunningTotal() {
        Candidate best = Candidate.best(candidates);
        return best.flat() && best.form().joined();
    }

    private void tryLog(Series plain, Periods periods, @Nullable SeasonFit season) {
        boolean seasonal = Candidate.best(candidates).values().adjustment().seasons() != null;
        LogOrigin origins = new LogOrigin(plain, seasonal ? periods.rowsInShortest(plain.size()) : 1);
        Optional<LogScale> proposed = Optional.ofNullable(season)
                .flatMap(SeasonFit::growth)
                .flatMap(growth -> origins.near(growth.origin(), growth.side()))
                .or(origins::byNoise);
        if (proposed.isPresent()) {
            makeRoom(plain);
            Series logarithms = preparer.on(proposed.get());
            if (!seasonal) {
                candidates.addAll(tryModels(preparer.prepare(proposed.get(), logarithms, null)));
            }
            // Bursts can hide a season that the logarithms show.
            Periods own = periods.slots().isEmpty() ? periods.again(logarithms) : periods;
            if (!own.slots().isEmpty()) {
                trySeasons(proposed.get(), logarithms, own);
            }
        }
    }

    /** Fits the seasons alone, the segments given those, and then both once more. A doubtful season must explain everything. */
    private SeasonFit trySeasons(@Nullable LogScale log, Series values, Periods periods) {
        makeRoom(values);
        SeasonFit first = SeasonFitter.fit(values, periods.clock(), periods.slots(), preparer.progress());
        List<Candidate> found = tryModels(preparer.prepare(log, values, first));
        Candidate best = Candidate.best(found);
        if (periods.isDoubtful() && (best.trial().k() > 1 || best.drifts())) {
            return first;
        }
        candidates.addAll(found);
        if (best.trial().k() == 1 || !hasTime()) {
            return first;
        }
        makeRoom(values);
        SeasonFit second = SeasonFitter.fit(
                values, periods.clock(), periods.slots(), best.trial().boundaries(), preparer.progress());
        candidates.addAll(tryModels(preparer.prepare(log, values, second)));
        return second;
    }

    /** Lets go of the last bound penalty, and refuses in good time if adjusted values and a model of them will not fit. */
    private void makeRoom(Series values) {
        fitter.release();
        Heap.require(
                (WORKING_BYTES + (double) BYTES_PER_CELL * values.columnCount()) * values.size(),
                "trying them on " + values.size() + " rows",
                "use fewer rows");
    }

    private List<Candidate> tryModels(PreparedValues values) {
        List<Candidate> found = new ArrayList<>();
        models.get(0).fit(fitter, values, List.of()).ifPresent(found::add);
        for (CandidateModel model : models.subList(1, models.size())) {
            if (fitter.has(model.form().penalty()) && model.isWorthTrying(found) && hasTime()) {
                try {
                    model.fit(fitter, values, List.copyOf(found)).ifPresent(found::add);
                } catch (InvalidDataException refused) {
                    remarks.add("Changes in " + model.looksFor() + " were not looked for, because " + refused.reason()
                            + ".");
                }
            }
        }
        return found;
    }

    /** Clear changes win, unless the series drifts and has more prominent ones. A textbook rule goes by costs alone. */
    private Winner winner() {
        Candidate best = Candidate.best(candidates);
        Candidate turns = byCosts(best);
        Count count = Objects.requireNonNull(turns.byCosts()).count();
        boolean visible = best.drifts()
                && (count.k() > best.clear().k()
                        || (best.clear().k() == 1 && count.ground() == Count.Ground.ONE_CURVE));
        if (count.ground() == Count.Ground.CLASSIC || visible) {
            return new Winner(turns, count, List.copyOf(remarks));
        }
        // Drift can account for a steady trend, but the plot shows the trend.
        boolean trend = best.drifts()
                && best.clear().k() == 1
                && best.values().adjustment().log() == null;
        return new Winner(trend ? turns : best, best.clear(), List.copyOf(remarks));
    }

    /** Half of a time limit is kept for solving what was chosen. */
    private boolean hasTime() {
        boolean inTime = preparer.progress().secondsLeft() >= Math.max(0, reserve);
        if (!inTime) {
            remarks.add("The time limit ran out before every kind of change had been looked for.");
        }
        return inTime;
    }

    /** Prominence is about the plot, so it is judged on the plain scale, unless the seasons need the other. */
    @SuppressWarnings("ReferenceEquality") // The very values are meant.
    private Candidate byCosts(Candidate best) {
        PreparedValues values =
                best.values().adjustment().seasons() == null ? candidates.get(0).values() : best.values();
        Series series = values.series();
        return candidates.stream()
                .filter(candidate -> candidate.values() == values && candidate.byCosts() != null)
                .reduce((kept, rival) -> Objects.requireNonNull(kept.byCosts())
                                .losesTo(Objects.requireNonNull(rival.byCosts()), series.size(), series.columnCount())
                        ? rival
                        : kept)
                .orElseThrow();
    }
}
