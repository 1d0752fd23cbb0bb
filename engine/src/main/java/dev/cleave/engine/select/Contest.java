package dev.cleave.engine.select;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Series;
import dev.cleave.api.internal.heap.Heap;
import dev.cleave.engine.judge.Evidence;
import dev.cleave.engine.judge.Ruling;
import dev.cleave.engine.measure.Cut;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.request.BuiltIns;
import dev.cleave.engine.request.Scaling;
import dev.cleave.engine.request.SeasonRequest;
import dev.cleave.engine.rows.LogScale;
import dev.cleave.engine.rows.PresentCells;
import dev.cleave.engine.select.adjust.LogOrigin;
import dev.cleave.engine.select.model.Candidate;
import dev.cleave.engine.select.model.Entry;
import dev.cleave.engine.select.model.ModelFitter;
import dev.cleave.engine.select.model.PreparedValues;
import dev.cleave.engine.select.model.Symptoms;
import dev.cleave.engine.select.season.SeasonFit;
import dev.cleave.engine.select.season.SeasonFitter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Enters the candidates on the plain scale and a log scale, each with and without the seasons, and keeps the entry with
 * the shortest description.
 */
final class Contest {
    /** For each row, the copies of its time and the buffers of a score. */
    private static final int WORKING_BYTES = 28;

    /** For each cell, two adjusted copies and the sums of the levels. Fitting a season takes no more. */
    private static final int BYTES_PER_CELL = 40;

    /** In variances of one column's noise. An autocorrelation of two thirds leaves as much. */
    private static final double SURPLUS = 2;

    /**
     * What a contest came to.
     *
     * @param basics the entries that every round has, levels and lines or the named penalty, on the values that a plot shows
     * @param remarks sentences on what could not be tried
     */
    record Outcome(Entry winner, List<Entry> basics, List<Standing> standings, List<String> remarks) {

        /** On the scale of their noise, whether levels or lines with as many changes leave much more than that noise. */
        boolean leavesMoreThanNoise() {
            Series values = winner.values().series();
            return basics.stream()
                    .flatMap(entry -> entry.trials().stream())
                    .filter(trial -> trial.k() <= winner.ruling().k())
                    .allMatch(trial -> trial.cost() > (values.columnCount() + SURPLUS) * values.size());
        }
    }

    private final ModelFitter fitter;
    private final Preparer preparer;
    private final Field field;
    private final double reserve;
    private final Set<Standing> standings = new LinkedHashSet<>();
    private final Set<String> remarks = new LinkedHashSet<>();
    private List<Entry> plain = List.of();
    private List<Entry> leading = List.of();

    Contest(ModelFitter fitter, Preparer preparer, Field field) {
        this.fitter = fitter;
        this.preparer = preparer;
        this.field = field;
        this.reserve = preparer.progress().secondsLeft() / 2;
    }

    /** Runs the contest, with a log scale among the candidates if that is open. */
    Outcome run(SeasonRequest request, boolean logIsOpen) {
        LogScale given = preparer.scale() == Scaling.LOG ? LogScale.NATURAL : null;
        Series values = preparer.on(given);
        Periods periods = Periods.of(request, values);
        if (!periods.required()) {
            plain = round(preparer.prepare(given, values, null));
            admit(plain);
        }
        SeasonFit season = periods.required() ? trySeasons(given, values, periods) : null;
        try {
            if (!periods.required() && !periods.slots().isEmpty() && hasTime()) {
                season = trySeasons(given, values, periods);
            }
            admit(rivals(leading));
            if (logIsOpen && values.columnCount() == 1 && hasTime()) {
                tryLog(values, periods, season);
            }
            if (!Objects.equals(given, best(leading).values().adjustment().log())) {
                admit(rivals(leading));
            }
        } catch (InvalidDataException refused) {
            remarks.add("Seasons and the log scale were not tried in full, because " + refused.reason() + ".");
        }
        Entry winner = best(leading);
        boolean seasonal = winner.values().adjustment().seasons() != null;
        return new Outcome(
                winner,
                (seasonal ? leading : plain)
                        .stream()
                                .filter(entry -> field.basics().contains(entry.candidate()))
                                .toList(),
                List.copyOf(standings),
                List.copyOf(remarks));
    }

    private void tryLog(Series values, Periods periods, @Nullable SeasonFit season) {
        Entry best = best(leading);
        boolean seasonal = best.values().adjustment().seasons() != null;
        Optional<LogScale> proposed = Optional.ofNullable(season)
                .flatMap(SeasonFit::growth)
                .flatMap(growth -> LogOrigin.near(values, growth))
                .or(() -> best.ruling().judge().strays()
                                || best.candidate().penalty().equals(BuiltIns.COUNTS)
                        ? Optional.empty()
                        : LogOrigin.ofNoise(
                                        Model.plain(
                                                best.values().series(),
                                                best.form().sloped()),
                                        best.ruling().boundaries())
                                .flatMap(growth -> LogOrigin.near(values, growth)));
        if (proposed.isPresent()) {
            makeRoom(values);
            Series logarithms = preparer.on(proposed.get());
            if (seasonal) {
                trySeasons(proposed.get(), logarithms, periods);
            } else {
                admit(round(preparer.prepare(proposed.get(), logarithms, null)));
            }
        }
    }

