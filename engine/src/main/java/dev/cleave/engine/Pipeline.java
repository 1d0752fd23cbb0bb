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
import dev.cleave.engine.describe.Describer;
import dev.cleave.engine.describe.Description;
import dev.cleave.engine.describe.Measures;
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
import dev.cleave.engine.solve.Solution;
import dev.cleave.engine.solve.Solver;
import dev.cleave.engine.verify.UndeclaredLaw;
import java.util.Optional;
import java.util.concurrent.Executor;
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

    /** Segments a series. */
    Result segment(Series series) {
        MissingRows treatment = Binder.treatmentOfGaps(penalties, settings);
        Rows rows = meter.binding(() -> Rows.prepare(series, settings, treatment, new RowChunks(monitor)));
        Binder binder = new Binder(penalties, settings, rows.map(), monitor, meter, executor);
        try {
            return settings.goal().isOpen() ? withChosenK(rows, binder) : withGivenK(rows, binder);
        } catch (InvalidDataException invalid) {
            throw rows.map().inCallersRows(invalid);
        }
    }

    /** Segments rows that are known only by their cost. */
    Result segment(SegmentCost cost, int length) {
        RowMap map = new RowMap(length, null, false);
        Rows.requireEnough(settings, map);
        Binder binder = new Binder(penalties, settings, map, monitor, meter, executor);
        Binding own = binder.own(cost);
        Solution solution = settings.goal().isOpen()
                ? decisionSolver(binder).solve(() -> selection(binder, 0.8).choose(own), null)
                : solver.solve(own, settings, Adjustment.NONE, monitor);
        Description description = new Describer(binder).describe(solution);
        Optional<String> hint = UndeclaredLaw.note(
                own.cost(), solution.answer(), settings.goal().kind() == Goal.Kind.SEGMENTS);
        return result(hint.map(description::withNote).orElse(description), solution, null);
    }

    private Result withChosenK(Rows rows, Binder binder) {
        Solution solution =
                decisionSolver(binder).solve(() -> selection(binder, 0.8).choose(rows), rows);
        return result(new Describer(binder).describe(solution, rows, null), solution, rows.plain());
    }

    private Result withGivenK(Rows rows, Binder binder) {
        Adjustment adjustment = settings.seasonsOrDefault().isNone()
                ? Adjustment.of(settings.scaleOrDefault())
                : selection(binder, 0).adjustment(rows, settings.seasonsOrDefault());
        Series scored = meter.binding(() -> rows.scored(adjustment, settings.scaleOrDefault()));
        Solution solution = solver.solve(binder.asAsked(scored, adjustment), settings, adjustment, monitor);
        return result(new Describer(binder).describe(solution, rows, scored), solution, rows.plain());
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

    private Result result(Description description, Solution solution, @Nullable Series rows) {
        monitor.report(1);
        return new Result(
                description,
                new Measures(description, solution.binding().cost(), rows),
                new Timings(meter.bindTime(), meter.otherTime(), meter.calls()));
    }
}
