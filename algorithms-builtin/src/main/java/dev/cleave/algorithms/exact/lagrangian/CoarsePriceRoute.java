package dev.cleave.algorithms.exact.lagrangian;

import dev.cleave.algorithms.exact.cells.Cells;
import dev.cleave.algorithms.exact.cells.Placement;
import dev.cleave.algorithms.exact.priced.PricedSweep;
import dev.cleave.algorithms.exact.search.Certificate;
import dev.cleave.algorithms.exact.search.Direction;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.algorithms.support.Positions;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;

/**
 * Proves a tolerance for k segments through a price on ever finer grids of cells, for a superadditive cost. The bound
 * loses about a cell for each boundary, so it takes about k/ε cells. Refinement needs as many for every boundary.
 */
public final class CoarsePriceRoute {

    /** The bound at one price, and how it changes with the price. */
    private record Tangent(double price, double bound, double slope) {
        double at(double other) {
            return bound + slope * (other - price);
        }

        double meets(Tangent other) {
            return price + (other.at(price) - bound) / (slope - other.slope);
        }
    }

    /** Twice the pool that answers are drawn from. */
    private static final int FIRST_CELLS_PER_SEGMENT = 2 * PriceRoute.POOLED_PER_SEGMENT;

    /** A charge, the thinning of the pool, and two walks. */
    private static final int CALLS_PER_CELL = 100;

    /** The gap falls in proportion to the cells' width, and this much finer a grid allows for error in that. */
    private static final double OVERSHOOT = 1.25;

    /** A gap from a coarse grid says little about a far finer one. */
    private static final double GREATEST_GROWTH = 6;

    /** A stop for climbs that rounding keeps from closing. Two or three walks are usual. */
    private static final int MAX_WALKS = 10;

    /** The bound is concave in the price, and changes by a good part of a tolerance over this factor. */
    private static final double PRICE_STEP = 1.3;

    /** The climb goes on while a step could settle the search, or close this share of the gap. */
    private static final double WORTHWHILE = 0.2;

    /** A search for an answer that takes this share of the allowance has met ties, and a second would gain little. */
    private static final double ANSWER_SHARE = 1.0 / 8;

    private final SearchContext context;
    private final Certificate certificate;
    private final int k;
    private long cellCount;
    private double poolPrice;
    private double answerWork;

    /** How far the best price on a grid lies above the pool's. It falls about as the root of the cells' width. */
    private double markUp;

    private boolean finest;

    public CoarsePriceRoute(SearchContext context, Certificate certificate) {
        this.context = context;
        this.certificate = certificate;
        this.k = context.problem().segmentCount();
        this.cellCount = Math.min(context.length(), (long) FIRST_CELLS_PER_SEGMENT * k);
    }

    /** About the work of the next grid; infinite if there is none. */
    public double nextWork() {
        return finest ? Double.POSITIVE_INFINITY : context.workOf((double) CALLS_PER_CELL * cellCount);
    }

    public void step() {
        Cells cells = Cells.grid(context, (int) cellCount, certificate.boundaries());
        if (answerWork <= ANSWER_SHARE * context.budget().allowance()) {
            answerWork = context.measure(() -> improveAnswer(cells));
        }
        if (!certificate.isSettled()) {
            raiseBound(cells, Math.max(poolPrice + markUp, PRICE_STEP * priceOfSkipping(cells)));
        }
        finest = cellCount == context.length();
        double growth = Math.max(2, Math.min(GREATEST_GROWTH, OVERSHOOT * certificate.gapOverTolerance()));
        cellCount = (long) Math.min(context.length(), growth * cellCount);
        markUp /= Math.sqrt(growth);
    }

    private void improveAnswer(Cells cells) {
        int poolSize = (int) Math.min(cells.size(), (long) PriceRoute.POOLED_PER_SEGMENT * k);
        int[] pool = Positions.union(LikelyBoundaries.thin(context, cells.cuts(), poolSize), certificate.boundaries());
        HullSlope slope = new HullSlope(context, pool, poolPrice > 0 ? poolPrice : certificate.upper() / k);
        poolPrice = slope.price();
        Optional<int[]> best = slope.guesses().min(Comparator.comparingDouble(context::total));
        best.ifPresent(certificate::offer);
        int[] moved = best.orElse(certificate.boundaries()).clone();
        Placement.settle(context, moved, context.length() / poolSize + 1);
        certificate.offer(moved);
    }

    /** Two boundaries leave out a whole cell. At this price about k of them are spent on that. */
    private double priceOfSkipping(Cells cells) {
        double[] charges = new double[cells.size()];
        Arrays.setAll(charges, cells::charge);
        Arrays.sort(charges);
        return charges[Math.max(0, charges.length - 1 - k / 2)] / 2;
    }

    /** Climbs the bound, which is concave in the price: by steps until past the top, then where tangents meet. */
    private void raiseBound(Cells cells, double guess) {
        Tangent rising = null;
        Tangent falling = null;
        double best = Double.NEGATIVE_INFINITY;
        double price = guess;
        for (int walks = 0; walks < MAX_WALKS && !certificate.isSettled(); walks++) {
            Tangent last = tangentAt(cells, price);
            markUp = last.bound > best ? Math.max(0, price - poolPrice) : markUp;
            best = Math.max(best, last.bound);
            rising = last.slope > 0 ? last : rising;
            falling = last.slope > 0 ? falling : last;
            price = rising != null && falling != null ? rising.meets(falling) : step(last);
            double hope = last.at(price) - best;
            boolean couldSettle = best + hope >= certificate.upper() / (1 + certificate.tolerance());
            if (!(price >= 0 && (couldSettle || hope > WORTHWHILE * (certificate.upper() - best)))) {
                return;
            }
        }
    }

    /** Where the price is far too low, the top is no nearer than where the tangent reaches the best answer. */
    private double step(Tangent from) {
        double far = from.slope > k ? from.price + (certificate.upper() - from.bound) / from.slope : 0;
        return from.slope > 0 ? Math.max(far, from.price * PRICE_STEP) : from.price / PRICE_STEP;
    }

    private Tangent tangentAt(Cells cells, double price) {
        // The slack applies to the prices too, which can add up to twice the cost.
        double slack = certificate.tolerance() / 16;
        PricedSweep sweep = new PricedSweep(context, cells, price, Direction.FORWARD, slack);
        double bound = PricedSweep.withoutSlack(sweep.total(), price, slack) * (1 - LagrangianBound.ROUNDING)
                - price * (k - 1);
        certificate.liveAtLeast(bound);
        return new Tangent(price, bound, sweep.changes() - (k - 1));
    }
}
