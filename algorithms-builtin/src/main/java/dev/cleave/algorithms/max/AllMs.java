package dev.cleave.algorithms.max;

import dev.cleave.algorithms.support.BuiltIn;
import dev.cleave.algorithms.support.CostTable;
import dev.cleave.algorithms.support.MinTree;
import dev.cleave.api.Feature;
import dev.cleave.api.Options;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Segmentation;
import dev.cleave.api.internal.heap.Heap;

/**
 * Finds the least largest cost for every prefix and every number of segments up to k. Exact for any monotone cost.
 * Takes at most 2nk cost calls, O(nk log k) time, and 8nk bytes if the table is kept.
 *
 * <p>Reference: Tatti, "Strongly polynomial efficient approximation scheme for segmentation", whose loop must stop when
 * the first boundary reaches the end.
 */
public final class AllMs extends BuiltIn {

    /** 2^14 steps of a few calls each take about a millisecond. */
    private static final int REPORT_MASK = (1 << 14) - 1;

    public AllMs() {
        super(
                "all-ms",
                "the least largest segment cost, exactly, for every prefix and every smaller k",
                Feature.MAX,
                Feature.PREFIXES,
                Feature.PROOF);
    }

    @Override
    public Segmentation solve(Problem problem, Options options, Progress progress) {
        int n = problem.length();
        int k = problem.segmentCount();
        if (!problem.features().contains(Feature.PREFIXES)) {
            return Greedy.trace(problem, n, k, sweep(problem, new double[0][], progress));
        }
        Heap.require(
                Double.BYTES * (n + 1.0) * k,
                "the table of all-ms for " + n + " rows and k = " + k,
                "lower k, or do without the prefixes");
        double[][] s = new double[k][n + 1];
        double optimum = sweep(problem, s, progress);
        CostTable.Tracer tracer = (rows, l) -> Greedy.trace(problem, rows, l, s[l - 1][rows]);
        return Greedy.trace(problem, n, k, optimum)
                .withPrefixes(new CostTable(problem, (rows, l) -> s[l - 1][rows], tracer));
    }

    /** Always advances the boundary whose segment would cost least. Fills s if it has rows; returns the optimum. */
    private static double sweep(Problem problem, double[][] s, Progress progress) {
        SegmentCost p = problem.cost();
        int n = problem.length();
        int k = problem.segmentCount();
        int[] b = new int[k + 2];
        b[k + 1] = n;
        MinTree moves = new MinTree(k);
        offer(moves, p, b, k);
        double tau = 0;
        // Without a table, the work is done once the last boundary arrives.
        int awaited = s.length > 0 ? 1 : k;
        for (long step = 0; b[awaited] < n; step++) {
            if ((step & REPORT_MASK) == 0) {
                progress.report((double) step / n / k);
            }
            int l = moves.leastSlot() + 1;
            tau = Math.max(tau, moves.leastKey());
            b[l]++;
            if (s.length > 0) {
                s[l - 1][b[l]] = tau;
            }
            offer(moves, p, b, l);
            if (l < k) {
                offer(moves, p, b, l + 1);
            }
            if (l > 1 && b[l - 1] + 1 == b[l]) {
                offer(moves, p, b, l - 1);
            }
        }
        return s.length > 0 ? s[k - 1][n] : tau;
    }

    private static void offer(MinTree moves, SegmentCost p, int[] b, int l) {
        // The cap keeps a cost that overflowed ahead of the boundaries that may not move.
        moves.set(
                l - 1,
                b[l] < b[l + 1] ? Math.min(p.cost(b[l - 1], b[l] + 1), Double.MAX_VALUE) : Double.POSITIVE_INFINITY);
    }
}
