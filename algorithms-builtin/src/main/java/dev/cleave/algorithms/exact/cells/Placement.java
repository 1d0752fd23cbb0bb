package dev.cleave.algorithms.exact.cells;

import dev.cleave.algorithms.exact.search.SearchContext;

/** Turns rough boundaries into valid and good ones, at a cost that does not grow with the series. */
public final class Placement {

    /** Each zoom narrows the range by this factor, for one bulk call a side. */
    private static final int SAMPLES_EACH_SIDE = 8;

    /** The second sweep lets a boundary answer the move of the one after it. */
    private static final int SWEEPS = 2;

    private Placement() {}

    /** Moves the inner boundaries just enough to give each segment the minimum length. There must be room. */
    public static void spreadOut(int[] boundaries, int minLength) {
        int k = boundaries.length - 1;
        for (int i = 1; i < k; i++) {
            int latest = boundaries[k] - (k - i) * minLength;
            boundaries[i] = Math.min(latest, Math.max(boundaries[i], boundaries[i - 1] + minLength));
        }
    }

    /** Moves each inner boundary to a better place within about a radius, zooming in on the best of a few samples. */
    public static void settle(SearchContext context, int[] boundaries, int radius) {
        int[] samples = new int[2 * SAMPLES_EACH_SIDE + 1];
        double[] before = new double[samples.length];
        double[] after = new double[samples.length];
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = 1; i < boundaries.length - 1; i++) {
                for (int reach = radius; reach > 0; ) {
                    int stride = (reach - 1) / SAMPLES_EACH_SIDE + 1;
                    int count = sample(boundaries, i, stride, context.minLength(), samples);
                    context.cost().costsStartingAt(samples, 0, count, boundaries[i - 1], before);
                    context.cost().costsEndingAt(samples, 0, count, boundaries[i + 1], after);
                    int best = 0;
                    for (int s = 1; s < count; s++) {
                        best = before[s] + after[s] < before[best] + after[best] ? s : best;
                    }
                    boundaries[i] = samples[best];
                    reach = stride - 1;
                }
            }
        }
    }

    private static int sample(int[] boundaries, int i, int stride, int minLength, int[] samples) {
        int count = 0;
        for (long step = -SAMPLES_EACH_SIDE; step <= SAMPLES_EACH_SIDE; step++) {
            long position = boundaries[i] + step * stride;
            if (position - boundaries[i - 1] >= minLength && boundaries[i + 1] - position >= minLength) {
                samples[count++] = (int) position;
            }
        }
        return count;
    }
}
