package dev.cleave.algorithms.exact.lagrangian;

import dev.cleave.algorithms.exact.search.Direction;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.api.SegmentCost;
import java.util.Arrays;

/** Picks likely boundaries in a few cost calls per position. A guess only: no bound rests on it. */
final class LikelyBoundaries {

    /** The median of this many gains has a rank within about 3% of the true one. */
    private static final int SAMPLES = 1024;

    private LikelyBoundaries() {}

    /** Takes out, round by round, the positions that gain least between their neighbours. Both ends stay. */
    static int[] thin(SearchContext context, int[] positions, int most) {
        if (positions.length <= most) {
            return positions;
        }
        int[] kept = positions.clone();
        float[] gains = new float[kept.length];
        // Gains are shares of the whole cost, so that a float holds them at any scale.
        double unit = 1 / Math.max(Double.MIN_NORMAL, context.cost().cost(0, context.length()));
        int size = kept.length;
        while (size > most) {
            int last = size - 1;
            context.bothWays(
                    size,
                    way -> way == Direction.FORWARD
                            ? measure(context.cost(way, last), kept, 1, (last + 1) / 2, unit, gains)
                            : measure(context.cost(way, last), kept, (last + 1) / 2, last, unit, gains));
            size = dropLow(kept, gains, size);
        }
        return Arrays.copyOf(kept, size);
    }

    private static float[] measure(SegmentCost cost, int[] kept, int first, int limit, double unit, float[] gains) {
        double left = cost.cost(kept[first - 1], kept[first]);
        for (int i = first; i < limit; i++) {
            double right = cost.cost(kept[i], kept[i + 1]);
            gains[i] = (float) (unit * (cost.cost(kept[i - 1], kept[i + 1]) - left - right));
            left = right;
        }
        return gains;
    }

    /** Drops positions that gain no more than the median, but never two neighbours: the second's gain is stale. */
    private static int dropLow(int[] kept, float[] gains, int size) {
        int inner = size - 2;
        float[] sample = new float[Math.min(inner, SAMPLES)];
        for (int s = 0; s < sample.length; s++) {
            sample[s] = gains[1 + (int) ((long) inner * s / sample.length)];
        }
        Arrays.sort(sample);
        float median = sample[sample.length / 2];
        int count = 1;
        boolean dropped = false;
        for (int i = 1; i <= inner; i++) {
            dropped = !dropped && gains[i] <= median;
            kept[count] = kept[i];
            count += dropped ? 0 : 1;
        }
        kept[count] = kept[size - 1];
        return count + 1;
    }
}
