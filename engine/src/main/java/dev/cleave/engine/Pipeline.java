package dev.cleave.engine;

import dev.cleave.api.Feature;
import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Penalty;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Segmenter;
import dev.cleave.api.Series;
import dev.cleave.engine.bind.Binder;
import dev.cleave.engine.bind.Binding;
import dev.cleave.engine.bind.WorkMeter;
import dev.cleave.engine.choice.Effect;
import dev.cleave.engine.choice.PriceRange;
import dev.cleave.engine.describe.Describer;
import dev.cleave.engine.describe.Description;
import dev.cleave.engine.describe.Measures;
import dev.cleave.engine.effect.Effects;
import dev.cleave.engine.guard.RunMonitor;
import dev.cleave.engine.loading.Catalog;
import dev.cleave.engine.request.BuiltIns;
import dev.cleave.engine.request.Goal;
import dev.cleave.engine.request.MissingRows;
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.rows.Adjustment;
import dev.cleave.engine.rows.RowChunks;
import dev.cleave.engine.rows.RowMap;
import dev.cleave.engine.rows.Rows;
import dev.cleave.engine.select.ModelSelection;
import dev.cleave.engine.solve.DecisionSolver;
import dev.cleave.engine.solve.PriceWalk;
import dev.cleave.engine.solve.Solution;
import dev.cleave.engine.solve.Solver;
import dev.cleave.engine.verify.UndeclaredLaw;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One run of a valid request, from top to bottom: prepare the rows, choose if k is open, bind, solve, describe. */
final class Pipeline {

    private final Catalog<Penalty> penalties;
    private final Catalog<Segmenter> segmenters;
    private final RequestSettings settings;
    private final RunMonitor monitor;
    private final WorkMeter meter;
    private final Solver solver;
    private final Executor executor;

    Pipeline(
            Catalog<Penalty> penalties,
            Catalog<Segmenter> segmenters,
            RequestSettings settings,
            RunMonitor monitor,
            Executor executor) {
        this.executor = executor;
        this.penalties = penalties;
        this.segmenters = segmenters;
        this.settings = settings;
        this.monitor = monitor;
        this.meter = new WorkMeter(settings.countCalls());
        this.solver = new Solver(segmenters, executor);
    }

    /**
     * A series with its penalty bound, which any pinned goal can be solved on.
     *
     * @param settled the request with whatever was chosen for it filled in
     */
    record Bound(Rows rows, Series scored, Binding binding, RequestSettings settled, Adjustment adjustment) {}

    /** Segments a series. */
    Result segment(Series series) {
        return on(
                prepare(series),
                (rows, binder) -> settings.goal().isOpen()
                        ? withChosenK(rows, binder)
                        : withGivenK(asAsked(rows, binder), binder));
    }

    /** Binds the penalty that the request names, or that its rule chooses. */
    Bound bind(Series series) {
        return on(prepare(series), (rows, binder) -> {
            if (!settings.goal().isOpen()) {
                return asAsked(rows, binder);
            }
            Solution chosen = choose(rows, binder);
            RequestSettings settled = chosen.settled().with(draft -> {
                draft.rule = null;
                draft.minChange = null;
            });
            return new Bound(
                    rows,
                    rows.scored(chosen.adjustment(), settled.scaleOrDefault()),
                    chosen.binding(),
                    settled,
                    chosen.adjustment());
        });
    }

    /** Segments a series that an earlier run bound. */
    Result segment(Bound earlier) {
        Rows.requireEnough(settings, earlier.rows.map());
        return on(
                earlier.rows,
                (rows, binder) -> withGivenK(
                        new Bound(rows, earlier.scored, binder.again(earlier.binding), settings, earlier.adjustment),
                        binder));
    }

    /** Segments rows that are known only by their cost. */
    Result segment(SegmentCost cost, int length) {
        RowMap map = new RowMap(length, null, false);
        Rows.requireEnough(settings, map);
        Binder binder = new Binder(penalties, settings, map, monitor, meter, executor);
        Binding own = binder.own(cost);
        Solution solution = settings.goal().isOpen()
                ? decisionSolver(binder).solve(() -> selection(binder, 0.8).choose(own), null)
                : solve(own, Adjustment.NONE);
        Description description = new Describer(binder).describe(solution);
        Optional<String> hint = UndeclaredLaw.note(
                own.cost(), solution.answer(), settings.goal().kind() == Goal.Kind.SEGMENTS);
        return result(hint.map(description::withNote).orElse(description), solution, null);
    }

