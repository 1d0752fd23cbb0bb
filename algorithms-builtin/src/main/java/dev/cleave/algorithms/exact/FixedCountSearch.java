package dev.cleave.algorithms.exact;

import dev.cleave.algorithms.exact.lagrangian.PriceRoute;
import dev.cleave.algorithms.exact.refine.Refinement;
import dev.cleave.algorithms.exact.search.Certificate;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.Segmentation;

/**
 * The quickest route to the least total cost of k segments under a monotone cost: {@link Refinement} while cells keep
 * dropping, then, if the cost is superadditive, the {@link PriceRoute} on the positions that are left.
 */
public final class FixedCountSearch {

    /** The price route makes about as many calls per position as refinement does on this many states. */
    private static final int STATES_PER_PRICED_POSITION = 3;

    /** Refinement gets until a single round costs this share of the price route, since a later one may drop most. */
    private static final int PATIENCE = 16;

    private FixedCountSearch() {}

    /**
     * Solves a problem.
     *
     * @param budget how many cost calls to spend on the optimum
     * @param epsilon the tolerance to prove once they are spent
     */
    public static Segmentation solve(Problem problem, long budget, double epsilon, Progress progress) {
        SearchContext context = new SearchContext(problem, progress);
        Certificate certificate = Certificate.start(context, budget, epsilon);
        Refinement refinement = new Refinement(context, certificate);
        // Near-ties everywhere, as in 0, 1, 0, 1, make a single step quadratic, so the budget holds inside steps too.
        context.limitTo(budget > 0 ? budget : Long.MAX_VALUE);
        try {
            settle(context, certificate, refinement, 0);
        } catch (SearchContext.LimitPassed passed) {
            context.limitTo(Long.MAX_VALUE);
            settle(context, certificate, refinement, budget / Refinement.CALLS_PER_STATE);
        }
        return certificate.segmentation();
    }

    /** The price route is taken to cost no less than refinement on {@code leastPriceRoute} states. */
    private static void settle(
            SearchContext context, Certificate certificate, Refinement refinement, long leastPriceRoute) {
        while (!certificate.isSettled()) {
            long states = refinement.nextStates();
            long priceRoute = Math.max(
                    leastPriceRoute,
                    STATES_PER_PRICED_POSITION * refinement.liveCells().positionCount());
            // A round about doubles the states and halves the gap.
            boolean inSight = states * certificate.gapOverTolerance() < priceRoute;
            boolean stalled = states * PATIENCE > priceRoute && refinement.finestStates() > priceRoute;
            if (context.isSuperadditive() && stalled && !inSight) {
                new PriceRoute(context, certificate, refinement.liveCells()).run();
            } else if (!certificate.isSettledBefore(states * Refinement.CALLS_PER_STATE)) {
                refinement.round();
            }
        }
    }
}
