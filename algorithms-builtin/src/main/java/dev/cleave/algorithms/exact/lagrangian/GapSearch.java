package dev.cleave.algorithms.exact.lagrangian;

import dev.cleave.algorithms.exact.bellman.PositionDp;
import dev.cleave.algorithms.exact.search.Certificate;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.api.internal.heap.Heap;

/**
 * Closes the gap between a priced lower bound and the best k segments, for a superadditive cost.
 *
 * <p>The {@link LagrangianBound} bounds all k-segmentations through a position, and the rest of every
 * partial one. So Bellman's program needs only the few positions and counts that stay under a ceiling just above the
 * bound. If it finds nothing there, the ceiling is proven, and is raised.
 */
final class GapSearch {

    /** The work grows with the ceiling, so under this factor the searches that fail add little to the last. */
    private static final int GROWTH = 4;

    /** The first ceiling is high enough to reach the best known cost in six rises. */
    private static final int FIRST_SHARE = 4096;

    private final SearchContext context;
    private final Certificate certificate;
    private final LagrangianBound bound;
    private final double price;
    private final int k;

    GapSearch(SearchContext context, Certificate certificate, LagrangianBound bound) {
        this.context = context;
        this.certificate = certificate;
        this.bound = bound;
        this.price = bound.price();
        this.k = context.problem().segmentCount();
    }

    void run() {
        double floor = Math.max(0, bound.floor());
        double gap = Math.max(price / k, Math.abs(certificate.upper() - floor) / FIRST_SHARE);
        double work = 0;
        while (!certificate.isSettled()) {
            context.giveUpIf(GROWTH * work > context.budget().left());
            double ceiling = gap > 0 ? Math.min(certificate.upper(), floor + gap) : certificate.upper();
            work = context.measure(() -> searchUnder(ceiling));
            gap *= GROWTH;
        }
    }

    private void searchUnder(double ceiling) {
        double limit = bound.pricedLimit(ceiling);
        int[] near = bound.indicesUnder(ceiling);
        PositionDp program = new PositionDp(context, bound.positionsAt(near), new PositionDp.StateFilter() {
            @Override
            public boolean admits(int index, int segments, double total) {
                return total + price * Math.min(segments, k - 1) + bound.rest(near[index]) <= limit;
            }

            @Override
            public boolean allowsLonger(int index, int segments, double total) {
                return total + price * (segments - 1) + bound.rest(near[index]) <= limit;
            }
        });
        long states = 0;
        for (int segments = 1; segments < k; segments++) {
            if (certificate.isSettled()) {
                return;
            }
            states += program.addLayer(k - segments);
            Heap.require(
                    (double) states * PositionDp.BYTES_PER_STATE,
                    "the table of the exact search",
                    "allow an epsilon above 0");
        }
        program.finish().ifPresent(certificate::offer);
        certificate.liveAtLeast(Math.min(ceiling, certificate.upper()));
    }
}
