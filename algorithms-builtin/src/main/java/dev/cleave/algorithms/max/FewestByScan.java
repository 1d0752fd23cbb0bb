package dev.cleave.algorithms.max;

import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.Segmentation;
import dev.cleave.api.internal.heap.Heap;
import java.util.Arrays;

/**
 * Keeps to a max-cost without relying on any law, by trying every last segment: n²/2 calls. A cover with the fewest
 * segments also covers each of its prefixes with the fewest, so one best cover per prefix is enough.
 */
final class FewestByScan {

    private static final int UNCOVERED = Integer.MAX_VALUE;

    private FewestByScan() {}

    static Segmentation solve(Problem problem, Progress progress) {
        int n = problem.length();
        double limit = problem.maxCost().orElseThrow();
        Heap.require(
                2 * (Double.BYTES + Integer.BYTES) * (n + 1.0),
                "the table of a max-cost for " + n + " rows",
                "use a cost that is monotone");
        int[] counts = new int[n + 1];
        int[] starts = new int[n + 1];
        double[] largest = new double[n + 1];
        double[] leastLimit = new double[n + 1];
        Arrays.fill(counts, 1, n + 1, UNCOVERED);
        Arrays.fill(leastLimit, 1, n + 1, Double.POSITIVE_INFINITY);
        int covered = 0;
        for (int i = 1; i <= n; i++) {
            progress.report((double) i / n * i / n);
            for (int a = 0; a <= i - problem.minLength(); a++) {
                double cost = problem.cost().cost(a, i);
                leastLimit[i] = Math.min(leastLimit[i], Math.max(leastLimit[a], cost));
                if (cost > limit || counts[a] >= counts[i]) {
                    continue;
                }
                double value = Math.max(largest[a], cost);
                if (counts[a] + 1 < counts[i] || value < largest[i]) {
                    counts[i] = counts[a] + 1;
                    largest[i] = value;
                    starts[i] = a;
                    covered = i;
                }
            }
        }
        if (covered < n) {
            throw UnmetLimit.at(problem, covered, leastLimit[n]);
        }
        int[] boundaries = new int[counts[n] + 1];
        for (int end = n; end > 0; end = starts[end]) {
            boundaries[counts[end]] = end;
        }
        return Segmentation.of(boundaries, largest[n], largest[n]);
    }
}
