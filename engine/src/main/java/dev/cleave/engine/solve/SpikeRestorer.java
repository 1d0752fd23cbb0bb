package dev.cleave.engine.solve;

import dev.cleave.api.Feature;
import dev.cleave.api.Objective;
import dev.cleave.api.Progress;
import dev.cleave.api.Segmentation;
import dev.cleave.api.Series;
import dev.cleave.engine.bind.Binder;
import dev.cleave.engine.bind.Binding;
import dev.cleave.engine.choice.Choice;
import dev.cleave.engine.evidence.Evidence;
import dev.cleave.engine.guard.GuardedCost;
import dev.cleave.engine.joined.JoinedLine;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.request.Goal;
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.rows.Adjustment;
import dev.cleave.engine.rows.Rows;
import dev.cleave.engine.verify.Answer;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** States changes that were found without the spikes in costs of the values as they are, and proves what holds there. */
public record SpikeRestorer(Solver solver, Binder binder, Progress progress) {

    /** Up to this many rows × k, the bound comes from the optimum itself and not from a price. */
    private static final long SMALL_PROBLEM = 20_000;

    /** A solution less its bound cost. */
    private record Unbound(
            String penalty, RequestSettings settled, Adjustment adjustment, Segmentation found, Grounds grounds) {}

    /** Takes the solution from a supplier, so that no caller holds its cost while the next is bound. */
    public Solution restore(Supplier<Solution> withoutSpikes, Rows rows) {
        Solution solution = withoutSpikes.get();
        Grounds grounds = Objects.requireNonNull(solution.grounds());
        if (grounds.choice().spikes().isEmpty()) {
            return solution;
        }
        Unbound clean = new Unbound(
                solution.binding().penalty(),
                solution.settled(),
                solution.adjustment(),
                solution.answer().segmentation(),
                grounds);
        solution = null;
        return restore(clean, rows.scored(clean.adjustment, clean.settled.scaleOrDefault()));
    }

    private Solution restore(Unbound clean, Series values) {
        Binding original = binder.bind(clean.penalty, values);
        RequestSettings settled = clean.settled;
        OptionalDouble proving = clean.grounds.price();
        int k = clean.found.segmentCount();
        boolean direct = solver.offers(settled, Feature.SUM)
                && (proving.isEmpty() || settled.epsilon() != null || (long) values.size() * k <= SMALL_PROBLEM);
        double price = direct ? 0 : proving.orElse(0);
        Answer rival =
                solver.answer(original, settled.withGoal(direct ? Goal.segments(k) : Goal.changeCost(price)), progress);
        int[] boundaries = rival.segmentation().boundaries();
        Evidence evidence = clean.grounds.evidence();
        if (evidence.admits(boundaries)) {
            return solution(clean, original, rival.withoutPrice(price), evidence, false);
        }
        if (settled.epsilon() != null) {
            Model model = Model.of(
                    original.cost(),
                    values,
                    settled.minLengthOrDefault(),
                    settled.isJoined() || Model.isLeastSquares(values, original.cost()));
            model = settled.isJoined() ? model.joinedAt(boundaries) : model;
            return solution(clean, original, rival.withoutPrice(price), Evidence.of(model, boundaries), true);
        }
        double bound = rival.segmentation().lowerBound() * (direct ? 1 : 1 - Segmentation.TOLERANCE) - price * (k - 1);

        return solution(
                clean, original, rescored(original.cost(), settled, clean.found.boundaries(), bound), evidence, false);
    }

    private static Solution solution(Unbound clean, Binding original, Answer answer, Evidence evidence, boolean moved) {
        Choice choice = clean.grounds.choice();
        Choice told = Chosen.withSpikes(choice, clean.found, Reasons.ofSpikes(choice.spikes(), moved));
        return new Solution(
                original, clean.settled, clean.adjustment, answer, new Grounds(told, evidence, OptionalDouble.empty()));
    }

    static Answer rescored(GuardedCost cost, RequestSettings settled, int[] boundaries, double bound) {
        JoinedLine line = settled.isJoined() ? JoinedLine.of(cost, boundaries) : null;
        List<Double> costs = IntStream.range(0, boundaries.length - 1)
                .mapToObj(
                        i -> cost.accurateCost(boundaries[i], boundaries[i + 1]) + (line == null ? 0 : line.excess(i)))
                .toList();
        double total = costs.stream().mapToDouble(Double::doubleValue).sum();
        boolean exact = costs.size() == 1 || bound >= total * (1 - Segmentation.TOLERANCE / 2);
        double proven = exact ? total : Math.max(0, bound);
        return new Answer(Segmentation.of(boundaries, total, proven), Objective.SUM, costs);
    }
}