    private Rows prepare(Series series) {
        for (int row : settings.at()) {
            if (row >= series.size()) {
                throw new InvalidDataException("at has row " + row + ", but the last row is " + (series.size() - 1)
                        + "; give rows from 1 to that");
            }
        }
        MissingRows treatment = Binder.treatmentOfGaps(penalties, settings);
        return meter.binding(() -> Rows.prepare(series, settings, treatment, new RowChunks(monitor)));
    }

    private <T> T on(Rows rows, BiFunction<Rows, Binder, T> work) {
        try {
            return work.apply(rows, new Binder(penalties, settings, rows.map(), monitor, meter, executor));
        } catch (InvalidDataException invalid) {
            throw rows.map().inCallersRows(invalid);
        }
    }

    private Solution choose(Rows rows, Binder binder) {
        return decisionSolver(binder).solve(() -> selection(binder, 0.8).choose(rows), rows);
    }

    private Result withChosenK(Rows rows, Binder binder) {
        Solution solution = choose(rows, binder);
        return result(new Describer(binder).describe(solution, rows, null), solution, rows);
    }

    private Bound asAsked(Rows rows, Binder binder) {
        Adjustment adjustment = settings.seasonsOrDefault().isNone()
                ? Adjustment.of(settings.scaleOrDefault())
                : selection(binder, 0).adjustment(rows, settings.seasonsOrDefault());
        Series scored = meter.binding(() -> rows.scored(adjustment, settings.scaleOrDefault()));
        return new Bound(rows, scored, binder.asAsked(scored, adjustment), settings, adjustment);
    }

    private Result withGivenK(Bound bound, Binder binder) {
        Solution solution = solve(bound.binding, bound.adjustment);
        return result(new Describer(binder).describe(solution, bound.rows, bound.scored), solution, bound.rows);
    }

    /** In a range of prices, the first search is only one of many. */
    private Solution solve(Binding binding, Adjustment adjustment) {
        return solver.solve(binding, settings, adjustment, settings.goal().isRange() ? monitor.between(0, 0) : monitor);
    }

    private ModelSelection selection(Binder binder, double end) {
        boolean canJoin = segmenters
                .find(BuiltIns.DEFAULT_ALGORITHM)
                .filter(segmenter -> segmenter.features().contains(Feature.JOINED))
                .isPresent();
        return new ModelSelection(
                binder, segmenters.find(BuiltIns.PRICED).orElseThrow(), canJoin, monitor.between(0, end));
    }

    private DecisionSolver decisionSolver(Binder binder) {
        return new DecisionSolver(solver, binder, monitor.between(0.8, 1));
    }

    /** Whatever the request pins, the seasons, the spikes and the other changes are the default rule's. */
    private List<Effect> effects(Rows rows) {
        if (IntStream.range(0, rows.plain().columnCount())
                .anyMatch(column -> !rows.plain().symbols(column).isEmpty())) {
            throw new InvalidDataException("text has no level");
        }
        if (segmenters.find(BuiltIns.PRICED).isEmpty()
                || penalties.find(BuiltIns.LEVELS).isEmpty()) {
            throw new InvalidDataException("that needs the built-in penalties and algorithms");
        }
        RequestSettings open = settings.with(draft -> {
            draft.goal = Goal.AUTOMATIC;
            draft.rule = null;
            draft.joined = false;
            draft.minLength = null;
        });
        Binder binder = new Binder(penalties, open, rows.map(), monitor, new WorkMeter(false), executor);
        return Effects.of(settings.at(), rows, selection(binder, 0)::choose);
    }

    private Result result(Description description, Solution solution, @Nullable Rows rows) {
        List<PriceRange> ranges = settings.goal().isRange()
                ? new PriceWalk(solver, solution, monitor).ranges(description.map())
                : List.of();
        List<Effect> effects = List.of();
        Description told = description;
        try {
            effects = rows == null || settings.at().isEmpty() ? effects : effects(rows);
        } catch (InvalidDataException refused) {
            told = description.withNote(
                    "What happened at the given rows was not measured, because " + refused.reason() + ".");
        }
        monitor.report(1);
        return new Result(
                told,
                new Measures(description, solution.binding().cost(), rows == null ? null : rows.plain()),
                ranges,
                effects,
                new Timings(meter.bindTime(), meter.otherTime(), meter.calls()));
    }
}
