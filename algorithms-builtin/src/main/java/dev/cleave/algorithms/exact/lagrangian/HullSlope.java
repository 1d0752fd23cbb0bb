package dev.cleave.algorithms.exact.lagrangian;

import dev.cleave.algorithms.exact.priced.HalfWalks;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.api.internal.prices.PricePath;
import dev.cleave.api.internal.prices.PricePath.Corner;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The price that proves most about k segments, when boundaries are confined to a pool of positions.
 *
 * <p>It is the slope at k of the hull that a {@link PricePath} traces, so the search closes in on k from both sides.
 */
final class HullSlope {

    /** The first factor between two prices. It is squared at each step, so that even a poor guess ends soon. */
    private static final double FIRST_STEP = 1.1;

    /** A longer step could land on a price so low that nearly every position is a boundary. */
    private static final double GREATEST_STEP = 16;

    /** A stop for searches that rounding keeps from closing. Any price gives a true bound. */
    private static final int MAX_PRICES = 60;

    /** Past this share of the allowance, the best price so far must do, so that work is left for a bound. */
    private static final double MOST_SHARE = 1.0 / 8;

    private final SearchContext context;
    private final int k;
    private final PricePath path;
    private double price;
    private double floor = Double.NEGATIVE_INFINITY;

    /** Searches from a guess at the price. A close guess saves steps. */
    HullSlope(SearchContext context, int[] pool, double guess) {

        int[] whole = {0, context.length()};
        double wholeCost = context.total(whole);
        this.context = context;
        this.k = context.problem().segmentCount();
        this.path = new PricePath(context::total);
        path.add(whole, wholeCost);
        search(pool, Math.min(guess, wholeCost));
    }

    double price() {
        return price;
    }

    /** The lower bound that {@link #price()} gives in the pool. With more positions, no price gives much more. */
    double floor() {
        return floor;
    }

    /** Segmentations with k segments that are made from the corners. */
    Stream<int[]> guesses() {
        int[] head = fewer().boundaries();
        Optional<int[]> spliced = Optional.ofNullable(path.above(k))
                .flatMap(corner -> CountRepair.splice(context, head, corner.boundaries(), k));
        return Stream.concat(CountRepair.pad(head, k, context.minLength()).stream(), spliced.stream());
    }

    private void search(int[] pool, double guess) {
        double next = guess;
        double step = FIRST_STEP;
        boolean onChord = false;
        double stopAt = context.budget().left() - MOST_SHARE * context.budget().allowance();
        for (int tried = 0; tried < MAX_PRICES && !(context.budget().left() < stopAt); tried++) {
            boolean narrowed = tryPrice(pool, next);
            Corner fewer = fewer();
            Corner above = path.above(k);
            if (fewer.segments() == k || (onChord && !narrowed) || (above == null && next == 0)) {
                return;
            }
            if (above == null) {
                // The hull is convex and never negative, which caps its slope at k.
                next = Math.min(next / step, fewer.cost() / (k - fewer.segments()));
                next = next * k * context.length() < floor * LagrangianBound.ROUNDING ? 0 : next;
            } else if (above.high() * step * step < fewer.low()) {
                next = above.high() * step;
            } else {
                onChord = above.segments() - fewer.segments() < k || !narrowed;
                next = onChord ? fewer.tie(above) : powerLawPrice(fewer, above);
            }
            step = Math.min(GREATEST_STEP, step * step);
        }
    }

    /** Tells whether the priced optimum's number of segments is nearer to k than its side's was. */
    private boolean tryPrice(int[] pool, double tried) {
        int gap = gap();
        Corner corner = path.add(new HalfWalks(context, pool, tried).boundaries(), tried);
        double bound = corner.cost() + tried * (corner.segments() - k);
        if (bound >= floor) {
            floor = bound;
            price = tried;
        }
        return gap() < gap;
    }

    /** The number of segments between the nearest corners on either side of k. */
    private int gap() {
        Corner above = path.above(k);
        return (above == null ? Integer.MAX_VALUE : above.segments()) - fewer().segments();
    }

    private Corner fewer() {
        return Objects.requireNonNull(path.atMost(k));
    }

    /** The price for k if the number of segments is a power of the price. Far corners make a chord a poor guess. */
    private double powerLawPrice(Corner fewer, Corner above) {
        double share = Math.log((double) k / fewer.segments()) / Math.log((double) above.segments() / fewer.segments());
        return fewer.low() * Math.pow(above.high() / fewer.low(), share);
    }
}
