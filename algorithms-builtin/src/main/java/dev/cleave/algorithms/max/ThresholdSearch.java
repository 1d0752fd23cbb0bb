package dev.cleave.algorithms.max;

import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.SegmentCost;
import java.util.Optional;

/**
 * Finds the least limit under which a cover exists, by bisection over the doubles: at most 64 attempts. Both ends snap
 * to costs of real segments, so it usually takes far fewer.
 */
final class ThresholdSearch {

    /** Looks for a cover under a limit, using the cost only to compare it with that limit. */
    @FunctionalInterface
    interface Attempt {
        Optional<int[]> cover(SegmentCost cost, double limit);
    }

    /** The best cover, and the limit below which there is none. */
    record Result(int[] boundaries, double limit) {}

    private ThresholdSearch() {}

    /** Searches from a limit known not to exceed the answer, which is tried first, up to the value of a known cover. */
    static Result run(Problem problem, double floor, int[] known, Attempt attempt, Progress progress) {
        int[] best = known;
        double high = problem.valueOf(known);
        double low = floor;
        double limit = floor;
        while (low < high) {
            double done = Long.numberOfLeadingZeros(bits(high) - bits(low)) / (double) Long.SIZE;
            LimitTrackingCost cost = new LimitTrackingCost(problem.cost(), limit, () -> progress.report(done));
            Optional<int[]> cover = attempt.cover(cost, limit);
            if (cover.isPresent()) {
                best = cover.get();
                high = Math.min(limit, problem.valueOf(best));
            } else {
                // Under any lower limit the attempt would run, and fail, in just the same way.
                low = cost.leastAboveLimit();
            }
            limit = Double.longBitsToDouble((bits(low) + bits(high)) >>> 1);
        }
        return new Result(best, high);
    }

    /** Non-negative doubles sort as their bits do. */
    private static long bits(double value) {
        return Double.doubleToLongBits(Math.abs(value));
    }
}
