package dev.cleave.algorithms.exact;

import dev.cleave.algorithms.exact.lagrangian.CoarsePriceRoute;
import dev.cleave.algorithms.exact.lagrangian.PriceRoute;
import dev.cleave.algorithms.exact.refine.Refinement;
import dev.cleave.algorithms.exact.search.Budget;
import dev.cleave.algorithms.exact.search.Certificate;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.algorithms.exact.staircase.StaircaseSearch;
import dev.cleave.api.Problem;
import dev.cleave.api.Segmentation;

/**
 * The quickest route to the least total cost of k segments under a monotone cost. It starts with {@link Refinement}.
 * Where that grows dear, a superadditive cost turns to a price per change, and another to staircases.
 */
public final class FixedCountSearch {

    /** The price route makes about as many calls per position as refinement does on this many states. */
    private static final double STATES_PER_PRICED_POSITION = 1.5;

    /** Refinement gets until a single round costs this share of the price route, since a later one may drop most. */
    private static final int PATIENCE = 16;

    /** A round of less work takes some milliseconds, and no other route would be much quicker. */
    private static final double CHEAP_ROUND = 3e6;

    /** Refinement may take this share of the allowance on trust. Past it, the forecast of all its rounds must fit. */
    private static final double TRUSTED_SHARE = 1.0 / 16;

    /** Refinement's cells are paid for once a boundary. Past about this many, a grid's equal work proves more. */
    private static final double EVEN_SEGMENTS = 16;

    private final SearchContext context;
    private final Budget budget;
    private final Certificate certificate;
    private final Refinement refinement;
    private final CoarsePriceRoute coarse;
    private final StaircaseSearch staircase;
    private boolean pricesUntried;

    private FixedCountSearch(SearchContext context) {
        this.context = context;
        this.budget = context.budget();
        this.certificate = Certificate.start(context);
        this.refinement = new Refinement(context, certificate);
        this.coarse = new CoarsePriceRoute(context, certificate);
        this.staircase = new StaircaseSearch(context, certificate);
        this.pricesUntried = context.isSuperadditive();
    }

    /** Aims at the optimum while the budget allows, and then at a tolerance. */
    public static Segmentation solve(Problem problem, Budget budget, double tolerance) {
        FixedCountSearch search = new FixedCountSearch(new SearchContext(problem, budget));
        if (budget.allowance(Budget.Phase.EXACT) > 0) {
            search.context.attempt(Budget.Phase.EXACT, search::settle);
        }
        search.certificate.aimAt(tolerance);
        if (!search.certificate.isSettled()) {
            search.context.attempt(Budget.Phase.TOLERANCE, search::settle);
        }
        return search.certificate.segmentation();
    }

    private void settle() {
        while (!certificate.isSettled()) {
            double round = refinement.nextWork();
            long positions = refinement.liveCells().positionCount();
            double priced = pricesUntried ? PriceRoute.work(context, positions) : Double.POSITIVE_INFINITY;
            boolean dear = round > Math.min(CHEAP_ROUND, budget.left());
            boolean fits = refinementFits(round);
            if (dear && coarseIsQuicker(round, priced, positions)) {
                coarse.step();
            } else if (dear && !context.isSuperadditive() && context.minLength() == 1 && staircase.hasNext()) {
                if (staircase.nextWork() > budget.left()) {
                    return;
                }
                staircase.pass();
            } else if (pricesUntried && priced <= budget.left() && (!fits || refinementHasStalled(positions))) {
                pricesUntried = false;
                new PriceRoute(context, certificate, refinement.liveCells()).run();
            } else if (fits) {
                refinement.round();
            } else {
                return;
            }
        }
    }

    private boolean coarseIsQuicker(double round, double priced, long positions) {
        int k = context.problem().segmentCount();
        // A fine tolerance would take grids as fine as the positions, where the price route does better.
        boolean inReach = k < certificate.tolerance() * positions || priced > budget.left() || !pricesUntried;
        return context.isSuperadditive()
                && certificate.tolerance() > 0
                && inReach
                && coarse.nextWork() < Math.min(round * Math.max(1, k / EVEN_SEGMENTS), priced);
    }

    private boolean refinementFits(double round) {
        double left = budget.left();
        boolean trusted = certificate.tolerance() > 0 || !(left - round < (1 - TRUSTED_SHARE) * budget.allowance());
        return (trusted ? round : refinement.remainingWork()) <= left;
    }

    private boolean refinementHasStalled(long positions) {
        long states = refinement.nextStates();
        double priceRoute = STATES_PER_PRICED_POSITION * positions;
        // A round about doubles the states and halves the gap.
        boolean inSight = states * certificate.gapOverTolerance() < priceRoute;
        return !inSight && states * PATIENCE > priceRoute && refinement.finestStates() > priceRoute;
    }
}
