package dev.cleave.engine.describe;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.engine.bind.Binder;
import dev.cleave.engine.choice.Alternative;
import dev.cleave.engine.evidence.ChangeSizes;
import dev.cleave.engine.evidence.LevelMeter;
import dev.cleave.engine.evidence.ReportedAlternative;
import dev.cleave.engine.evidence.ReportedChange;
import dev.cleave.engine.guard.GuardedCost;
import dev.cleave.engine.joined.JoinedSegments;
import dev.cleave.engine.judge.Subject;
import dev.cleave.engine.judge.Weighed;
import dev.cleave.engine.measure.Form;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.request.BuiltIns;
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.request.Scaling;
import dev.cleave.engine.rows.Adjustment;
import dev.cleave.engine.rows.RowMap;
import dev.cleave.engine.rows.Rows;
import dev.cleave.engine.solve.Grounds;
import dev.cleave.engine.solve.Reasons;
import dev.cleave.engine.solve.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Describes a solution. */
public record Describer(Binder binder) {

    /** Describes a solution under a cost that the caller brought. */
    public Description describe(Solution solution) {
        SegmentCost cost = solution.binding().cost();
        return describe(solution, boundaries -> cost, null, null, notes(List.of(), solution));
    }

    /** Describes a solution for a series. The scored values are needed where k was given, to weigh its changes. */
    public Description describe(Solution solution, Rows rows, @Nullable Series scored) {
        List<String> notes = notes(rows.notes(), solution);
        Adjustment adjustment = solution.adjustment();
        Series values = adjustment.withoutSeasons(rows.plain());
        boolean joined = solution.settled().isJoined();
        Function<int[], SegmentCost> scaled = fitter(solution.binding().cost(), values, joined);
        Function<int[], SegmentCost> describing = scaled;
        if (solution.settled().scaleOrDefault() != Scaling.NONE) {
            // Only the penalty knows the units of what it describes, so it gets a second look at the unscaled rows.
            try {
                Function<int[], SegmentCost> unscaled = fitter(
                        binder.bind(
                                        solution.binding().penalty(),
                                        solution.settled().penaltyOptions(),
                                        values)
                                .cost(),
                        values,
                        joined);
                var log = adjustment.log();
                describing = log == null
                        ? unscaled
                        : boundaries -> new LogFits(unscaled.apply(boundaries), scaled.apply(boundaries), log);
            } catch (InvalidDataException onlyScaledFits) {
                notes.add("Descriptions and fits are in scaled units, because " + onlyScaledFits.reason());
            }
        }
        Grounds grounds = solution.grounds();
        LevelMeter meter = LevelMeter.of(
                solution.binding().cost(),
                solution.answer().segmentation().boundaries(),
                values,
                grounds == null ? new BitSet() : grounds.spikes(),
                grounds == null ? null : rows.plain());
        return describe(solution, describing, meter, scored, notes);
    }

    /** Joined lines are fitted together, so a segment's line is not the one that the penalty fits to it alone. */
    private static Function<int[], SegmentCost> fitter(SegmentCost cost, @Nullable Series series, boolean joined) {
        return boundaries -> joined && series != null ? new JoinedSegments(cost, series, boundaries) : cost;
    }

    private static List<String> notes(List<String> ofRows, Solution solution) {
        List<String> notes = new ArrayList<>(ofRows);
        if (solution.grounds() == null) {
            Reasons.ofSeasons(solution.adjustment()).ifPresent(notes::add);
        }
        notes.addAll(solution.answer().segmentation().notes());
        return notes;
    }

