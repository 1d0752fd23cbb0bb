package dev.cleave.algorithms.max;

import dev.cleave.algorithms.support.CostTable;
import dev.cleave.api.Law;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Segmentation;
import dev.cleave.api.internal.heap.Heap;

/**
 * The dynamic program {@code s[l][i] = min over a of max(s[l-1][a], p(a, i))}, for every prefix and any minimum length.
 * Takes at most 2nk calls of a monotone cost, n²/2 of any other, and 12nk bytes.
 */
final class MaxTable {

    /** 2^14 steps of a few calls each take about a millisecond. */
    private static final int REPORT_MASK = (1 << 14) - 1;

    private final SegmentCost p;
    private final int n;
    private final int k;
    private final int minLength;

    /** Both are indexed by the number of segments less one, then by the number of rows. */
    private final double[][] s;

    private final int[][] starts;

    private MaxTable(Problem problem) {
        p = problem.cost();
        n = problem.length();
        k = problem.segmentCount();
        minLength = problem.minLength();
        Heap.require(
                (Double.BYTES + Integer.BYTES) * (n + 1.0) * (k + 1.0),
                "the table of the max objective for " + n + " rows and k = " + k,
                problem.obeys(Law.MONOTONE) ? "lower k, or do without the prefixes" : "lower k");
        s = new double[k][n + 1];
        starts = new int[k][n + 1];
    }

    /** An exact answer, with its table of prefixes. */
    static Segmentation solve(Problem problem, Progress progress) {
        MaxTable table = new MaxTable(problem);
        if (problem.obeys(Law.MONOTONE)) {
            for (int l = 0; l < table.k; l++) {
                table.slide(l, progress.between((double) l / table.k, (l + 1.0) / table.k));
            }
        } else {
            table.scan(progress);
        }
        return table.trace(table.n, table.k)
                .withPrefixes(new CostTable(problem, (rows, l) -> table.s[l - 1][rows], table::trace));
    }

    /**
     * Fills a layer from a queue of starts whose earlier costs rise while their last segments' costs fall. The best is
     * where the two cross, and a longer prefix only moves that to the right.
     */
    private void slide(int l, Progress progress) {
        int[] queue = new int[l == 0 ? 0 : n + 1];
        int head = 0;
        int tail = 0;
        for (int i = (l + 1) * minLength; i <= n; i++) {
            if ((i & REPORT_MASK) == 0) {
                progress.report((double) i / n);
            }
            if (l == 0) {
                s[0][i] = p.cost(0, i);
                continue;
            }
            double[] before = s[l - 1];
            while (tail > head && before[queue[tail - 1]] >= before[i - minLength]) {
                tail--;
            }
            queue[tail++] = i - minLength;
            double last = p.cost(queue[head], i);
            while (head + 1 < tail && before[queue[head + 1]] <= last) {
                last = p.cost(queue[++head], i);
            }
            s[l][i] = Math.max(before[queue[head]], last);
            starts[l][i] = queue[head];
        }
    }

    /** Tries every start, and scores each segment once for all layers. */
    private void scan(Progress progress) {
        double[] costs = new double[n];
        for (int i = minLength; i <= n; i++) {
            progress.report((double) i / n * i / n);
            for (int a = 0; a <= (k == 1 ? 0 : i - minLength); a++) {
                costs[a] = p.cost(a, i);
            }
            s[0][i] = costs[0];
            for (int l = 1; l < Math.min(k, i / minLength); l++) {
                int best = l * minLength;
                double least = Double.POSITIVE_INFINITY;
                for (int a = best; a <= i - minLength; a++) {
                    if (costs[a] < least && s[l - 1][a] < least) {
                        least = Math.max(costs[a], s[l - 1][a]);
                        best = a;
                    }
                }
                s[l][i] = least;
                starts[l][i] = best;
            }
        }
    }

    private Segmentation trace(int rows, int segments) {
        int[] boundaries = new int[segments + 1];
        boundaries[segments] = rows;
        for (int l = segments - 1; l > 0; l--) {
            boundaries[l] = starts[l][boundaries[l + 1]];
        }
        return Segmentation.of(boundaries, s[segments - 1][rows], s[segments - 1][rows]);
    }
}
