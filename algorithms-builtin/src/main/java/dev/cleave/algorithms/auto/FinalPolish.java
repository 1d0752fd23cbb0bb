package dev.cleave.algorithms.auto;

import dev.cleave.algorithms.exact.cells.Placement;
import dev.cleave.algorithms.exact.search.Budget;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.algorithms.support.Cut;
import dev.cleave.algorithms.support.Polish;
import dev.cleave.algorithms.support.Relocation;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.Segmentation;

/**
 * Lowers the cost of an answer that is not exact. Where noise makes up most of the cost, an answer within 1% can miss a
 * whole change, so boundaries are first traded for better cuts elsewhere, and then moved between their neighbours.
 */
final class FinalPolish {

    /** Tens of moves for each boundary, which on a smooth series would otherwise creep for very long. */
    private static final long CALLS_PER_SEGMENT = 100_000;

    /** A round trades many boundaries at once, and after the first few only cuts of noise are traded. */
    private static final int MOST_ROUNDS = 8;

    private FinalPolish() {}

    static Segmentation of(Problem problem, Segmentation found, Budget budget) {
        SearchContext context = new SearchContext(problem, budget);
        int[] boundaries = found.boundaries();
        context.attempt(Budget.Phase.POLISH, () -> improve(context, boundaries));
        double cost = problem.valueOf(boundaries);
        return Segmentation.of(boundaries, cost, Math.min(cost, found.lowerBound()));
    }

    private static void improve(SearchContext context, int[] boundaries) {
        Problem metered = context.meteredProblem();
        boolean traded = true;
        for (int round = 0; traded && round < MOST_ROUNDS; round++) {
            traded = Relocation.round(metered, boundaries, (from, to) -> sampledCut(context, from, to));
        }
        Polish.inPlace(metered, boundaries, CALLS_PER_SEGMENT * (boundaries.length - 1), Progress.NONE);
    }

    /** Takes some hundreds of calls, where the best cut of noise would take two for each row. */
    private static Cut sampledCut(SearchContext context, int from, int to) {
        int[] halves = {from, (from + to) >>> 1, to};
        Placement.settle(context, halves, (to - from) / 2);
        return Cut.at(context.cost(), from, halves[1], to);
    }
}
