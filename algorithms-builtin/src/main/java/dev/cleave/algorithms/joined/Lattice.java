package dev.cleave.algorithms.joined;

import dev.cleave.algorithms.exact.search.SearchContext;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** The positions where knots may lie, less those through which even unjoined lines cost a cutoff or more. */
interface Lattice {

    /** Takes a rising list of positions for each boundary, 0 and the end included. Under a price they are pooled. */
    static Lattice of(SearchContext context, int[][] positions, double cutoff) {
        return context.problem().changeCost().isPresent()
                ? new PricedLattice(context, positions, cutoff)
                : new LayeredLattice(context, positions, cutoff);
    }

    /** A lower bound on every segmentation on these positions. */
    double bound();

    /** About how many segments {@link #solve} will score, if the answer is like the given one. */
    double pairs(int[] likely);

    /**
     * Runs the dynamic program.
     *
     * @param shareDone told how far it has come
     * @return the knot at the series' end, or null if no path costs less than the cutoff
     */
    @Nullable
    Knot solve(Frontier frontier, DoubleConsumer shareDone);
}
