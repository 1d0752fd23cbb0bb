package dev.cleave.algorithms.joined;

import dev.cleave.algorithms.exact.cells.Cells;
import dev.cleave.algorithms.exact.priced.PricedSweep;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.algorithms.support.Positions;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** The lattice for a price per change: one list of positions, any of which may follow any earlier one. */
final class PricedLattice implements Lattice {

    private final SearchContext context;
    private final double price;
    private final double cutoff;
    private final double bound;

    /** Those between 0 and the end. */
    private final int[] positions;

    /** For each, its price and the least that unjoined lines cost from there on. */
    private final double[] rest;

    PricedLattice(SearchContext context, int[][] offered, double cutoff) {
        this.context = context;
        this.price = context.problem().changeCost().orElseThrow();
        this.cutoff = cutoff;
        int[] all = Positions.union(offered);
        Cells cells = Cells.points(all);
        SearchContext.Both<PricedSweep> unjoined =
                context.bothWays(all.length, way -> new PricedSweep(context, cells, price, way));
        this.bound = unjoined.forward().total();
        this.rest = new double[all.length];
        int[] kept = new int[all.length];
        int count = 0;
        for (int i = 1; i < all.length - 1; i++) {
            if (unjoined.forward().through(unjoined.backward(), i) < cutoff) {
                kept[count] = all[i];
                rest[count++] = price + unjoined.backward().reaching(i);
            }
        }
        this.positions = Arrays.copyOf(kept, count);
    }

    @Override
    public double bound() {
        return bound;
    }

    /** A source lasts until the next true bend. */
    @Override
    public double pairs(int[] likely) {
        double pairs = 0;
        for (int segment = 1, i = 0; segment < likely.length; segment++) {
            for (int first = i; i < positions.length && positions[i] < likely[segment]; i++) {
                pairs += i - first + 1;
            }
        }
        return pairs;
    }

    @Override
    public @Nullable Knot solve(Frontier frontier, DoubleConsumer shareDone) {
        Sources sources = new Sources(context, frontier);
        sources.add(frontier.start(), 0);
        for (int i = 0; i < positions.length; i++) {
            Knot knot = sources.reach(positions[i], cutoff - rest[i]);
            sources.dropNeedless(positions[i], price);
            if (knot != null) {
                sources.add(knot, price);
            }
            shareDone.accept((i + 1.0) / positions.length);
        }
        return sources.reach(context.length(), cutoff);
    }
}
