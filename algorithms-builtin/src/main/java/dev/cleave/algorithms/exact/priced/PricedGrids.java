package dev.cleave.algorithms.exact.priced;

import dev.cleave.algorithms.exact.cells.Cells;
import dev.cleave.algorithms.exact.cells.Placement;
import dev.cleave.algorithms.exact.search.Certificate;
import dev.cleave.algorithms.exact.search.Direction;
import dev.cleave.algorithms.exact.search.SearchContext;

/**
 * Proves a tolerance under a price where the optimum is out of reach, on ever finer grids of cells. A walk over the
 * cells gives a bound, and one over their cuts an answer. Both pass over near-ties, so the last grid, of all the
 * positions, proves the tolerance whatever the data.
 */
final class PricedGrids {

    /** A first grid that takes about a millisecond. */
    private static final int FIRST_CELLS = 256;

    /** The coarser grids then add a third to the work of the last. */
    private static final int GROWTH = 4;

    private PricedGrids() {}

    static void run(SearchContext context, Certificate certificate) {
        double price = context.problem().changeCost().orElseThrow();
        // The other half of the tolerance is for what the cells leave out.
        double slack = certificate.tolerance() / 2;
        boolean finest = false;
        for (long count = FIRST_CELLS; !finest && !certificate.isSettled(); count *= GROWTH) {
            finest = count * GROWTH > context.length();
            Cells cells =
                    finest ? Cells.points(Cells.everywhere(context).positions()) : Cells.grid(context, (int) count);
            PricedSweep overCuts =
                    new PricedSweep(context, Cells.points(cells.cuts()), price, Direction.FORWARD, slack);
            certificate.offer(overCuts.boundaries());
            if (!finest) {
                int[] moved = overCuts.boundaries();
                Placement.settle(context, moved, (int) (context.length() / count));
                // A change between two cuts may have drawn both, and needs only one now.
                certificate.offer(
                        new PricedSweep(context, Cells.points(moved), price, Direction.FORWARD, slack).boundaries());
            }
            PricedSweep overCells =
                    finest ? overCuts : new PricedSweep(context, cells, price, Direction.FORWARD, slack);
            certificate.liveAtLeast(PricedSweep.withoutSlack(overCells.total(), price, slack));
        }
    }
}
