package dev.cleave.algorithms.testing;

import dev.cleave.api.SegmentCost;
import java.util.EnumSet;
import java.util.Random;
import java.util.Set;

/** Series too long to tabulate. Their values are whole numbers, so that sums of squares are exact. */
public enum LongSeries {
    STEPS,
    NOISE,
    WALK,
    TREND,
    /** Rare spikes on a constant: changes pay off in pairs, with many ties. */
    SPIKES,
    /** A few values in short runs. */
    RUNS,
    /** 0, 1, 0, 1: nearly every segmentation ties. */
    ALTERNATING;

    public static final int LEVELS = 8;

    /** All but the documented worst case, on which no bound can prune. */
    public static Set<LongSeries> withoutNearTies() {
        return EnumSet.complementOf(EnumSet.of(ALTERNATING));
    }

    public int[] values(int n, long seed) {
        Random random = new Random(seed);
        int[] values = new int[n];
        for (int row = 0; row < n; row++) {
            values[row] = (int) next(row / (double) n, row == 0 ? 0 : values[row - 1], random);
        }
        return values;
    }

    public SegmentCost l2(int n, long seed) {
        return Costs.l2(values(n, seed));
    }

    private long next(double at, long last, Random random) {
        long noise = Math.round(10 * random.nextGaussian());
        return switch (this) {
            case STEPS -> 15 * ((int) (LEVELS * Math.pow(at, 1.3)) % 3) + noise;
            case NOISE -> noise;
            case WALK -> last + noise / 5;
            case TREND -> Math.round(1000 * at + 100 * Math.sin(12 * at)) + noise / 2;
            case SPIKES -> random.nextInt(40) == 0 ? 1 + random.nextInt(2) : 0;
            case RUNS -> random.nextInt(25) == 0 ? random.nextInt(3) : last;
            case ALTERNATING -> 1 - last;
        };
    }
}
