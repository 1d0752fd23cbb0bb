package dev.cleave.algorithms.max;

import dev.cleave.algorithms.support.BuiltIn;
import dev.cleave.api.Feature;
import dev.cleave.api.Options;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Segmentation;

/**
 * Finds the k segments with the least largest cost. Exact for any monotone cost. Takes O(k² log² n) cost calls and O(k)
 * memory. A max-cost, where k can be as large as n, goes to {@link MinMax}.
 *
 * <p>Reference: Guha and Shim, "A note on linear time algorithms for maximum error histograms", as restated in the
 * supplement of Tatti, "Strongly polynomial efficient approximation scheme for segmentation".
 */
public final class MsFast extends BuiltIn {

    public MsFast() {
        super(
                "ms-fast",
                "the least largest segment cost, exactly, in polylogarithmic time",
                Feature.MAX,
                Feature.MAX_COST,
                Feature.PROOF);
    }

    @Override
    public Segmentation solve(Problem problem, Options options, Progress progress) {
        if (problem.maxCost().isPresent()) {
            return MinMax.solve(problem, progress);
        }
        int n = problem.length();
        int k = problem.segmentCount();
        return Greedy.trace(problem, n, k, optimum(problem.cost(), n, k, progress));
    }

    /**
     * Either the segment from i is the costliest, and then it ends at the first c whose cost lets l segments reach
     * the end; or it is not, and may as well end at c - 1.
     */
    private static double optimum(SegmentCost p, int n, int k, Progress progress) {
        double best = Double.POSITIVE_INFINITY;
        double tooLow = -1;
        int i = 0;
        for (int l = k; l >= 1; l--) {
            int before = i - 1;
            int c = n;
            best = Math.min(best, p.cost(i, n));
            while (c - 1 > before) {
                progress.report((double) (k - l) / k);
                int b = (before + c) >>> 1;
                double limit = p.cost(i, b);
                // A limit outside the bracket found so far needs no pass.
                if (limit >= best || (limit > tooLow && Greedy.end(Greedy.pass(p, i, n, l, limit)) == n)) {
                    c = b;
                    best = Math.min(best, limit);
                } else {
                    before = b;
                    tooLow = Math.max(tooLow, limit);
                }
            }
            if (c == i) {
                break;
            }
            i = c - 1;
        }
        // The segments before i cost up to tooLow, which only rounding can put above the best.
        return Math.max(best, tooLow);
    }
}