    /** Fits the seasons alone, the segments given those, and then both once more. A doubtful season must explain everything. */
    private SeasonFit trySeasons(@Nullable LogScale log, Series values, Periods periods) {
        makeRoom(values);
        SeasonFit first = SeasonFitter.fit(values, periods.clock(), periods.slots(), preparer.progress());
        List<Entry> found = round(preparer.prepare(log, values, first));
        Ruling ruling = best(found).ruling();
        if (periods.isDoubtful() && (ruling.k() > 1 || ByCosts.wanders(ruling))) {
            return first;
        }
        admit(found);
        if (ruling.k() == 1 || !hasTime()) {
            return first;
        }
        makeRoom(values);
        SeasonFit second = SeasonFitter.fit(
                values,
                periods.clock(),
                periods.slots(),
                lasting(ruling, periods.rowsInLongest(values.size())),
                preparer.progress());
        admit(round(preparer.prepare(log, values, second)));
        return second;
    }

    /** The strongest changes that lie a whole season apart. A shorter segment would take in a part of the season. */
    private static int[] lasting(Ruling ruling, int rows) {
        return Cut.apart(
                ruling.kept().stream()
                        .sorted(Comparator.comparingDouble(Evidence::logExpected))
                        .mapToInt(Evidence::at),
                ruling.boundaries()[ruling.k()],
                rows);
    }

    /** Lets go of the last bound penalty, and refuses in good time if adjusted values and a model of them will not fit. */
    private void makeRoom(Series values) {
        fitter.release();
        Heap.require(
                (WORKING_BYTES + (double) BYTES_PER_CELL * values.columnCount()) * values.size(),
                "trying them on " + values.size() + " rows",
                "use fewer rows");
    }

    /** Enters every candidate that may win on some values. */
    private List<Entry> round(PreparedValues values) {
        List<Entry> entries =
                new ArrayList<>(List.of(fitter.fit(field.basics().get(0), values, Double.POSITIVE_INFINITY)));
        Entry levels = entries.get(0);
        boolean flat = field.basics().size() == 1
                || (levels.length().white()
                        && Symptoms.isFlat(
                                fitter.model(levels.candidate(), values.series()),
                                levels.ruling().boundaries()));
        if (!flat) {
            enter(
                    entries,
                    Candidate.LINES,
                    () -> fitter.fit(Candidate.LINES, values, levels.length().total()));
        }
        return entries;
    }

    /** Enters the other candidates that may win on the values of a round. */
    private List<Entry> rivals(List<Entry> round) {
        List<Entry> entries = new ArrayList<>(round);
        if (!field.isOpen()) {
            return entries;
        }
        PreparedValues values = round.get(0).values();
        Entry first = best(entries);
        double toBeat = first.length().total();
        Entry lines = entries.get(entries.size() - 1);
        if (lines.form().sloped()
                && lines.ruling().k() > 1
                && field.mayJoin()
                && !PresentCells.anyMissing(values.series())) {
            enter(entries, Candidate.JOINED, () -> fitter.join(lines, toBeat));
        }
        for (Candidate rival : field.rivals(first)) {
            enter(entries, rival, () -> fitter.fit(rival, values, toBeat));
        }
        return entries;
    }

    private void enter(List<Entry> entries, Candidate candidate, Supplier<Entry> entry) {
        try {
            if (hasTime()) {
                entries.add(entry.get());
            }
        } catch (InvalidDataException refused) {
            if (!candidate.joined()) {
                remarks.add("Changes in " + candidate.looksFor() + " were not looked for under penalty '"
                        + candidate.penalty() + "', because " + refused.reason() + ".");
            }
        }
    }

    /** Only the leading round is kept whole, since each holds a copy of the values. */
    private void admit(List<Entry> round) {
        round.forEach(
                entry -> standings.add(new Standing(entry.name(), entry.ruling().k() - 1, entry.length())));
        leading = leading.isEmpty() || Entry.BEST_FIRST.compare(best(round), best(leading)) <= 0 ? round : leading;
    }

    private static Entry best(List<Entry> entries) {
        return Collections.min(entries, Entry.BEST_FIRST);
    }

    /** Half of a time limit is kept for solving what was chosen. */
    private boolean hasTime() {
        boolean inTime = preparer.progress().secondsLeft() >= Math.max(0, reserve);
        if (!inTime) {
            remarks.add("The time limit ran out before every kind of change had been looked for.");
        }
        return inTime;
    }
}
