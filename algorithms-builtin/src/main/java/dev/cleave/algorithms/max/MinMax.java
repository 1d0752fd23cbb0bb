package dev.cleave.algorithms.max;

import dev.cleave.algorithms.max.ThresholdSearch.Attempt;
import dev.cleave.algorithms.max.ThresholdSearch.Result;
import dev.cleave.algorithms.support.Completion;
import dev.cleave.algorithms.support.Positions;
import dev.cleave.api.Feature;
import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Law;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Segmentation;
import java.util.Optional;

/**
 * Solves every problem under the max objective exactly: with a given k or a max-cost, with or without a minimum length.
 *
 * <p>For a monotone cost it makes at most 64 passes of O(k log(n/k)) cost calls each; a minimum length adds as many
 * again, of at worst O(n) calls. Prefixes, and costs without a law, take a dynamic program.
 */
public final class MinMax {

    private MinMax() {}

    /**
     * Solves a problem.
     *
     * @return an exact answer, of exactly k non-empty segments where k is given
     * @throws InvalidDataException if no segmentation keeps to the max-cost
     */
    public static Segmentation solve(Problem problem, Progress progress) {
        if (problem.obeys(Law.MONOTONE) && !problem.features().contains(Feature.PREFIXES)) {
            return searchLimit(problem, progress);
        }
        return problem.maxCost().isPresent()
                ? FewestByScan.solve(problem, progress)
                : MaxTable.solve(problem, progress);
    }

    private static Segmentation searchLimit(Problem problem, Progress progress) {
        int[] known = problem.maxCost().isPresent()
                ? fewest(problem, problem.maxCost().getAsDouble(), progress)
                : Positions.evenlySpaced(problem.length(), problem.segmentCount());
        int k = known.length - 1;
        int n = problem.length();
        int minLength = problem.minLength();
        Result result =
                ThresholdSearch.run(problem, 0, known, greedy(n, k), progress.between(0, minLength > 1 ? 0.5 : 1));
        if (minLength > 1) {
            Attempt attempt = (cost, limit) -> new LongSegments(cost, n, minLength, limit).exactly(k);
            result = ThresholdSearch.run(problem, result.limit(), known, attempt, progress.between(0.5, 1));
        }
        return Completion.of(problem, result.boundaries(), k, result.limit());
    }

    private static Attempt greedy(int n, int k) {
        return (cost, limit) -> Optional.of(Greedy.pass(cost, 0, n, k, limit)).filter(pass -> Greedy.end(pass) == n);
    }

    private static int[] fewest(Problem problem, double maxCost, Progress progress) {
        int n = problem.length();
        int minLength = problem.minLength();
        Attempt attempt =
                minLength == 1 ? greedy(n, n) : (cost, limit) -> new LongSegments(cost, n, minLength, limit).fewest();
        SegmentCost cost = new LimitTrackingCost(problem.cost(), maxCost, () -> progress.report(0));
        Optional<int[]> cover = attempt.cover(cost, maxCost);
        if (cover.isPresent()) {
            return cover.get();
        }
        int row = Math.min(n - 1, new LongSegments(cost, n, minLength, maxCost).covered());
        double least = ThresholdSearch.run(problem, maxCost, new int[] {0, n}, attempt, progress)
                .limit();
        throw UnmetLimit.at(problem, row, least);
    }
}
