package dev.cleave.algorithms.exact.lagrangian;

import dev.cleave.algorithms.exact.cells.Cells;
import dev.cleave.algorithms.exact.priced.HalfWalks;
import dev.cleave.algorithms.exact.search.Budget;
import dev.cleave.algorithms.exact.search.Certificate;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.algorithms.support.Positions;
import dev.cleave.api.internal.heap.Heap;

/**
 * Finds the best k segments through a price per change, for a superadditive cost. Its work does not grow with k.
 *
 * <p>At any price, the priced optimum less the price of k - 1 changes is a lower bound, and a priced optimum with k
 * segments meets it. Walks over all the positions are dear, so each round first finds the best price and a good answer
 * in a small pool of likely boundaries. {@link HalfWalks} at that price then give a bound. If it is close, they go on
 * to rule out most positions and show which belong in the pool. No price may give k segments, as when changes pay off
 * only in pairs; then {@link GapSearch} closes what the best price leaves open.
 */
public final class PriceRoute {

    /** About what the walks of all rounds spend on a position of noise. */
    private static final int CALLS_PER_POSITION = 50;

    /** Over ten times the usual. Only near-ties take more, and then the work is quadratic. */
    private static final int MOST_CALLS_PER_POSITION = 1000;

    /** Even a quadratic search may take this share of the allowance, which solves it on some thousands of positions. */
    private static final double SHARE_FOR_TIES = 0.25;

    /** The positions, the values of two walks, and their trees. */
    private static final int BYTES_PER_POSITION = 50;

    /** Two rounds are usual. Past this many the gap search, which always ends, takes over. */
    private static final int MAX_ROUNDS = 8;

    /** Tens of walks over a pool this thin cost less than one over all the positions. */
    private static final int POSITIONS_PER_POOLED = 128;

    /** A pool this many times thinner takes the search for a price through its long first steps. */
    private static final int ROUGH_POOL = 16;

    /** Any boundary adds at most one price to the priced optimum, so a gap of this share of it rules out little. */
    private static final double WIDE_GAP = 0.75;

    /** A pool must leave each boundary a choice, however large k is. */
    static final int POOLED_PER_SEGMENT = 8;

    private final SearchContext context;
    private final Certificate certificate;
    private final int k;
    private final Cells allowed;

    public PriceRoute(SearchContext context, Certificate certificate, Cells allowed) {
        this.context = context;
        this.certificate = certificate;
        this.k = context.problem().segmentCount();
        this.allowed = allowed;
    }

    /** About the work of one round on a number of positions. */
    public static double work(SearchContext context, long positions) {
        return context.workOf((double) CALLS_PER_POSITION * positions);
    }

    /** Returns once the certificate is settled, unless it gives up the phase. */
    public void run() {
        Budget budget = context.budget();
        double most = context.workOf((double) MOST_CALLS_PER_POSITION * allowed.positionCount());
        budget.leaveAtMost(Math.max(most, SHARE_FOR_TIES * budget.allowance()));
        Heap.require(
                (double) BYTES_PER_POSITION * allowed.positionCount(),
                "the table of the exact search",
                "allow an epsilon above 0");
        int[] live = allowed.positions();
        int poolSize = (int)
                Math.min(live.length, Math.max((long) POOLED_PER_SEGMENT * k, live.length / POSITIONS_PER_POOLED));
        int[] pool = Positions.union(LikelyBoundaries.thin(context, live, poolSize), certificate.boundaries());
        int[] few = LikelyBoundaries.thin(context, pool, Math.max(POOLED_PER_SEGMENT * k, pool.length / ROUGH_POOL));
        double guess = certificate.upper() / k;
        HullSlope slope =
                explore(pool, few.length < pool.length / 2 ? new HullSlope(context, few, guess).price() : guess);
        for (int round = 1; !certificate.isSettled(); round++) {
            context.giveUpIf(work(context, live.length) > budget.left());
            HalfWalks walks = new HalfWalks(context, live, slope.price());
            int[] path = walks.boundaries();
            double floor = LagrangianBound.floor(walks, k);
            certificate.liveAtLeast(floor);
            if (path.length == k + 1) {
                certificate.offer(path);
            }
            context.reach(0.95 - 0.3 / round);
            pool = Positions.union(pool, path);
            if (!certificate.isSettled() && rulesOutLittle(walks)) {
                slope = explore(pool, slope.price());
                if (round < MAX_ROUNDS && rulesOutLittle(walks) && isWorthAnotherRound(slope, walks)) {
                    continue;
                }
            }
            if (certificate.isSettled()) {
                return;
            }
            LagrangianBound bound = new LagrangianBound(walks, k, certificate.upper());
            pool = Positions.union(
                    bound.under(certificate.upper(), pool), bound.mostPromising(poolSize), certificate.boundaries());
            slope = explore(pool, slope.price());
            if (round == MAX_ROUNDS || !isWorthAnotherRound(slope, walks)) {
                new GapSearch(context, certificate, bound).run();
                return;
            }
            // The best answer so far keeps its boundaries live, so what is left always holds an optimum.
            live = Positions.union(
                    bound.positionsAt(bound.indicesUnder(certificate.upper())), certificate.boundaries());
        }
    }

    private boolean rulesOutLittle(HalfWalks walks) {
        return certificate.upper() - LagrangianBound.floor(walks, k) > WIDE_GAP * walks.price();
    }

    /** Finds the best price for a pool, and offers the pool's best k segments. */
    private HullSlope explore(int[] pool, double guess) {
        HullSlope slope = new HullSlope(context, pool, guess);
        slope.guesses().forEach(certificate::offer);
        Certificate inPool = certificate.trial();
        inPool.liveAtLeast(slope.floor());
        if (!inPool.isSettled()) {
            new GapSearch(
                            context,
                            inPool,
                            new LagrangianBound(new HalfWalks(context, pool, slope.price()), k, inPool.upper()))
                    .run();
            certificate.offer(inPool.boundaries());
        }
        return slope;
    }

    private boolean isWorthAnotherRound(HullSlope slope, HalfWalks walks) {
        double room = slope.floor() - LagrangianBound.floor(walks, k);
        double rounding = 4 * LagrangianBound.ROUNDING * (certificate.upper() + walks.price() * (k - 1));
        return room > 2 * walks.price() / k + rounding;
    }
}