    private Description describe(
            Solution solution,
            Function<int[], SegmentCost> fitter,
            @Nullable LevelMeter meter,
            @Nullable Series scored,
            List<String> notes) {
        int[] boundaries = solution.answer().segmentation().boundaries();
        SegmentCost describing = fitter.apply(boundaries);
        ChangeSizes sizes = new ChangeSizes(describing, meter);
        Series values = sizes.series();
        RowMap map = binder.map();
        return new Description(
                solution.binding().penalty(),
                solution.settled(),
                solution.adjustment(),
                solution.answer(),
                map,
                new SegmentDescriber(describing, values, map)
                        .segments(boundaries, solution.answer().segmentCosts()),
                otherSegments(
                        fitter,
                        fitter(
                                solution.binding().cost(),
                                values,
                                solution.settled().isJoined()),
                        values,
                        map),
                solution.settled().isJoined() && values != null
                        ? Knots.of(describing, values, boundaries, map)
                        : List.of(),
                List.copyOf(notes),
                findings(solution, sizes, scored, map));
    }

    private static Function<int[], List<SegmentFacts>> otherSegments(
            Function<int[], SegmentCost> describing,
            Function<int[], SegmentCost> scoring,
            @Nullable Series values,
            RowMap map) {
        return boundaries -> {
            SegmentCost cost = scoring.apply(boundaries);
            List<Double> costs = IntStream.range(1, boundaries.length)
                    .mapToObj(i -> cost.accurateCost(boundaries[i - 1], boundaries[i]))
                    .toList();
            return new SegmentDescriber(describing.apply(boundaries), values, map).segments(boundaries, costs);
        };
    }

    /** Static, so that a result keeps only what its findings need. */
    private static Findings findings(Solution solution, ChangeSizes sizes, @Nullable Series scored, RowMap map) {
        return new Findings(
                solution.grounds(),
                () -> changes(solution, sizes, scored, map),
                () -> solution.alternatives().get().stream()
                        .<Alternative>map(found -> new ReportedAlternative(found, map))
                        .toList());
    }

    private static List<ReportedChange> changes(
            Solution solution, ChangeSizes sizes, @Nullable Series scored, RowMap map) {
        Grounds grounds = solution.grounds();
        GuardedCost cost = solution.binding().cost();
        int[] reported = solution.answer().segmentation().boundaries();
        int[] found = grounds == null ? reported : grounds.found();
        if (reported.length == 2) {
            return List.of();
        }
        return ReportedChange.all(
                        ofRates(grounds == null ? weighed(solution, scored) : grounds.weighed(), solution),
                        found,
                        fitter(cost, sizes.series(), solution.settled().isJoined())
                                .apply(reported),
                        sizes,
                        grounds != null && grounds.turns(),
                        map.isSorted() ? row -> row : map::source)
                .stream()
                .filter(change -> Arrays.binarySearch(reported, map.rowAt(change.row())) >= 0)
                .toList();
    }

    /** The gain of a change in the rate of events is about that level, and single rows are too wild for another test of it. */
    private static List<Weighed> ofRates(List<Weighed> changes, Solution solution) {
        return !solution.binding().penalty().equals(BuiltIns.EVENTS)
                ? changes
                : changes.stream()
                        .map(change -> new Weighed(
                                change.evidence(),
                                change.earliest(),
                                change.latest(),
                                Arrays.stream(change.levelPValues())
                                        .map(own -> change.evidence().pValue())
                                        .toArray()))
                        .toList();
    }

    /** Changes that the caller asked for are judged as chosen ones are, and none is dropped. */
    private static List<Weighed> weighed(Solution solution, @Nullable Series scored) {
        GuardedCost cost = solution.binding().cost();
        RequestSettings settled = solution.settled();
        int minLength = settled.minLengthOrDefault();
        Subject subject = Subject.of(
                scored == null
                        ? Model.of(cost, cost.length(), minLength)
                        : new Model(
                                cost,
                                cost.length(),
                                minLength,
                                Form.of(solution.binding().penalty(), cost, scored, false),
                                settled.isJoined(),
                                scored));
        int[] boundaries = solution.answer().segmentation().boundaries();
        return Weighed.all(subject, boundaries);
    }
}
