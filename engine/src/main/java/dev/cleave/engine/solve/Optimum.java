package dev.cleave.engine.solve;

import dev.cleave.api.Feature;
import dev.cleave.api.Law;
import dev.cleave.api.Objective;
import dev.cleave.api.Progress;
import dev.cleave.api.Segmentation;
import dev.cleave.engine.bind.Binding;
import dev.cleave.engine.guard.GuardedCost;
import dev.cleave.engine.joined.JoinedLine;
import dev.cleave.engine.request.Goal;
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.verify.Answer;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * What a search found when it was asked for some number of segments.
 *
 * @param answer without any price; it may have another number if it was found by one
 * @param bound under the cost of that number
 * @param price at which the answer is proven the best of any k
 */
record Optimum(Answer answer, double bound, OptionalDouble price) {
    /** The known price is from some positions only, and can give a neighbouring k. Among more segments, it still bounds. */
    private static final int FEW_SEGMENTS = 32;

    /** A price takes some calls for every row. From this weight and length on, a few segments are sooner proven by their count. */
    private static final double DEAR = 40;

    private static final int LONG_SERIES = 50_000;

    /**
     * Solves by a price where that is quicker, and otherwise by k.
     *
     * @param known a price that is likely to give k; NaN if there is none
     */
    static Optimum of(Solver solver, Binding binding, RequestSettings settled, int k, double known, Progress progress) {
        GuardedCost cost = binding.cost();
        boolean byCount = solver.offers(settled, Feature.SUM);
        boolean dear = settled.isJoined() || (cost.length() >= LONG_SERIES && cost.callWeight(cost.length()) >= DEAR);
        boolean quick = k > 1
                && known > 0
                && cost.law().orElse(Law.MONOTONE).implies(Law.SUPERADDITIVE)
                && (k > FEW_SEGMENTS || !dear);
        if (solver.offers(settled, Feature.CHANGE_COST) && (quick || !byCount)) {
            double price = k > 1 && known > 0 ? known : 2 * cost.cost(0, cost.length()) / k + Double.MIN_NORMAL;
            Answer priced = solver.answer(binding, settled.withGoal(Goal.changeCost(price)), progress);
            Segmentation found = priced.segmentation();
            // A search that ran out of budget or time would only do so again.
            boolean enough = found.isExact() || (settled.epsilon() == null && found.lowerBound() > 0);
            if ((enough && (found.segmentCount() == k || k > FEW_SEGMENTS)) || !byCount) {
                return new Optimum(
                        priced.withoutPrice(price),
                        found.lowerBound() * (1 - Segmentation.TOLERANCE) - price * (k - 1),
                        found.isExact() ? OptionalDouble.of(price) : OptionalDouble.empty());
            }
        }
        Answer answer = solver.answer(binding, settled.withGoal(Goal.segments(k)), progress);
        return new Optimum(answer, answer.segmentation().lowerBound(), OptionalDouble.empty());
    }

    int k() {
        return answer.segmentation().segmentCount();
    }

    int[] boundaries() {
        return answer.segmentation().boundaries();
    }

    /** The same if it has these boundaries, and otherwise their own cost over its bound. */
    Optimum at(int[] boundaries, GuardedCost cost, boolean joined) {
        if (Arrays.equals(boundaries, boundaries())) {
            return this;
        }
        return new Optimum(scored(boundaries, cost, joined, bound), bound, OptionalDouble.empty());
    }

    /** The cost of some boundaries, over a bound for as many. */
    static Answer scored(int[] boundaries, GuardedCost cost, boolean joined, double bound) {
        JoinedLine line = joined ? JoinedLine.of(cost, boundaries) : null;
        List<Double> costs = IntStream.range(0, boundaries.length - 1)
                .mapToObj(
                        i -> cost.accurateCost(boundaries[i], boundaries[i + 1]) + (line == null ? 0 : line.excess(i)))
                .toList();
        double total = costs.stream().mapToDouble(Double::doubleValue).sum();
        boolean exact = costs.size() == 1 || bound >= total * (1 - Segmentation.TOLERANCE / 2);
        return new Answer(Segmentation.of(boundaries, total, exact ? total : Math.max(0, bound)), Objective.SUM, costs);
    }
}
