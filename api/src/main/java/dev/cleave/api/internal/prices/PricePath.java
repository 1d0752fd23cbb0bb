package dev.cleave.api.internal.prices;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The best segmentations at the prices that were tried. They are corners of the lower convex hull of the cost against
 * the number of segments, so a higher price never gives more segments. An answer that breaks this order, as rounding or
 * an inexact search can, counts for the corner that it would have passed. Not thread-safe.
 */
public final class PricePath {

    /**
     * A segmentation, and the least and the greatest price at which it was found.
     *
     * @param cost without any price
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and a list would box millions of positions.
    public record Corner(int[] boundaries, double cost, double low, double high) {

        public int segments() {
            return boundaries.length - 1;
        }

        /** The price at which this and another corner are equally good. A search there finds a third between them, if the hull has one. */
        public double tie(Corner other) {
            return Math.max(0, (cost - other.cost) / (other.segments() - segments()));
        }
    }

    private final ToDoubleFunction<int[]> total;
    private final NavigableMap<Integer, Corner> corners = new TreeMap<>();

    /** Starts with no corner, given the cost of any boundaries. */
    public PricePath(ToDoubleFunction<int[]> total) {
        this.total = total;
    }

    /** Takes the best boundaries at a price, and returns the corner that holds there. */
    public Corner add(int[] boundaries, double price) {
        int segments = boundaries.length - 1;
        Corner known = corners.get(segments);
        for (Corner fewer = atMost(segments - 1);
                fewer != null && fewer.low < price;
                fewer = atMost(fewer.segments() - 1)) {
            known = fewer;
        }
        for (Corner more = above(segments); more != null && more.high > price; more = above(more.segments())) {
            known = more;
        }
        Corner corner = known == null
                ? new Corner(boundaries, total.applyAsDouble(boundaries), price, price)
                : new Corner(known.boundaries, known.cost, Math.min(known.low, price), Math.max(known.high, price));
        corners.put(corner.segments(), corner);
        return corner;
    }

    /** The corner with the most segments up to k. */
    public @Nullable Corner atMost(int k) {
        Map.Entry<Integer, Corner> entry = corners.floorEntry(k);
        return entry == null ? null : entry.getValue();
    }

    /** The corner with the fewest segments above k. */
    public @Nullable Corner above(int k) {
        Map.Entry<Integer, Corner> entry = corners.higherEntry(k);
        return entry == null ? null : entry.getValue();
    }

    /** By rising number of segments. */
    public List<Corner> corners() {
        return List.copyOf(corners.values());
    }
}
