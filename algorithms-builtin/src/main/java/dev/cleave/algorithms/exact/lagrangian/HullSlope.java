package dev.cleave.algorithms.exact.lagrangian;

import dev.cleave.algorithms.exact.cells.Cells;
import dev.cleave.algorithms.exact.priced.PricedSweep;
import dev.cleave.algorithms.exact.search.Direction;
import dev.cleave.algorithms.exact.search.SearchContext;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The price that proves most about k segments, when boundaries are confined to a pool of positions.
 *
 * <p>Priced optima are the corners of the lower convex hull of the optimal cost against the number of segments, and the
 * best price is the hull's slope at k. Pricing at the chord between the nearest known corners on either side of k finds
 * a nearer one, or shows that the chord is the hull.
 */
final class HullSlope {

    /** A path that is optimal at a price. */
    private record Corner(PricedPath path, double price) {
        int segments() {
            return path.segments();
        }
    }

    /** The first factor between two prices. It is squared at each step, so a good guess and a poor one both end soon. */
    private static final double FIRST_STEP = 1.1;

    /** A longer step could land on a price so low that nearly every position is a boundary. */
    private static final double GREATEST_STEP = 16;

    /** A stop for searches that rounding keeps from closing. Any price gives a true bound. */
    private static final int MAX_PRICES = 60;

    private final SearchContext context;
    private final int k;
    private Corner fewer;
    private @Nullable Corner more;
    private double price;
    private double floor = Double.NEGATIVE_INFINITY;

    /** Searches from a guess at the price. A close guess saves steps. */
    HullSlope(SearchContext context, int[] pool, double guess) {
        int[] whole = {0, context.length()};
        double wholeCost = context.total(whole);
        this.context = context;
        this.k = context.problem().segmentCount();
        this.fewer = new Corner(new PricedPath(whole, wholeCost), wholeCost);
        search(Cells.points(pool), Math.min(guess, wholeCost));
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
        int[] head = fewer.path.boundaries();
        Optional<int[]> spliced = Optional.ofNullable(more)
                .flatMap(corner -> CountRepair.splice(context, head, corner.path.boundaries(), k));
        return Stream.concat(CountRepair.pad(head, k, context.minLength()).stream(), spliced.stream());
    }

    private void search(Cells pool, double guess) {
        double next = guess;
        double step = FIRST_STEP;
        boolean onChord = false;
        for (int tried = 0; tried < MAX_PRICES; tried++) {
            boolean narrowed = tryPrice(pool, next);
            Corner above = more;
            if (fewer.segments() == k || (onChord && !narrowed) || (above == null && next == 0)) {
                return;
            }
            if (above == null) {
                // The hull is convex and never negative, which caps its slope at k.
                next = Math.min(next / step, fewer.path.cost() / (k - fewer.segments()));
                next = next * k * context.length() < floor * LagrangianBound.ROUNDING ? 0 : next;
            } else if (above.price * step * step < fewer.price) {
                next = above.price * step;
            } else {
                onChord = above.segments() - fewer.segments() < k || !narrowed;
                next = onChord ? chordSlope(above) : powerLawPrice(above);
            }
            step = Math.min(GREATEST_STEP, step * step);
        }
    }

    /** Tells whether the priced optimum's number of segments is nearer to k than its side's was. */
    private boolean tryPrice(Cells pool, double tried) {
        int[] boundaries = new PricedSweep(context, pool, tried, Direction.FORWARD).boundaries();
        PricedPath path = new PricedPath(boundaries, context.total(boundaries));
        double bound = path.cost() + tried * (path.segments() - k);
        if (bound >= floor) {
            floor = bound;
            price = tried;
        }
        Corner side = path.segments() <= k ? fewer : more;
        int gain = side == null ? 1 : Math.abs(side.segments() - k) - Math.abs(path.segments() - k);
        if (gain >= 0 && path.segments() <= k) {
            fewer = new Corner(path, tried);
        } else if (gain >= 0) {
            more = new Corner(path, tried);
        }
        return gain > 0;
    }

    /** The price at which the two corners tie. */
    private double chordSlope(Corner above) {
        return Math.max(0, (fewer.path.cost() - above.path.cost()) / (above.segments() - fewer.segments()));
    }

    /** The price for k if the number of segments is a power of the price. Far corners make a chord a poor guess. */
    private double powerLawPrice(Corner above) {
        double share = Math.log((double) k / fewer.segments()) / Math.log((double) above.segments() / fewer.segments());
        return fewer.price * Math.pow(above.price / fewer.price, share);
    }
}
