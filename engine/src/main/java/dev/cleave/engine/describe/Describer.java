package dev.cleave.engine.describe;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Objective;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Segmentation;
import dev.cleave.api.Segmenter;
import dev.cleave.api.Series;
import dev.cleave.engine.bind.Binder;
import dev.cleave.engine.evidence.ChangeSizes;
import dev.cleave.engine.evidence.CostCurve;
import dev.cleave.engine.evidence.Evidence;
import dev.cleave.engine.guard.GuardedCost;
import dev.cleave.engine.joined.JoinedSegments;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.request.Goal;
import dev.cleave.engine.request.Scaling;
import dev.cleave.engine.rows.Adjustment;
import dev.cleave.engine.rows.RowMap;
import dev.cleave.engine.rows.Rows;
import dev.cleave.engine.solve.Grounds;
import dev.cleave.engine.solve.Reasons;
import dev.cleave.engine.solve.Solution;
import dev.cleave.engine.verify.Answer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Describes a solution.
 *
 * @param table the segmenter that gives exact costs for other k, if it is installed
 */
public record Describer(Binder binder, Optional<Segmenter> table) {

    /** Describes a solution under a cost that the caller brought. */
    public Description describe(Solution solution) {
        return describe(solution, new ChangeSizes(solution.binding().cost(), null), null, notes(List.of(), solution));
    }

    /** Describes a solution for a series. The scored values are needed where k was given, to weigh its changes. */
    public Description describe(Solution solution, Rows rows, @Nullable Series scored) {
        List<String> notes = notes(rows.notes(), solution);
        Adjustment adjustment = solution.adjustment();
        Series values = adjustment.withoutSeasons(rows.plain());
        SegmentCost describing = asFitted(solution.binding().cost(), values, solution);
        if (solution.settled().scaleOrDefault() != Scaling.NONE) {
            // Only the penalty knows the units of what it describes, so it gets a second look at the unscaled rows.
            try {
                SegmentCost unscaled = asFitted(
                        binder.bind(solution.binding().penalty(), values).cost(), values, solution);
                describing = adjustment.log() == null ? unscaled : new LogFits(unscaled, describing, adjustment.log());
            } catch (InvalidDataException onlyScaledFits) {
                notes.add("Descriptions and fits are in scaled units, because " + onlyScaledFits.reason());
            }
        }
        return describe(solution, new ChangeSizes(describing, values), scored, notes);
    }

    /** Joined lines are fitted together, so a segment's line is not the one that the penalty fits to it alone. */
    private static SegmentCost asFitted(SegmentCost cost, @Nullable Series series, Solution solution) {
        return solution.settled().isJoined() && series != null
                ? new JoinedSegments(
                        cost, series, solution.answer().segmentation().boundaries())
                : cost;
    }

    private static List<String> notes(List<String> ofRows, Solution solution) {
        List<String> notes = new ArrayList<>(ofRows);
        if (solution.grounds() == null) {
            Reasons.ofSeasons(solution.adjustment()).ifPresent(notes::add);
        }
        notes.addAll(solution.answer().segmentation().notes());
        return notes;
    }

    private Description describe(Solution solution, ChangeSizes sizes, @Nullable Series scored, List<String> notes) {
        RowMap map = binder.map();
        return new Description(
                solution.binding().penalty(),
                solution.settled(),
                solution.adjustment(),
                solution.answer(),
                map,
                new SegmentDescriber(sizes.cost(), sizes.series(), map).segments(solution.answer()),
                solution.settled().isJoined() && sizes.series() != null
                        ? Knots.of(
                                sizes.cost(),
                                sizes.series(),
                                solution.answer().segmentation().boundaries(),
                                map)
                        : List.of(),
                List.copyOf(notes),
                findings(solution, sizes, scored, map, table));
    }

    /** Static, so that a result keeps only what its findings need. */
    private static Findings findings(
            Solution solution, ChangeSizes sizes, @Nullable Series scored, RowMap map, Optional<Segmenter> table) {
        Answer answer = solution.answer();
        if (answer.objective() != Objective.SUM) {
            return new Findings(null, List::of, List::of);
        }
        GuardedCost cost = solution.binding().cost();
        Grounds grounds = solution.grounds();
        Goal goal = solution.settled().goal();
        int minLength = solution.settled().minLengthOrDefault();
        boolean priced = goal.kind() == Goal.Kind.CHANGE_COST;
        Segmentation plain = (priced ? answer.withoutPrice(goal.amount()) : answer).segmentation();
        OptionalDouble given =
                priced && answer.segmentation().isExact() ? OptionalDouble.of(goal.amount()) : OptionalDouble.empty();
        OptionalDouble price = grounds == null ? given : grounds.price();
        boolean joined = solution.settled().isJoined();
        SegmentCost fitted = asFitted(cost, sizes.series(), solution);
        BitSet spikes = new BitSet();
        if (grounds != null) {
            grounds.choice().spikes().forEach(row -> spikes.set(map.rowAt(row)));
        }
        return new Findings(
                grounds == null ? null : grounds.choice(),
                () -> (grounds == null
                                ? evidence(cost, scored, minLength, joined, plain.boundaries())
                                : grounds.evidence())
                        .changes(fitted, plain.boundaries(), sizes, spikes, map.isSorted() ? row -> row : map::source),
                () -> {
                    CostCurve curve = new CostCurve(model(cost, null, minLength), plain);
                    return joined ? curve.joinedPoints(price) : curve.points(table, price);
                });
    }

    private static Evidence evidence(
            GuardedCost cost, @Nullable Series series, int minLength, boolean joined, int[] boundaries) {
        return Evidence.of(
                joined && series != null
                        ? Model.of(cost, series, minLength, true).joinedAt(boundaries)
                        : model(cost, series, minLength),
                boundaries);
    }

    private static Model model(GuardedCost cost, @Nullable Series series, int minLength) {
        return series == null
                ? Model.of(cost, cost.length(), minLength)
                : Model.of(cost, series, minLength, Model.isLeastSquares(series, cost));
    }
}
